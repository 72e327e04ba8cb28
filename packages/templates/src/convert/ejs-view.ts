import type { AnyNode } from 'acorn'
import { errorAt, type Source } from '../errors.js'
import type { Token } from '../parse/1-scan.js'
import { type Parsed, parse } from '../parse/3-parse.js'
import { type FreeName, freeNames } from '../parse/4-free-names.js'
import { acorn, childrenOf, GRAMMAR, readSyntaxError } from '../parse/syntax.js'
import { RESERVED_WORD, standInFor } from './reserved-words.js'
import { type EjsTag, type EjsToken, type Scanned, scanEjs } from './scan-ejs.js'

/** An EJS view, parsed by the compiler's own stages. Every offset is one of the EJS file. */
export interface EjsView extends Scanned {
  /** The path below the views folder, in forward slashes. */
  readonly path: string
  readonly source: Source
  readonly parsed: Parsed
  readonly names: readonly FreeName[]
  readonly parents: ReadonlyMap<AnyNode, AnyNode>
  /** Each `<% include name %>` of EJS 1 and 2, by the placeholder that stands for it in the syntax tree. */
  readonly directives: ReadonlyMap<AnyNode, string>
}

const DIRECTIVE = /^\s*include\s+['"]?([^\s('"][^\s'";]*)/

export function parseEjs(source: Source, path: string): EjsView {
  const scanned = scanEjs(source)
  const tokens = scanned.tokens.flatMap((token) => toCompilerToken(source, token) ?? [])
  const parsed = parse(source, tokens)
  const parents = new Map<AnyNode, AnyNode>()
  const link = (node: AnyNode): void => {
    for (const child of childrenOf(node)) {
      parents.set(child, node)
      link(child)
    }
  }
  link(parsed.program)

  const tags = new Map(scanned.tokens.map((token) => [token.start, token]))
  const directives = new Map<AnyNode, string>()
  for (const { token, expression } of parsed.outputs.values()) {
    const name = expression && directiveIn(source, tags.get(token.start) as EjsTag)
    if (name) directives.set(expression, name)
  }
  return { ...scanned, path, source, parsed, names: freeNames(parsed), parents, directives }
}

function directiveIn({ text }: Source, { kind, bodyStart, bodyEnd }: EjsTag): string | undefined {
  return kind === 'escaped' ? undefined : DIRECTIVE.exec(text.slice(bodyStart, bodyEnd))?.[1]
}

function toCompilerToken(source: Source, token: EjsToken): Token | undefined {
  const { start, end } = token
  if (token.kind === 'comment') return undefined
  if (token.kind === 'text') {
    return token.printed ? { kind: 'text', start, end, body: token.printed, bodyStart: start } : undefined
  }
  const { bodyStart } = token
  if (directiveIn(source, token)) return { kind: 'print', start, end, body: '0', bodyStart }
  const body = parsableCode(source, token)
  if (token.kind === 'code') return { kind: 'code', start, end, body, bodyStart }
  return body === '' ? undefined : { kind: 'print', start, end, body, bodyStart }
}

/** A tag's code without reserved words, and without a last comment, which would hide the code that follows. */
function parsableCode(source: Source, { bodyStart, bodyEnd }: EjsTag): string {
  const body = source.text.slice(bodyStart, bodyEnd)
  if (!body.includes('/') && !RESERVED_WORD.test(body)) return body.trimEnd()
  try {
    let code = ''
    for (const { type, start, end } of acorn().tokenizer(body, GRAMMAR)) {
      const text = body.slice(start, end)
      code += body.slice(code.length, start) + (type === acorn().tokTypes.name ? standInFor(text) : text)
    }
    return code
  } catch (error) {
    const { offset, reason } = readSyntaxError(error)
    throw errorAt(source, bodyStart + offset, 'TEMPLATE_SYNTAX', `${reason}.`)
  }
}

/** The call of which `node` is the function. */
export function callOf(
  view: EjsView,
  node: AnyNode,
): Extract<AnyNode, { type: 'CallExpression' }> | undefined {
  const parent = view.parents.get(node)
  return parent?.type === 'CallExpression' && parent.callee === node ? parent : undefined
}

/** The access `node.name`, if `node` is the object of one. */
export function memberOf(view: EjsView, node: AnyNode): { node: AnyNode; name: string } | undefined {
  const parent = view.parents.get(node)
  if (parent?.type !== 'MemberExpression' || parent.object !== node || parent.computed) return undefined
  return parent.property.type === 'Identifier' ? { node: parent, name: parent.property.name } : undefined
}

/** The nodes around `node`, innermost first. */
export function ancestorsOf(view: EjsView, node: AnyNode): AnyNode[] {
  const ancestors: AnyNode[] = []
  for (let parent = view.parents.get(node); parent; parent = view.parents.get(parent)) ancestors.push(parent)
  return ancestors
}

export function usesOf(view: EjsView, ...names: string[]): FreeName[] {
  return view.names.filter(({ node }) => names.includes(node.name))
}
