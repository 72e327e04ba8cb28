import { readdirSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { extname, isAbsolute, join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { displayPath, ModuleError } from '../config/origin.js'
import { DispatcherError, messageOf } from '../error.js'
import { isBundled } from '../optional-modules.js'
import { locateSyntaxError } from './syntax-error.js'

/** In order of preference, so that a compiled file wins over its source. */
const EXTENSIONS = ['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts']
/** A name with no further dot, which leaves out `X.test.js` and `X.d.ts`. */
const MODULE_FILE = /^([A-Za-z][\w-]*)\.[mc]?[jt]s$/
export const TYPESCRIPT_FILE = /\.(?:[mc]?ts|tsx)$/

export type Exports = Record<string, unknown>
type Import = (url: string, parent: string) => Promise<Exports>
type Tsx = { register(options: { namespace: string }): { import: Import } }

/** Loads the classes that a project's or a bundle's files name. */
export class ModuleLoader {
  readonly root: string
  #importTypeScript: Promise<Import | undefined> | undefined

  constructor(root: string) {
    this.root = root
  }

  /** The modules directly in a folder, by name. A folder that is not there has none. */
  list(folder: string): Map<string, string> {
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return new Map()
    const rank = (file: string): number => EXTENSIONS.indexOf(extname(file))
    const files = readdirSync(folder).sort((a, b) => rank(b) - rank(a))
    return new Map(
      files.flatMap((file) => {
        const name = MODULE_FILE.exec(file)?.[1]
        return name === undefined ? [] : [[name, join(folder, file)]]
      }),
    )
  }

  /**
   * What `reference` names: a path, a package, or a name such as `\App\Services\Hello`, whose last part is
   * a module in `folder`. `#Name` at the end picks an export.
   */
  async load(reference: string, folder: string): Promise<unknown> {
    const [, specifier = reference, chosen] = /^(.+)#([\w$]+)$/.exec(reference) ?? []
    const file = await this.#locate(specifier, folder)
    const exports = await this.exportsOf(file)
    const found = chosen === undefined ? mainExport(exports, lastPart(specifier)) : exports[chosen]
    if (found !== undefined) return found
    throw loadFailed(
      `${displayPath(file)} has no ${chosen === undefined ? 'default export' : `export ${chosen}`}.`,
    )
  }

  async exportsOf(file: string): Promise<Exports> {
    const url = pathToFileURL(file).href
    const isTypeScript = TYPESCRIPT_FILE.test(file)
    try {
      if (isTypeScript) this.#importTypeScript ??= this.#findTsx()
      const viaTsx = isTypeScript ? await this.#importTypeScript : undefined
      return await (viaTsx?.(url, url) ?? importFile(url))
    } catch (cause) {
      const syntax = await locateSyntaxError(cause, url)
      if (syntax !== undefined) throw new ModuleError(syntax.origin, `SyntaxError: ${syntax.reason}`, cause)
      const unknown = (cause as NodeJS.ErrnoException | undefined)?.code === 'ERR_UNKNOWN_FILE_EXTENSION'
      const reason =
        unknown && isTypeScript ? 'this Node needs tsx for TypeScript: npm install tsx' : messageOf(cause)
      throw loadFailed(`${displayPath(file)} could not be loaded: ${reason}`, cause)
    }
  }

  /** Applies the project's tsx, if it has one, to the whole process. It is for a process that runs nothing else. */
  async registerTypeScript(): Promise<void> {
    const hooks = await this.#inPackages('tsx')
    if (hooks === undefined) return
    await importFile(pathToFileURL(hooks).href)
    // On Node 20, a .cts file that is imported cannot require an ES module.
    this.#importTypeScript = Promise.resolve(async (url) =>
      url.endsWith('.cts') ? { default: createRequire(url)(fileURLToPath(url)) } : importFile(url),
    )
  }

  async #locate(specifier: string, folder: string): Promise<string> {
    if (/^\.\.?[\\/]/.test(specifier) || isAbsolute(specifier) || EXTENSIONS.includes(extname(specifier))) {
      const path = specifier.replaceAll('\\', '/')
      const file = [this.root, folder]
        .flatMap((base) => ['', ...EXTENSIONS].map((extension) => resolve(base, path + extension)))
        .find((candidate) => statSync(candidate, { throwIfNoEntry: false })?.isFile())
      if (file !== undefined) return file
    }
    const modules = this.list(folder)
    const name = specifier.includes('/') ? undefined : lastPart(specifier)
    // PHP ignores the letter case of a class name.
    const listed =
      name &&
      (modules.get(name) ?? [...modules].find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1])
    const file = listed || (await this.#inPackages(specifier))
    if (file !== undefined) return file
    const known = modules.size > 0 ? `, which holds ${[...modules.keys()].sort().join(', ')}` : ''
    const hint = isBundled()
      ? ' A bundle holds no module that is named by a path, so import the class instead.'
      : ''
    throw loadFailed(
      `"${specifier}" is no file, no installed package and no module in ${displayPath(folder)}${known}.${hint}`,
    )
  }

  async #inPackages(specifier: string): Promise<string | undefined> {
    const parent = pathToFileURL(join(this.root, 'package.json')).href
    // Where this ES module cannot be loaded, as in Jest, packages are found as `require` finds them.
    const resolver = await import('import-meta-resolve').catch(() => undefined)
    try {
      const file = resolver
        ? fileURLToPath(resolver.resolve(specifier, parent))
        : createRequire(parent).resolve(specifier)
      return statSync(file).isFile() ? file : undefined
    } catch {
      return undefined
    }
  }

  /** The project's own tsx, under a namespace, so that it leaves the rest of the process alone. */
  async #findTsx(): Promise<Import | undefined> {
    const api = await this.#inPackages('tsx/esm/api')
    const tsx = api && (await importIfSupported(pathToFileURL(api).href))
    return tsx
      ? (tsx as unknown as Tsx).register({ namespace: `dispatchkit-${crypto.randomUUID()}` }).import
      : undefined
  }
}

/** Imports a user's module. In Jest's default mode it is required, so that Jest transforms it and shares it with the tests. */
async function importFile(url: string): Promise<Exports> {
  const imported = await importIfSupported(url)
  if (imported !== undefined) return imported
  const required = createRequire(url)(fileURLToPath(url))
  return required?.__esModule ? required : { ...required, default: required }
}

/** Resolves to `undefined` in a sandbox that has no `import()`, such as Jest's. */
async function importIfSupported(url: string): Promise<Exports | undefined> {
  try {
    return await import(/* webpackIgnore: true */ /* @vite-ignore */ url)
  } catch (error) {
    if (/^ERR_VM_DYNAMIC_IMPORT_CALLBACK_MISSING/.test((error as NodeJS.ErrnoException)?.code ?? ''))
      return undefined
    throw error
  }
}

/** The default export, also as TypeScript compiles it to CommonJS; or else the one named after its module. */
export function mainExport(exports: Exports, name: string): unknown {
  const main = exports.default as Exports | undefined
  const inner = typeof main === 'object' && main !== null ? (main.default ?? main[name]) : undefined
  return inner ?? main ?? exports[name]
}

function lastPart(specifier: string): string {
  return (specifier.split(/[\\/]/).at(-1) as string).replace(/\.\w+$/, '')
}

function loadFailed(message: string, cause?: unknown): DispatcherError {
  return new DispatcherError('LOAD_FAILED', message, cause === undefined ? undefined : { cause })
}
