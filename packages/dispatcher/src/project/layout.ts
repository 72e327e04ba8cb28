import { existsSync, readdirSync, statSync } from 'node:fs'
import { extname, join, resolve } from 'node:path'
import { readEnvFile } from '../config/formats/env.js'
import { configError } from '../config/origin.js'
import type { Setting } from '../config/setting.js'
import { type Environment, EXTENSIONS } from '../config/source.js'

export const FOLDERS = [
  'config',
  'services',
  'plugins',
  'commands',
  'templates',
  'public',
  'cache',
  'logs',
] as const

export const CONFIG_FILES = ['configuration', 'routes', 'plugins', 'commands'] as const

export type ConfigFile = (typeof CONFIG_FILES)[number]

/** The folders of a project. */
export type Folders = Record<(typeof FOLDERS)[number], string>

/** Those that the app makes when it first writes there. Any other that is named must exist. */
const OUTPUT_FOLDERS = ['cache', 'logs']

export function foldersOf(root: string, configured: Setting, given: Partial<Folders>): Folders {
  configured.only(FOLDERS.filter((name) => name !== 'config'))
  const entries = FOLDERS.map((name) => {
    const setting = configured.at(name)
    const folder = resolve(root, given[name] ?? setting.text() ?? name)
    if (!OUTPUT_FOLDERS.includes(name) && !isFolder(folder)) {
      if (given[name] !== undefined) throw configError({ file: folder }, 'there is no such folder.')
      if (setting.isSet) setting.fail(`is ${folder}, but there is no such folder.`)
    }
    return [name, folder]
  })
  return Object.fromEntries(entries)
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false
}

/** The file for `name` in a config folder: in any format, in any letter case, and with or without `comodojo-`. */
export function findFile(folder: string, name: ConfigFile): string | undefined {
  if (!isFolder(folder)) return undefined
  const files = readdirSync(folder)
  const among = (names: string[]): string[] => files.filter((file) => names.includes(file.toLowerCase()))
  const [first, second] = among(spellingsOf(name))
  if (second !== undefined) throw configError({ file: folder }, `has both ${first} and ${second}. Keep one.`)
  if (first !== undefined) return join(folder, first)

  // Every file is optional, so a misspelt name would silently start the app without its guards.
  const [misnamed] = among([...spellingsOf(name.replace(/s$/, '')), ...spellingsOf(name, '.txt')])
  if (misnamed === undefined) return undefined
  const meant = name + extname(misnamed.replace(/\.txt$/i, ''))
  throw configError({ file: join(folder, misnamed) }, `is not read under this name. Rename it to ${meant}.`)
}

function spellingsOf(name: string, suffix = ''): string[] {
  return [name, `comodojo-${name}`].flatMap((base) =>
    EXTENSIONS.map((extension) => base + extension + suffix),
  )
}

/** The INI, YAML and JSON files of a config folder that are none of `CONFIG_FILES`. */
export function otherFiles(folder: string): string[] {
  if (!isFolder(folder)) return []
  const known = CONFIG_FILES.flatMap((name) => spellingsOf(name))
  return readdirSync(folder)
    .filter((file) => EXTENSIONS.includes(extname(file).toLowerCase()) && !known.includes(file.toLowerCase()))
    .map((file) => join(folder, file))
}

/** The variables for `${NAME}`: those of the process, over those in the project's `.env`. */
export async function environmentOf(root: string): Promise<{ environment: Environment; warnings: string[] }> {
  const file = join(root, '.env')
  // A folder of that name is a Python virtual environment, or a volume that Docker made for a missing file.
  const isPresent = existsSync(file) && !isFolder(file)
  return isPresent ? readEnvFile(file, process.env) : { environment: process.env, warnings: [] }
}
