import type { AnyNode, Identifier } from 'acorn'
import { errorAt } from '../errors.js'
import type { Parsed } from './3-parse.js'
import { childrenOf, isFunction } from './syntax.js'

/** A use of a name that the template does not declare: a local, a helper or a global. */
export interface FreeName {
  readonly node: Identifier
  /** `shorthand` is `{ name }`, and `constructed` is `new name.Class()`. */
  readonly use: 'read' | 'write' | 'typeof' | 'shorthand' | 'constructed'
}

interface Scope {
  readonly names: Set<string>
  readonly parent: Scope | undefined
  readonly holdsVars: boolean
}

const ALWAYS_DEFINED = ['undefined', 'NaN', 'Infinity', 'eval', 'arguments']
const OPENS_SCOPE = /^(?:BlockStatement|For(?:In|Of)?Statement|SwitchStatement|CatchClause|ClassExpression)$/

/** Stage 4: finds the free variables, in the order of the source. */
export function freeNames({ program, source }: Parsed): FreeName[] {
  const uses: (FreeName & { scope: Scope })[] = []

  const note = (node: Identifier, scope: Scope, use: FreeName['use']): void => {
    uses.push({ node: unreserved(node), scope, use })
  }

  const unreserved = (node: Identifier): Identifier => {
    if (!node.name.startsWith('$$')) return node
    throw errorAt(source, node.start, 'TEMPLATE_SYNTAX', 'Names that begin with "$$" are reserved.')
  }

  /** Declares the names of a pattern in `target`, or notes them as written if there is none. */
  const bind = (node: AnyNode | null | undefined, scope: Scope, target?: Scope): void => {
    if (!node) return
    switch (node.type) {
      case 'Identifier':
        if (target) target.names.add(unreserved(node).name)
        else note(node, scope, 'write')
        break
      case 'Property':
        if (node.computed) visit(node.key, scope)
        bind(node.value, scope, target)
        break
      case 'AssignmentPattern':
        bind(node.left, scope, target)
        visit(node.right, scope)
        break
      case 'ObjectPattern':
      case 'ArrayPattern':
      case 'RestElement':
        for (const child of childrenOf(node)) bind(child, scope, target)
        break
      default:
        visit(node, scope)
    }
  }

  const visit = (node: AnyNode, outer: Scope, use: FreeName['use'] = 'read'): void => {
    const holdsVars = isFunction(node) || node.type === 'StaticBlock'
    const scope = holdsVars || OPENS_SCOPE.test(node.type) ? newScope(outer, holdsVars) : outer

    if (isFunction(node)) {
      bind(node.id, scope, node.type === 'FunctionDeclaration' ? outer : scope)
      for (const parameter of node.params) bind(parameter, scope, scope)
      visit(node.body, newScope(scope, true))
      return
    }
    switch (node.type) {
      case 'Identifier':
        note(node, scope, use)
        break
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations) {
          bind(id, scope, node.kind === 'var' ? varScope(scope) : scope)
          if (init) visit(init, scope)
        }
        break
      case 'ClassDeclaration':
      case 'ClassExpression':
        bind(node.id, scope, scope)
        if (node.superClass) visit(node.superClass, scope)
        visit(node.body, scope)
        break
      case 'CatchClause':
        bind(node.param, scope, scope)
        visit(node.body, scope)
        break
      case 'SwitchStatement':
        visit(node.discriminant, outer)
        for (const clause of node.cases) visit(clause, scope)
        break
      case 'AssignmentExpression':
      case 'ForInStatement':
      case 'ForOfStatement':
        bind(node.left, scope)
        visit(node.right, scope)
        if ('body' in node) visit(node.body, scope)
        break
      case 'UpdateExpression':
        bind(node.argument, scope)
        break
      case 'UnaryExpression':
        visit(node.argument, scope, node.operator === 'typeof' ? 'typeof' : 'read')
        break
      case 'NewExpression':
        visit(node.callee, scope, 'constructed')
        for (const argument of node.arguments) visit(argument, scope)
        break
      case 'MemberExpression':
        visit(node.object, scope, use === 'constructed' ? use : 'read')
        if (node.computed) visit(node.property, scope)
        break
      case 'Property':
      case 'PropertyDefinition':
      case 'MethodDefinition':
        if (node.computed) visit(node.key, scope)
        if (node.value) visit(node.value, scope, 'shorthand' in node && node.shorthand ? 'shorthand' : 'read')
        break
      case 'LabeledStatement':
        visit(node.body, scope)
        break
      case 'BreakStatement':
      case 'ContinueStatement':
      case 'MetaProperty':
        break
      default:
        for (const child of childrenOf(node)) visit(child, scope)
    }
  }

  visit(program, { names: new Set(ALWAYS_DEFINED), parent: undefined, holdsVars: true })
  // Resolved last, because a declaration may come after its use.
  return uses
    .filter(({ node, scope }) => !declares(scope, node.name))
    .sort((a, b) => a.node.start - b.node.start)
}

function newScope(parent: Scope, holdsVars: boolean): Scope {
  return { names: new Set(), parent, holdsVars }
}

function varScope(scope: Scope): Scope {
  return scope.holdsVars || !scope.parent ? scope : varScope(scope.parent)
}

function declares(scope: Scope | undefined, name: string): boolean {
  return scope !== undefined && (scope.names.has(name) || declares(scope.parent, name))
}
