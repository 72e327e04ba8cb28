import { planEscaping, planPlainText } from '../context/5-plan-escaping.js'
import { isSafeInHtml } from '../context/xml-in-html.js'
import type { Source } from '../errors.js'
import { scan } from '../parse/1-scan.js'
import { trim } from '../parse/2-trim.js'
import { parse } from '../parse/3-parse.js'
import { freeNames } from '../parse/4-free-names.js'
import { type Compiled, type Linker, Template } from '../render/template.js'
import { type Analysis, type Form, generate } from './6-generate.js'

/** The lines that `new Function` puts before the body. */
const HEADER_LINES = 2

/** What a template's output is. Nothing is escaped in `text`. */
export type Mode = 'html' | 'xml' | 'text'

/** Runs every stage but the last. Any mistake in the template is thrown from here. */
export function analyse(source: Source, mode: Mode): Analysis {
  const parsed = parse(source, trim(source, scan(source)))
  const names = freeNames(parsed)
  return { parsed, names, plan: mode === 'text' ? planPlainText(parsed) : planEscaping(parsed, mode) }
}

/** Where the output of a template in XML mode is safe. */
export function xmlKindOf({ parsed, plan }: Analysis, mode: Mode): Compiled['xml'] {
  if (mode !== 'xml') return undefined
  return isSafeInHtml(parsed, plan) ? 'portable' : 'only'
}

/** The form of a template's function for `renderAsync`. */
export function asyncForm({ parsed }: Analysis): Form {
  return parsed.firstAwait === undefined ? 'generator' : 'async'
}

export function compile(source: Source, mode: Mode): Template {
  return new Template(compileAs(source, mode))
}

function compileAs(source: Source, mode: Mode): Compiled {
  const analysis = analyse(source, mode)
  const xml = xmlKindOf(analysis, mode)
  const { firstAwait } = analysis.parsed
  // Most templates run in one form only, and never fail. For the rest it is cheaper to analyse the source
  // again than for every template to keep its syntax tree.
  const again = (): Analysis => analyse(source, mode)
  return {
    source,
    xml,
    asHtml: xml === 'only' ? () => compileAs(source, 'html') : undefined,
    firstAwait,
    plain: firstAwait === undefined ? link(analysis, 'plain') : undefined,
    waiting: lazily(again),
    locate: locator(source, again),
  }
}

function lazily(again: () => Analysis): Linker {
  return (support) => {
    const analysis = again()
    return link(analysis, asyncForm(analysis))(support)
  }
}

function link(analysis: Analysis, form: Form): Linker {
  const url = scriptName(analysis.parsed.source, form)
  return new Function('$$support', `${generate(analysis, form)}\n//# sourceURL=${url}`) as Linker
}

function scriptName({ file }: Source, form: string): string {
  return `${file.replace(/[^\w./-]/g, '_')}#${form}`
}

/** Finds the exact place of a failure, from the template's innermost frame in a stack trace. */
function locator(source: Source, again: () => Analysis): (stack: string) => number | undefined {
  return (stack) => {
    const name = scriptName(source, '')
    const frame = stack.split('\n').find((line) => /^\s+at /.test(line) && line.includes(name))
    const [, form, line, column] = /#(plain|generator|async):(\d+):(\d+)\)?$/.exec(frame ?? '') ?? []
    if (form === undefined) return undefined
    const offset = generate(again(), form as Form).originOf(Number(line) - HEADER_LINES, Number(column))
    // V8 points sometimes at a property, and sometimes at the dot before it.
    return source.text[offset] === '.' ? offset + 1 : offset
  }
}
