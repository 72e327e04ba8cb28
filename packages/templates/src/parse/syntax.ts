import { createRequire } from 'node:module'
import type * as Acorn from 'acorn'
import type { AnyNode } from 'acorn'

export type FunctionNode = Extract<AnyNode, { params: unknown }>

/** Templates are strict code that may `await` and `return` at the top. */
export const GRAMMAR = {
  ecmaVersion: 'latest',
  sourceType: 'module',
  allowReturnOutsideFunction: true,
  allowHashBang: false,
} satisfies Acorn.Options

let loaded: typeof Acorn | undefined

/** The parser, loaded at the first compile so that an app without views never pays for it. */
export function acorn(): typeof Acorn {
  loaded ??= requireAcorn()
  return loaded
}

function requireAcorn(): typeof Acorn {
  try {
    // Bundlers follow this call. Outside a bundle, an ES module has no `require`.
    return require('acorn')
  } catch {
    return createRequire(import.meta.url)('acorn')
  }
}

/** The offset and the words of one of acorn's errors. Any other error is thrown again. */
export function readSyntaxError(error: unknown): { offset: number; reason: string } {
  if (!(error instanceof SyntaxError && 'pos' in error)) throw error
  return { offset: error.pos as number, reason: error.message.replace(/ \(\d+:\d+\)$/, '') }
}

export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = []
  for (const value of Object.values(node)) {
    if (!Array.isArray(value)) {
      if (isNode(value)) children.push(value)
    } else for (const item of value) if (isNode(item)) children.push(item)
  }
  return children
}

export function isFunction(node: AnyNode): node is FunctionNode {
  return 'params' in node
}

/** The statements that a node holds in a list, if it is of such a kind. */
export function statementsOf(node: AnyNode): AnyNode[] | undefined {
  if (node.type === 'SwitchCase') return node.consequent
  return node.type === 'Program' || node.type === 'BlockStatement' ? node.body : undefined
}

export function isCallOf(node: AnyNode, name: string): boolean {
  return node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === name
}

function isNode(value: unknown): value is AnyNode {
  return typeof (value as AnyNode | null | undefined)?.type === 'string'
}

/** A node and all the nodes below it. */
export function descendantsOf(node: AnyNode): AnyNode[] {
  return [node, ...childrenOf(node).flatMap(descendantsOf)]
}
