import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { analyse } from '../compile/compile.js'
import { positionOf, type SourceLocation, TemplateError, type TemplatePosition } from '../errors.js'
import { checkExtension, checkRoots, statOf, toPath } from '../load/folder-loader.js'
import { listTemplates } from '../load/list.js'
import { checkEscape, modeOf, readSource } from '../load/source.js'
import { badOption, checkKeys } from '../render/arguments.js'
import { checkListener } from '../render/settings.js'
import type { TemplateWarning } from '../warnings.js'
import { emit, fileOf, relativePartials, reword, SCOPE_FILE, scopeFor } from './emit.js'
import { lint } from './lint.js'
import { findProject, type Project } from './project.js'
import { declarationFor, type Entry, TemplateIndex } from './template-index.js'
import { typeCheck } from './tsc.js'

/** Options of `checkViews`. */
export interface CheckOptions {
  /** Sets the folder of templates, or several, as given to `createViews`. The first belongs to the project. */
  root: string | URL | readonly (string | URL)[]
  /** Sets the file extension of templates. Default: `.phtml`. */
  extension?: string | undefined
  /** Selects the escaping, as in `createViews`. */
  escape?: boolean | 'xml' | undefined
  /** Names modules whose exports are helpers. They are read for their types, and never run. */
  helpers?: string | URL | readonly (string | URL)[] | undefined
  /** Names the path at which to write the `.d.ts` file with which TypeScript checks `render` calls. */
  declaration?: string | URL | undefined
  /** Names the `tsconfig.json` to use. Default: the nearest one above the first root, within its package. */
  tsconfig?: string | URL | undefined
  /** Receives each warning: something that compiles, but probably renders wrongly. Default: `console.warn`. */
  onWarning?: ((warning: TemplateWarning) => void) | undefined
}

/** A mistake in a template. */
export interface Problem extends TemplatePosition {
  /** Says what is wrong. */
  readonly message: string
}

/** What `checkViews` found. */
export interface CheckResult {
  /** Lists the mistakes, in order of file and position. */
  readonly problems: Problem[]
  /** How many templates were found. */
  readonly templates: number
  /** `false` if the project has no TypeScript, so that the templates were only compiled. */
  readonly typesChecked: boolean
}

/** "Implicitly has an 'any' type": a template is JavaScript, and has no way to say otherwise. */
const IMPLICIT_ANY = new Set([2683, 7005, 7006, 7019, 7022, 7023, 7024, 7031, 7034, 7053])
const FIXED_NAME = /^(\s*\(\s*)(['"])([^'"\\]*)\2\s*[,)]/

/** Compiles every template, and type-checks it against its `<?props ?>` with the project's TypeScript. */
export async function checkViews(options: CheckOptions): Promise<CheckResult> {
  checkKeys(options, ['root', 'extension', 'escape', 'helpers', 'declaration', 'tsconfig', 'onWarning'])
  const roots = checkRoots(options.root)
  const extension = checkExtension(options.extension)
  const sourceOptions = { extension, escape: checkEscape(options.escape) }
  const onWarning = checkListener(options.onWarning)
  const helpers = [options.helpers ?? []].flat().map(existingFile)
  const project = findProject(roots[0] as string, options.tsconfig && existingFile(options.tsconfig))

  const problems: Problem[] = []
  const entries = listTemplates(roots, extension).map((listed): Entry => {
    try {
      return { ...listed, analysis: analyse(readSource(listed.file), modeOf(listed.file, sourceOptions)) }
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error
      const { line = 1, column = 1, reason } = error
      problems.push({ file: listed.file, line, column, message: reason })
      return { ...listed, analysis: undefined }
    }
  })
  const templates = new TemplateIndex(entries, extension)
  for (const entry of entries) for (const warning of lint(entry, templates)) onWarning(warning)

  if (options.declaration) await writeDeclaration(templates, toPath(options.declaration))
  const all = [
    ...problems,
    ...entries.flatMap((entry) => brokenReferences(entry, templates)),
    ...(await typeProblems(templates, project, helpers)),
  ].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column)
  return { problems: all, templates: entries.length, typesChecked: project.tsc !== undefined }
}

function existingFile(given: string | URL): string {
  const path = toPath(given)
  if (!statOf(path)?.isFile()) throw badOption(`The file ${path} does not exist.`)
  return path
}

function problemAt(location: SourceLocation, message: string): Problem {
  return { ...positionOf(location), message }
}

async function writeDeclaration(templates: TemplateIndex, path: string): Promise<void> {
  if (!path.endsWith('.d.ts')) throw badOption(`The declaration file must end in .d.ts, unlike ${path}.`)
  const text = declarationFor(templates, path)
  const existing = statOf(path) && (await readFile(path, 'utf8'))
  if (existing === text) return
  if (existing && !existing.includes('"phtml check"')) {
    throw badOption(`${path} was not written by "phtml check". Name another file, or delete it.`)
  }
  await mkdir(dirname(path), { recursive: true })
  await writeFile(path, text)
}

/** Calls of `partial` and `layout` with a fixed name that no file has. */
function brokenReferences(entry: Entry, templates: TemplateIndex): Problem[] {
  const { analysis } = entry
  if (analysis === undefined) return []
  const { code, source } = analysis.parsed
  return analysis.names.flatMap(({ node }) => {
    if (node.name !== 'partial' && node.name !== 'layout') return []
    const [, opening = '', , name] = FIXED_NAME.exec(code.slice(node.end)) ?? []
    if (name === undefined) return []
    const location = { source, offset: node.end + opening.length }
    try {
      const found = templates.find(name, node.name === 'partial' ? 'partial' : 'view', entry)
      return found ? [] : problemAt(location, `There is no ${node.name} "${name}".`)
    } catch (error) {
      return problemAt(location, (error as TemplateError).reason)
    }
  })
}

async function typeProblems(
  templates: TemplateIndex,
  project: Project,
  helpers: string[],
): Promise<Problem[]> {
  if (project.tsc === undefined || templates.entries.length === 0) return []
  const emitted = new Map(
    templates.entries.flatMap((entry, index) => {
      const { analysis } = entry
      if (analysis === undefined) return []
      const code = emit(analysis, relativePartials(entry, templates))
      return [[fileOf(index), { code, source: analysis.parsed.source }] as const]
    }),
  )
  const files = new Map([...emitted].map(([name, { code }]) => [name, code.toString()]))
  files.set(SCOPE_FILE, scopeFor(templates, helpers, project.typeModules))

  const diagnostics = await typeCheck(project, project.tsc, files)
  return diagnostics.flatMap(({ file, line, column, code, message }) => {
    if (IMPLICIT_ANY.has(code)) return []
    if (file === SCOPE_FILE) return { file: project.tsconfig ?? project.folder, line: 1, column: 1, message }
    const template = emitted.get(file)
    if (template === undefined) return { file, line, column, message }
    return problemAt(
      { source: template.source, offset: template.code.originOf(line, column) },
      reword(message),
    )
  })
}
