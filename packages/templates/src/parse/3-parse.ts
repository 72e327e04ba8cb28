import type { AnyNode, Expression, Program } from 'acorn'
import { errorAt, type Source } from '../errors.js'
import type { Token } from './1-scan.js'
import { continues } from './2-trim.js'
import {
  acorn,
  childrenOf,
  type FunctionNode,
  GRAMMAR,
  isFunction,
  readSyntaxError,
  statementsOf,
} from './syntax.js'

/** A statement that stands for text or for a print tag. */
export interface Output {
  readonly token: Token
  /** What a print tag prints. */
  readonly expression: Expression | undefined
  /** The function that it stands in, unless it is at the top level. */
  readonly owner: FunctionNode | undefined
}

export interface Parsed {
  readonly source: Source
  readonly tokens: readonly Token[]
  /** The template as JavaScript, in which every offset is the same as in the source. */
  readonly code: string
  readonly program: Program
  readonly outputs: ReadonlyMap<AnyNode, Output>
  /** The functions that hold output, at any depth. */
  readonly printers: ReadonlySet<AnyNode>
  /** The offset of the first `await` at the top level. */
  readonly firstAwait: number | undefined
  readonly props: Token | undefined
}

const BODIES = ['body', 'consequent', 'alternate']

/** Stage 3: parses the tags together, as one program. */
export function parse(source: Source, tokens: readonly Token[]): Parsed {
  const fail = (offset: number, reason: string): never => {
    throw errorAt(source, offset, 'TEMPLATE_SYNTAX', reason)
  }
  const [props, extraProps] = tokens.filter((token) => token.kind === 'props')
  if (extraProps) fail(extraProps.start, 'A template has only one <?props ?> tag.')

  const code = toJavaScript(tokens)
  const program = parseProgram(source, code)
  const unplaced = new Map(tokens.filter(isOutput).map((token) => [token.start, token]))
  const tagEnds = new Set(tokens.map((token) => token.end - 2))
  const outputs = new Map<AnyNode, Output>()
  const printers = new Set<AnyNode>()
  let firstAwait: number | undefined

  const visit = (node: AnyNode, functions: readonly FunctionNode[]): void => {
    const owner = functions.at(-1)
    const refusal = reasonToRefuse(node, owner)
    if (refusal) fail(node.start, refusal)
    if (!owner && awaits(node)) firstAwait ??= node.start

    for (const key of BODIES) {
      const body = (node as unknown as Record<string, AnyNode | undefined>)[key]
      if (body?.type === 'EmptyStatement' && tagEnds.has(body.start)) {
        fail(node.start, 'This statement needs braces around its body: <?js if (…) { ?> … <?js } ?>.')
      }
    }
    for (const statement of statementsOf(node) ?? []) {
      const token = unplaced.get(statement.start)
      if (token === undefined) continue
      const expression = printedBy(statement, token)
      if (token.kind === 'print' && !expression) fail(token.start, 'A print tag holds one expression.')
      unplaced.delete(statement.start)
      outputs.set(statement, { token, expression, owner })
      for (const outer of functions) printers.add(outer)
    }
    const inner = isFunction(node) ? [...functions, node] : functions
    for (const child of childrenOf(node)) visit(child, inner)
  }
  visit(program, [])

  for (const token of unplaced.values()) fail(token.start, 'Output can stand only where a statement can.')
  return { source, tokens, code, program, outputs, printers, firstAwait, props }
}

function isOutput(token: Token): boolean {
  return token.kind === 'text' || token.kind === 'print'
}

/** Text becomes `;` and a print becomes `{(…)}`, each padded to its own length. No position needs a map. */
function toJavaScript(tokens: readonly Token[]): string {
  const pieces: string[] = []
  let length = 0
  const put = (offset: number, piece: string): void => {
    pieces.push(' '.repeat(offset - length), piece)
    length = offset + piece.length
  }
  for (const [index, token] of tokens.entries()) {
    if (token.kind === 'text') put(token.start, ';'.padEnd(token.body.length))
    if (token.kind === 'print') {
      put(token.start, '{(')
      put(token.bodyStart, token.body.trimEnd().replace(/;$/, ''))
      put(token.end - 2, ')}')
    }
    if (token.kind === 'code') {
      put(token.bodyStart, token.body)
      put(token.end - 2, continues(token, tokens[index + 1]) ? '\n' : ';')
    }
  }
  return pieces.join('')
}

function parseProgram(source: Source, code: string): Program {
  try {
    return acorn().parse(code, GRAMMAR)
  } catch (error) {
    const { offset, reason } = readSyntaxError(error)
    const open = offset >= code.length ? lastUnclosedBracket(code) : undefined
    if (open !== undefined) {
      throw errorAt(source, open, 'TEMPLATE_SYNTAX', `This "${code[open]}" is never closed.`)
    }
    const found = /^(?:\?>|[\w$]+|\S)/.exec(source.text.slice(offset, offset + 40))?.[0]
    const hint = found === '?>' ? ' The code before it is not complete.' : ''
    const detailed = reason === 'Unexpected token' && found ? `Unexpected "${found}"` : reason
    throw errorAt(source, offset, 'TEMPLATE_SYNTAX', `${detailed}.${hint}`)
  }
}

function lastUnclosedBracket(code: string): number | undefined {
  const open: number[] = []
  for (const { type, start } of acorn().tokenizer(code, GRAMMAR)) {
    if (['{', '${', '(', '['].includes(type.label)) open.push(start)
    if (['}', ')', ']'].includes(type.label)) open.pop()
  }
  return open.at(-1)
}

function printedBy(statement: AnyNode, token: Token): Expression | undefined {
  if (statement.type !== 'BlockStatement' || statement.end !== token.end) return undefined
  const [only, extra] = statement.body
  return only?.type === 'ExpressionStatement' && !extra ? only.expression : undefined
}

function awaits(node: AnyNode): boolean {
  if (node.type === 'VariableDeclaration') return node.kind === 'await using'
  return node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)
}

function reasonToRefuse(node: AnyNode, owner: FunctionNode | undefined): string | undefined {
  const isImportMeta = node.type === 'MetaProperty' && node.meta.name === 'import'
  if (isImportMeta || /^(?:Import|Export)/.test(node.type)) {
    return 'A template cannot import or export. Pass what it needs as a local or a helper.'
  }
  if (node.type === 'ReturnStatement' && node.argument && !owner) {
    return 'A template returns no value. Print it with <?= … ?>, and stop with a bare "return".'
  }
  return undefined
}
