import { execFileSync } from 'node:child_process'
import { accessSync, constants } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'

/** What a suite may need beyond Node, with the Debian packages that provide it. */
export const APT_PACKAGES = {
  'redis-server': 'redis-server',
  memcached: 'memcached',
  saslpasswd2: 'sasl2-bin',
  nginx: 'nginx',
  apache2: 'apache2-bin',
  chromium: 'chromium',
  openssl: 'openssl',
  // Not a program but an addon, which pnpm builds only where it finds a compiler.
  'fs-xattr': 'build-essential python3',
} as const

export type Requirement = keyof typeof APT_PACKAGES

/** The full path of a program. Debian keeps servers in the sbin beside a bin, and a user's PATH leaves it out. */
export function findProgram(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return [...folders, ...folders.map((folder) => folder.replace(/\/bin\/?$/, '/sbin'))]
    .map((folder) => join(folder, name))
    .find((path) => succeeds(() => accessSync(path, constants.X_OK)))
}

/** The full path of a program that must be there. */
export function programPath(name: string): string {
  const path = findProgram(name)
  if (path === undefined) throw new Error(`${name} is not on PATH. Install it, and run this again.`)
  return path
}

export function isAvailable(requirement: Requirement): boolean {
  if (requirement === 'fs-xattr') return succeeds(() => createRequire(import.meta.url)(requirement))
  return findProgram(requirement) !== undefined
}

/** Whether this user may mount a file system of this type, in a mount namespace that no other process sees. */
export function canMount(type: 'tmpfs' | 'overlay'): boolean {
  const folder = tmpdir()
  const layers = 'lowerdir=low,upperdir=up,workdir=work,redirect_dir=off'
  const overlay = `cd '${folder}' && mkdir low up work && mount -t overlay -o ${layers} none low`
  const script = `mount -t tmpfs none '${folder}' && ${type === 'overlay' ? overlay : 'true'}`
  return succeeds(() => execFileSync('unshare', ['-m', 'sh', '-c', script], { stdio: 'ignore' }))
}

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt()
    return true
  } catch {
    return false
  }
}
