import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { tempFolder } from '@dispatchkit/test-support'
import { build } from 'esbuild'
import { expect, onTestFinished } from 'vitest'

export const SECRET = 'a secret of at least 32 characters'
export const PACKAGES = join(import.meta.dirname, '../../packages')

const FIXTURES = join(import.meta.dirname, 'fixtures')
// NODE_PATH would lead a bundle back to this repository's node_modules.
const { NODE_PATH: _, ...env } = process.env

export async function node(cwd, ...args) {
  return (await promisify(execFile)(process.execPath, args, { cwd, env })).stdout.trim()
}

/** A project that finds this workspace's packages, with the fixture apps, their views, and `files`. */
export function project(files = {}) {
  const folder = tempFolder(files, join(import.meta.dirname, '.scratch'))
  cpSync(FIXTURES, folder, { recursive: true })
  return folder
}

export function buildViews(folder, ...flags) {
  return node(
    folder,
    join(PACKAGES, 'templates/bin/phtml.js'),
    'build',
    'views',
    '--out',
    'views.js',
    ...flags,
  )
}

/** Bundles `entry` into a folder that has `files` and no node_modules. */
export async function bundle(entry, format, { files = {}, ...options } = {}) {
  const folder = tempFolder(files)
  const file = join(folder, format === 'esm' ? 'app.mjs' : 'app.cjs')
  const { metafile, warnings } = await build({
    entryPoints: [entry],
    outfile: file,
    format,
    bundle: true,
    minify: true,
    platform: 'node',
    metafile: true,
    logLevel: 'silent',
    // esbuild gives this warning only outside node_modules, which is where the workspace keeps our packages.
    logOverride: { 'empty-import-meta': 'silent' },
    ...options,
  })
  expect(warnings.map(({ text, location }) => `${location?.file}: ${text}`)).toEqual([])
  const [{ bytes, inputs }] = Object.values(metafile.outputs)
  const modules = Object.keys(inputs).filter((name) => inputs[name].bytesInOutput > 0)
  return { folder, file, bytes, modules, run: (...args) => node(folder, file, ...args) }
}

/** Starts a program that prints its port, and returns its URL. */
export async function serve({ folder, file }) {
  const child = spawn(process.execPath, [file], { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] })
  onTestFinished(() => void child.kill('SIGKILL'))
  const [port] = await once(child.stdout, 'data')
  return `http://127.0.0.1:${Number(port)}`
}

/** Takes one visitor through site.js. `send(path, init)` returns a Response. */
export async function expectSiteToWork(send) {
  const jar = new Map()
  async function visit(path, init = {}) {
    const cookie = [...jar].map((pair) => pair.join('=')).join('; ')
    const response = await send(path, {
      redirect: 'manual',
      ...init,
      headers: { ...(cookie && { cookie }), ...init.headers },
    })
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line)
      if (value === '') jar.delete(name)
      else jar.set(name, value)
    }
    return `${response.status} ${(await response.text()).replace(/\s+/g, ' ')}`.trim()
  }
  const form = { method: 'POST', headers: { 'content-type': 'application/x-www-form-urlencoded' } }
  const page = (name, rest) => expect.stringMatching(`^200 <main><a href="/">${name}</a> ${rest} *</main>$`)

  expect(await visit('/')).toEqual(page('nobody', '1'))
  expect(await visit('/name', { ...form, body: 'name=%3CJ%C3%B6rg%3E' })).toBe('303')
  expect(await visit('/')).toEqual(page('&lt;Jörg&gt;', '2 Saved'))
  expect(await visit('/')).toEqual(page('&lt;Jörg&gt;', '3'))
  const crossSite = { ...form, headers: { ...form.headers, 'sec-fetch-site': 'cross-site' }, body: 'name=x' }
  expect(await visit('/name', crossSite)).toMatch(/^403/)
  // Under a host, a request with a cookie is not served from the response cache.
  jar.clear()
  for (const path of ['/remembered', '/remembered', '/cached', '/cached']) {
    expect(await visit(path)).toBe('200 {"calls":1}')
  }
  expect(await visit('/missing')).toMatch(/^404/)
}
