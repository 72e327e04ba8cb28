import { realpathSync, type Stats, statSync } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { compile } from '../compile/compile.js'
import { type Source, TemplateError } from '../errors.js'
import { badOption } from '../render/arguments.js'
import type { TemplateLoader } from '../render/page.js'
import type { Template } from '../render/template.js'
import { candidatesFor, type Kind, memoizeByName, notFound } from './names.js'
import { modeOf, readSource, type SourceOptions } from './source.js'

/** One folder, or several that are searched in order. */
export type Root = string | URL | readonly (string | URL)[]

export interface FolderOptions extends SourceOptions {
  readonly roots: readonly string[]
  readonly reloads: boolean
}

export function toPath(path: unknown): string {
  if (path instanceof URL) return resolve(fileURLToPath(path))
  if (typeof path === 'string' && path !== '') return resolve(path)
  throw badOption('A file or folder is given as a path or a file URL.')
}

export function checkRoots(root: Root): string[] {
  const roots = [root].flat().map(toPath)
  if (roots.length === 0) throw badOption('"root" needs at least one folder.')
  const missing = roots.find((folder) => !statOf(folder)?.isDirectory())
  if (missing) throw badOption(`The views folder ${missing} does not exist. Create it, or correct "root".`)
  return roots
}

export function checkExtension(extension: unknown = '.phtml'): string {
  if (typeof extension !== 'string' || !/^\.?\w[\w.-]*$/.test(extension)) {
    throw badOption('"extension" must be the ending of a file name, such as ".html".')
  }
  return extension.startsWith('.') ? extension : `.${extension}`
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path)
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException
    if (['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP'].includes(code)) return undefined
    throw new TemplateError('TEMPLATE_UNREADABLE', `Cannot read ${path}: ${message}`, { cause })
  }
}

/** Whether a file that exists is below one of the roots once links are followed. */
export function isWithin(file: string, roots: readonly string[]): boolean {
  const real = realpathSync.native(file)
  return roots.some((root) => statOf(root) && real.startsWith(join(realpathSync.native(root), sep)))
}

/** The path of a file below the first root that holds it, in forward slashes. */
function nameBelow(roots: readonly string[], file: string): string | undefined {
  const root = roots.map((one) => join(one, sep)).find((one) => file.startsWith(one))
  return root && file.slice(root.length).replaceAll(sep, '/')
}

/** Finds templates in folders, and compiles each file once. */
export class FolderLoader implements TemplateLoader {
  readonly view: TemplateLoader['view']
  readonly partial: TemplateLoader['partial']
  readonly #options: FolderOptions
  readonly #compiled = new Map<string, Template>()

  constructor(options: FolderOptions) {
    this.#options = options
    const view = (name: string, caller?: Source): Template => this.#find(name, 'view', caller)
    const partial = (name: string, caller?: Source): Template => this.#find(name, 'partial', caller)
    this.view = options.reloads ? view : memoizeByName(view)
    this.partial = options.reloads ? partial : memoizeByName(partial)
  }

  /** The template in a file, wherever that is. */
  file(path: string): Template {
    const known = this.#compiled.get(path)
    if (known && !this.#options.reloads) return known
    // The text is compared, since two edits can fall within one tick of the file system's clock.
    const source = readSource(path, this.#options.lineEndings)
    if (known?.source.text === source.text) return known
    const template = compile(source, modeOf(path, this.#options))
    this.#compiled.set(path, template)
    return template
  }

  #find(name: string, kind: Kind, caller: Source | undefined): Template {
    const { roots, extension } = this.#options
    const paths = candidatesFor(name, kind, extension, caller && nameBelow(roots, caller.file)).flatMap(
      (group) => roots.flatMap((root) => group.map((candidate) => join(root, candidate))),
    )
    const path = paths.find((one) => statOf(one)?.isFile())
    if (path === undefined) throw notFound(kind, name, paths)
    if (isWithin(path, roots)) return this.file(path)
    throw new TemplateError(
      'TEMPLATE_NAME',
      `${path} links out of the views folder. Add its folder to "root".`,
    )
  }
}
