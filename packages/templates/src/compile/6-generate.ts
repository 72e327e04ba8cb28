import type { AnyNode } from 'acorn'
import type { Plan } from '../context/5-plan-escaping.js'
import { resultsOf } from '../context/expressions.js'
import type { PrintStep, Step } from '../context/state.js'
import type { Output, Parsed } from '../parse/3-parse.js'
import type { FreeName } from '../parse/4-free-names.js'
import { childrenOf, isCallOf, isFunction, statementsOf } from '../parse/syntax.js'
import { MappedCode } from './mapped-code.js'
import { findRowLoops, type RowLoop } from './row-loops.js'

/** All that is known of a template before code is written for it. */
export interface Analysis {
  readonly parsed: Parsed
  readonly names: readonly FreeName[]
  readonly plan: Plan
}

/** A `generator` yields each promise that it prints, so it stays synchronous until it meets one. */
export type Form = 'plain' | 'generator' | 'async'

interface Edit {
  readonly start: number
  readonly end: number
  readonly text: string
}

const HEADS: Record<Form, string> = { plain: 'function', generator: 'function*', async: 'async function' }

/** The escapers that never block a value. They are the most used, and are spared the call of `$$frame.at`. */
const NEVER_WARNS =
  /^(?:text|inert|plain|comment|rawOnly|unquoted|urlPiece|\w+Start|scriptString\w*|styleString|styleUrl)$/

/** The comment with which a template prints `false` as a word, as EJS does. */
export const PRINT_FALSE = '@printFalse'
const SPELLED = "$$value === false ? 'false' : $$value"
/** The escapers for which `false` is JSON, or stands for no attributes. */
const TAKES_FALSE = /^(?:(?:guardedS|s)cript(?:Attribute)?|attributes|spacedAttributes|rawOnly)$/

/**
 * Stage 6: writes the body of a function that takes the run-time support as `$$support`, and returns the
 * template's function. In that one, `$$out` is the output so far and `$$buffer` an attribute value that is not
 * yet complete. `$$at` is the offset of the running statement: a constant in a register, read only for a failure or a warning.
 */
export function generate(analysis: Analysis, form: Form): MappedCode {
  const { parsed, names } = analysis
  const writer = new Writer(analysis, form)
  writer.visit(parsed.program, undefined)
  const edits = [...writer.edits, ...names.flatMap(guard)].sort((a, b) => a.start - b.start || a.end - b.end)
  const distinct = [...new Set(names.map(({ node }) => node.name))]
  const imports = ['need', 'peek', 'pending', ...writer.escapers].map((name) => `${name}: $$${name}`)

  const code = new MappedCode()
  code.write(`'use strict';\nconst { ${imports.join(', ')} } = $$support;\n`, 0)
  // An alias for each name, so that the engine's "x.y is not a function" can be given its x back.
  for (const name of distinct) code.write(`const $$_${name} = $$need;\n`, 0)
  code.write(`return ${HEADS[form]} ($$locals, $$frame) {\nlet $$out = '', $$at = 0, $$buffer;\ntry {\n`, 0)
  if (distinct.includes('block')) {
    code.write('$$frame.swap = (next) => { const last = $$out; $$out = next; return last };\n', 0)
  }
  for (const name of distinct) code.write(declare(name), 0)
  // An assignment cannot be wrapped as a read can, so its target is checked before anything runs.
  for (const { node, use } of names) if (use === 'write') code.write(`${needed(node)};\n`, node.start)

  code.write('$$body: {\n', 0)
  let position = 0
  for (const { start, end, text } of edits) {
    code.copy(parsed.code.slice(position, start), position)
    code.write(text, start)
    position = end
  }
  code.copy(parsed.code.slice(position), position)
  code.write('\n}\nreturn $$out;\n} catch ($$error) { throw $$frame.fail($$error, $$at) }\n};', position)
  return code
}

/** One plain property read finds most locals. The frame resolves the names for which that would be wrong. */
function declare(name: string): string {
  const isSpecial = name in Object.prototype || name === 'body' || name === 'content' || name === 'locals'
  return `let ${name} = ${isSpecial ? '' : `$$locals.${name} ?? `}$$frame.find('${name}');\n`
}

function needed({ name, start }: FreeName['node']): string {
  return `$$_${name}(${name}, '${name}', ${start})`
}

/** A missing name fails where it is read, and not in a branch that never runs. */
function guard({ node, use }: FreeName): Edit | [] {
  if (use === 'write') return []
  const text = {
    read: needed(node),
    typeof: `$$peek(${node.name})`,
    shorthand: `${node.name}: ${needed(node)}`,
    constructed: `(${needed(node)})`,
  }[use]
  return { start: node.start, end: node.end, text }
}

function literal(value: unknown): string {
  return JSON.stringify(value).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')
}

/** Collects the edits that turn the parsed program into one that prints. */
class Writer {
  readonly edits: Edit[] = []
  readonly escapers = new Set<string>()
  readonly #parsed: Parsed
  readonly #plan: Plan
  readonly #form: Form
  readonly #printsFalse: boolean
  /** For each row loop, the code of its first and last text, and the code around it. */
  readonly #rowTexts = new Map<AnyNode, string>()
  readonly #rowLoops = new Map<AnyNode, { before: string; after: string }>()

  constructor({ parsed, plan }: Analysis, form: Form) {
    this.#parsed = parsed
    this.#plan = plan
    this.#form = form
    this.#printsFalse = parsed.source.text.includes(`<?# ${PRINT_FALSE} ?>`)
    for (const loop of findRowLoops(parsed, plan)) this.#joinRows(loop)
  }

