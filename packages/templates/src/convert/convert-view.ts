import { PRINT_FALSE } from '../compile/6-generate.js'
import { analyse, type Mode } from '../compile/compile.js'
import { positionOf, TemplateError } from '../errors.js'
import { sourceOf } from '../load/source.js'
import { acorn, GRAMMAR } from '../parse/syntax.js'
import { Draft, type Note } from './draft.js'
import type { EjsView } from './ejs-view.js'
import { convertIncludes } from './includes.js'
import { convertLayouts } from './layouts.js'
import { convertPrint, mayPrintFalse, type Print } from './prints.js'
import type { EjsTag, EjsText } from './scan-ejs.js'
import { convertVariables } from './variables.js'
import type { ViewFolder } from './view-folder.js'
import { type PhtmlTag, type Written, writePhtml } from './write-phtml.js'

export interface ConvertedView {
  readonly text: string
  readonly notes: readonly Note[]
}

/** Converts one view. The result is not sure to compile. */
export function convertView(view: EjsView, folder: ViewFolder): ConvertedView {
  const draft = new Draft(view)
  const mode = folder.modeOf(view.path)
  draft.keepsBlankLines = mode === 'text' || folder.showsWhiteSpace(view)
  convertVariables(draft)
  convertIncludes(draft, folder)
  convertLayouts(draft, folder)
  for (const offset of view.strayCloses) {
    draft.note(offset, 'This "%>" closes no tag. EJS does not print it, so it was left out.')
  }
  const name = folder.nameOf(view.path)
  if (name !== folder.withoutExtension(view.path)) {
    draft.note(0, `This is XML, so its name is "${name}". Render it by that name.`)
  }

  const prints = printsOf(draft)
  findPlaces(draft, prints, mode)
  for (const print of prints.values()) {
    const { warning } = convertPrint(draft, print)
    if (warning) draft.note(print.tag.start, warning)
  }
  return { text: write(draft, prints).text, notes: draft.notes }
}

/** The print tags, by their offset. */
function printsOf({ view, statements }: Draft): Map<number, Print> {
  const tags = new Map(view.tokens.map((token) => [token.start, token]))
  const prints = new Map<number, Print>()
  for (const { token, expression } of view.parsed.outputs.values()) {
    if (expression === undefined || statements.has(token.start)) continue
    // To EJS, `<%= a, b %>` is a call with two arguments, of which it prints the first.
    const printed = (expression.type === 'SequenceExpression' && expression.expressions[0]) || expression
    const isWhole =
      printed === expression || view.source.text.slice(token.bodyStart, expression.start).includes('(')
    prints.set(token.start, {
      tag: tags.get(token.start) as EjsTag,
      expression: isWhole ? expression : printed,
    })
  }
  return prints
}

/** Compiles the draft to learn where each print lands. Each refusal of a print takes another round. */
function findPlaces(draft: Draft, prints: ReadonlyMap<number, Print>, mode: Mode): void {
  const { text, offsets } = write(draft, prints)
  const source = sourceOf(text, draft.view.source.file)
  const byOffset = new Map([...prints].map(([origin, print]) => [offsets.get(origin) as number, print]))
  try {
    for (const [token, steps] of analyse(source, mode).plan.steps) {
      const print = byOffset.get(token.start)
      if (print) print.escaper = steps.find((step) => step.kind === 'print')?.escaper
    }
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error
    const refused = [...byOffset].find(([offset]) => {
      const { line, column } = positionOf({ source, offset })
      return line === error.line && column === error.column
    })?.[1]
    if (error.code !== 'TEMPLATE_CONTEXT' || refused === undefined || refused.refusal) return
    refused.refusal = error.reason
    findPlaces(draft, prints, mode)
  }
}

function write(draft: Draft, prints: ReadonlyMap<number, Print>): Written {
  const around = (code: string): PhtmlTag[] => (code ? [{ kind: 'js', body: ` ${code} ` }] : [])
  const parts = draft.view.tokens.map((token) =>
    token.kind === 'text' ? token : convertTag(draft, token, prints.get(token.start)),
  )
  for (const [index, { start }] of draft.view.tokens.entries()) {
    if (draft.statements.has(start)) dropLineBreaksAround(parts, index)
  }
  const needsFalse = [...prints.values()].some((print) => mayPrintFalse(draft, print))
  const directive: PhtmlTag[] = needsFalse ? [{ kind: '#', body: ` ${PRINT_FALSE} ` }] : []
  return writePhtml(
    [...directive, ...around(draft.prologue), ...parts, ...around(draft.epilogue)],
    draft.keepsBlankLines,
  )
}

/** express-ejs-layouts drops one line break on each side of a `contentFor`. The first moves into the tag. */
function dropLineBreaksAround(parts: (EjsText | PhtmlTag)[], index: number): void {
  const [before, tag, after] = [parts[index - 1], parts[index] as PhtmlTag, parts[index + 1]]
  if (before?.kind === 'text' && before.printed.endsWith('\n')) {
    parts[index - 1] = { ...before, printed: before.printed.slice(0, -1) }
    parts[index] = { ...tag, body: `\n${tag.body.trimStart()}` }
  }
  if (after?.kind === 'text' && after.printed.startsWith('\n')) {
    parts[index + 1] = {
      ...after,
      removedBefore: `${after.removedBefore}\n`,
      printed: after.printed.slice(1),
    }
  }
}

function convertTag(draft: Draft, tag: EjsTag, print: Print | undefined): PhtmlTag {
  const original = draft.view.source.text.slice(tag.bodyStart, tag.bodyEnd)
  const statement = draft.statements.get(tag.start)
  const done = (kind: PhtmlTag['kind'], code: string): PhtmlTag => {
    const body = code.replace(/^(?=\S)/, ' ').replace(/(?<=\S)$/, ' ') || ' '
    const lostLines = original.split('\n').length - body.split('\n').length
    return { kind, body: body + '\n'.repeat(Math.max(0, lostLines)), origin: tag.start }
  }
  if (statement !== undefined) return done('js', statement)
  if (print) return done('=', safeComments(convertPrint(draft, print).code + lastComment(draft, print)))
  if (tag.kind === 'code')
    return done('js', safeComments(draft.code({ start: tag.bodyStart, end: tag.bodyEnd })))
  // A comment, or a print of nothing.
  return done('#', original.replaceAll('?>', '? >'))
}

function lastComment({ view }: Draft, { tag, expression }: Print): string {
  const rest = view.source.text.slice(expression.end, tag.bodyEnd)
  return /^[\s;)]*(\/[/*][\s\S]*)/.exec(rest)?.[1]?.replace(/^/, ' ') ?? ''
}

/** A `?>` in a line comment would end the tag. */
function safeComments(code: string): string {
  if (!code.includes('?>')) return code
  const comments: { start: number; end: number }[] = []
  Array.from(
    acorn().tokenizer(code, {
      ...GRAMMAR,
      onComment: (_block, _text, start, end) => comments.push({ start, end }),
    }),
  )
  const inComment = (offset: number): boolean =>
    comments.some(({ start, end }) => start <= offset && offset < end)
  return code.replace(/\?>/g, (mark, offset: number) => (inComment(offset) ? '? >' : mark))
}
