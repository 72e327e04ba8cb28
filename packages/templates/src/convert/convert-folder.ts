import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { lint } from '../check/lint.js'
import { type Entry, TemplateIndex } from '../check/template-index.js'
import { analyse } from '../compile/compile.js'
import { positionOf, TemplateError } from '../errors.js'
import { statOf } from '../load/folder-loader.js'
import { sourceOf } from '../load/source.js'
import { convertView } from './convert-view.js'
import type { EjsView } from './ejs-view.js'
import { ViewFolder } from './view-folder.js'

export interface ConvertOptions {
  readonly root: string
  readonly out: string
  /** The ending of the EJS files. */
  readonly extension: string
  readonly escapes: boolean
}

/** A place that needs a person. After a problem, there is no template that compiles. */
export interface Finding {
  readonly file: string
  readonly line: number
  readonly message: string
  readonly isProblem: boolean
}

export interface Conversion {
  readonly views: number
  readonly written: number
  readonly findings: readonly Finding[]
}

const EXTENSION = '.phtml'

/** Converts every EJS view below `root`. A file that is already in `out` is never changed. */
export function convertFolder({ root, out, extension, escapes }: ConvertOptions): Conversion {
  const folder = new ViewFolder(root, extension, escapes)
  const findings: Finding[] = []
  const addProblem = (file: string, line: number | undefined, message: string): void => {
    findings.push({ file, line: line ?? 1, message, isProblem: true })
  }
  for (const [path, { line, reason }] of folder.failures) {
    addProblem(join(root, path), line, `${reason} This view was not converted.`)
  }

  const entries: Entry[] = []
  let written = 0
  for (const view of folder.views.values()) {
    const name = folder.nameOf(view.path) + EXTENSION
    const file = join(out, name)
    const { text, notes } = convertView(view, folder)
    const saved = save(file, withLineEndsOf(view, text))
    if (saved === 'taken') {
      addProblem(
        file,
        1,
        `This file exists, so ${view.path} was not converted. Move it away, and run this again.`,
      )
      continue
    }
    if (saved === 'written') written++
    for (const { offset, message } of notes) {
      findings.push({
        file,
        line: positionOf({ source: view.source, offset }).line,
        message,
        isProblem: false,
      })
    }
    try {
      entries.push({
        root: out,
        name,
        file,
        analysis: analyse(sourceOf(text, file), folder.modeOf(view.path)),
      })
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error
      addProblem(file, error.line, error.reason)
    }
  }

  const index = new TemplateIndex(entries, EXTENSION)
  for (const { file, line, reason } of entries.flatMap((entry) => lint(entry, index))) {
    findings.push({ file, line, message: reason, isProblem: false })
  }
  const distinct = [...new Map(findings.map((finding) => [JSON.stringify(finding), finding])).values()]
  distinct.sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line)
  return { views: folder.views.size + folder.failures.size, written, findings: distinct }
}

function withLineEndsOf({ source }: EjsView, text: string): string {
  return text.replaceAll('\n', source.lineEndAt?.(source.text.indexOf('\n')) ?? '\n')
}

function save(file: string, text: string): 'written' | 'unchanged' | 'taken' {
  mkdirSync(dirname(file), { recursive: true })
  if (lstatSync(file, { throwIfNoEntry: false })) {
    return statOf(file)?.isFile() && readFileSync(file, 'utf8') === text ? 'unchanged' : 'taken'
  }
  writeFileSync(file, text, { flag: 'wx' })
  return 'written'
}