  visit(node: AnyNode, owner: AnyNode | undefined): void {
    if (isFunction(node) && !this.#parsed.printers.has(node)) return
    const output = this.#parsed.outputs.get(node)
    const rowText = this.#rowTexts.get(node)
    if (output && rowText)
      this.edits.push({ start: output.token.start, end: output.token.end, text: rowText })
    else if (output) this.#writeOutput(output)
    else this.#markStatements(node)

    if (node.type === 'ReturnStatement' && !owner) {
      this.edits.push({ start: node.start, end: node.end, text: 'break $$body;' })
    }
    if (node.type === 'TryStatement' && node.handler && this.#plan.rollbacks.has(node)) {
      this.#insert(node.block.start + 1, `var $$before${node.start} = $$out;`)
      this.#insert(node.handler.body.start + 1, `$$out = $$before${node.start};`)
    }
    for (const child of childrenOf(node)) this.visit(child, isFunction(node) ? node : owner)
  }

  /** `$$row…` is what the next row starts with. It holds the tail too only if the last row ran to its end. */
  #joinRows({ loop, head, tail }: RowLoop): void {
    const start = `$$row${loop.start}`
    const reset = `${start} = ${literal(head.text)};`
    this.#rowTexts.set(head.node, `$$out += ${start}; ${reset}\n`)
    this.#rowTexts.set(tail.node, `${start} = ${literal(tail.text + head.text)};\n`)
    const after = ` if (${start}.length > ${head.text.length}) $$out += ${literal(tail.text)};`
    this.#rowLoops.set(loop, { before: `var ${reset} `, after })
  }

  #markStatements(node: AnyNode): void {
    for (const statement of statementsOf(node) ?? []) {
      if (statement.type === 'EmptyStatement' || this.#parsed.outputs.has(statement)) continue
      const around = this.#rowLoops.get(statement)
      this.#insert(statement.start, `${around?.before ?? ''}$$at = ${statement.start}; `)
      if (around) this.#insert(statement.end, around.after)
    }
    // A test runs after other statements have: in an `else if`, or on a loop's second turn.
    if (node.type.endsWith('Statement') && 'test' in node && node.test) {
      this.#insert(node.test.start, `$$at = ${node.test.start}, `)
    }
  }

  #writeOutput({ token, expression, owner }: Output): void {
    const steps = (this.#plan.steps.get(token) ?? []).map((step) => this.#write(step)).join(' ')
    if (expression === undefined) {
      this.edits.push({ start: token.start, end: token.end, text: `${steps}\n` })
      return
    }
    if (this.#printsFalse) for (const result of resultsOf(expression)) this.#spellFalseIn(result)
    const form = owner ? (owner.async ? 'async' : 'plain') : this.#form
    const wait = form === 'async' ? 'await' : 'yield'
    const settle =
      form === 'plain' ? '' : `const $$wait = $$pending($$value); if ($$wait) $$value = ${wait} $$wait; `
    // The value is computed before `$$out` is read, since a function that it calls may print too.
    const opening = `{ $$at = ${expression.start}; let $$value = (`
    this.edits.push({ start: token.start, end: token.bodyStart, text: opening })
    this.edits.push({ start: token.end - 2, end: token.end, text: `); ${settle}${steps} }\n` })
  }

  /** `raw` and `escapeHtml` turn `false` into no text before an escaper sees it, so they are given the word. */
  #spellFalseIn(node: AnyNode): void {
    if (node.type !== 'CallExpression' || !(isCallOf(node, 'raw') || isCallOf(node, 'escapeHtml'))) return
    const [argument] = node.arguments
    if (argument === undefined || argument.type === 'SpreadElement') return
    this.#insert(argument.start, `(($$value) => ${SPELLED})((`)
    this.#spellFalseIn(argument)
    this.#insert(argument.end, '))')
  }

  #write(step: Step): string {
    switch (step.kind) {
      case 'startBuffer':
        return '$$buffer = [];'
      case 'flush': {
        const joined = step.url ? this.#call('joinUrl', '$$buffer', step.url) : "$$buffer.join('')"
        const value = step.unquoted ? this.#call('unquoted', joined) : joined
        return `$$out += ${step.xmlFilter ? this.#call(step.xmlFilter, value) : value};`
      }
      default: {
        const piece = step.kind === 'text' ? literal(step.text) : this.#escape(step)
        return step.buffered ? `$$buffer.push(${piece});` : `$$out += ${piece};`
      }
    }
  }

  #escape({ escaper, argument, spellsFalse, xmlFilter }: PrintStep): string {
    const isWord = spellsFalse || (this.#printsFalse && !TAKES_FALSE.test(escaper))
    const escaped = this.#call(escaper, isWord ? SPELLED : '$$value', argument)
    return xmlFilter ? this.#call(xmlFilter, escaped) : escaped
  }

  #call(escaper: string, value: string, argument?: unknown): string {
    this.escapers.add(escaper)
    const second = argument === undefined ? 'undefined' : literal(argument)
    if (!NEVER_WARNS.test(escaper)) return `$$${escaper}(${value}, ${second}, $$frame.at($$at))`
    return `$$${escaper}(${value}${argument === undefined ? '' : `, ${second}`})`
  }

  #insert(offset: number, text: string): void {
    this.edits.push({ start: offset, end: offset, text })
  }
}
