import type { AnyNode, Identifier } from 'acorn'
import { childrenOf, isFunction } from '../parse/syntax.js'
import type { Draft } from './draft.js'
import { ancestorsOf, callOf, type EjsView, memberOf, usesOf } from './ejs-view.js'
import { asProperty, wordBehind } from './reserved-words.js'

/** One variable that a view declares. */
interface Declaration {
  readonly id: Identifier
  /** The declarator, function, class or catch clause. */
  readonly node: AnyNode
  /** The node within which it can be seen. */
  readonly scope: AnyNode
  readonly isHoisted: boolean
}

const BLOCK_SCOPE = /^(?:Program|BlockStatement|For(?:In|Of)?Statement|SwitchStatement)$/
const BUILT_INS = ['content', 'block', 'layout', 'partial', 'raw', 'attrs']
/** The names that converted code calls. */
const NEEDED = ['partial', 'raw', 'escapeHtml']

/** Makes up for the `with (locals)` block and the sloppy mode in which EJS runs a view. */
export function convertVariables(draft: Draft): void {
  const { view } = draft
  const assigned = assignedLocals(view)
  if (assigned.length > 0) draft.prologue = `var { ${assigned.map(asProperty).join(', ')} } = locals`
  renameReservedWords(draft)

  for (const use of usesOf(view, ...BUILT_INS)) {
    const { node } = use
    if (!callOf(view, node) && !assigned.includes(node.name)) draft.replaceName(use, `locals.${node.name}`)
  }
  for (const use of usesOf(view, 'escapeFn')) draft.replaceName(use, 'escapeHtml')
  for (const { node } of usesOf(view, '__append', '__output', '__line', 'rethrow')) {
    draft.note(node.start, `${node.name} is internal to EJS. Print with <?= … ?>.`)
  }
  noteDifferences(draft, assigned)
}

/** Lists the code that works in EJS, and fails or gives another value in a template. */
function noteDifferences(draft: Draft, assigned: readonly string[]): void {
  const { view } = draft
  for (const { id, node } of declarationsOf(view)) {
    if (NEEDED.includes(id.name))
      draft.note(id.start, `This variable hides the built-in ${id.name}(). Rename it.`)
    if (node.type === 'FunctionDeclaration' && node.id === id && usesOf(view, id.name).length > 0) {
      draft.note(
        id.start,
        `${id.name}() is used outside the block that declares it. Move it out of the block.`,
      )
    }
  }
  for (const use of usesOf(view, ...NEEDED).filter(({ node }) => !callOf(view, node))) {
    const { name, start } = use.node
    draft.note(start, `A local named ${name} hides the built-in ${name}(). Rename it.`)
  }
  for (const node of view.parents.keys()) {
    if (node.type !== 'ThisExpression') continue
    const isBound = ancestorsOf(view, node).some(({ type }) => /^(?:Function|Class)/.test(type))
    if (!isBound) draft.note(node.start, '"this" is undefined in a template. Pass the value as a local.')
  }
  for (const { node } of usesOf(view, 'locals')) {
    const member = memberOf(view, node)
    if (member === undefined) continue
    const { name } = member
    const parent = view.parents.get(member.node)
    if (parent?.type === 'AssignmentExpression' && parent.left === member.node) {
      if (usesOf(view, name).length === 0) continue
      draft.note(
        node.start,
        `Setting locals.${name} does not change ${name} in this file. Read locals.${name}.`,
      )
    } else if (assigned.includes(name) && isAssignedBefore(view, name, node)) {
      draft.note(node.start, `Setting ${name} does not change locals.${name}. Read ${name}.`)
    }
  }
}

function isAssignedBefore(view: EjsView, name: string, place: AnyNode): boolean {
  return variablesIn(view).some((variable) => {
    const parent = view.parents.get(variable) as AnyNode
    if (variable.name !== name || parent.end > place.start || parent.start !== variable.start) return false
    return /^(?:AssignmentExpression|UpdateExpression|VariableDeclarator)$/.test(parent.type)
  })
}

function renameReservedWords(draft: Draft): void {
  const { view } = draft
  for (const node of variablesIn(view)) {
    const word = wordBehind(node.name)
    if (word === undefined) continue
    const isShorthand = ancestorsOf(view, node).some(
      (one) => one.type === 'Property' && one.shorthand && one.start === node.start,
    )
    draft.replace(node, isShorthand ? asProperty(node.name) : `${word}_`)
  }
}

const assignedLocalsByView = new WeakMap<EjsView, string[]>()

/**
 * The variables that must start with the value of the local of their name: those that are assigned and never
 * declared, and each `var` that may be read before it is set, as in `var title = title || 'Home'`.
 */
export function assignedLocals(view: EjsView): string[] {
  const names = assignedLocalsByView.get(view) ?? findAssignedLocals(view)
  assignedLocalsByView.set(view, names)
  return names
}

function findAssignedLocals(view: EjsView): string[] {
  const undeclared = view.names
    .filter(({ node, use }) => use === 'write' || wordBehind(node.name))
    .map(({ node }) => node.name)
  const vars = declarationsOf(view).filter(
    ({ node, scope, isHoisted }) =>
      isHoisted && node.type === 'VariableDeclarator' && scope.type === 'Program',
  )
  const variables = variablesIn(view)
  const mayBeUnset = (name: string): boolean => {
    const own = vars.filter(({ id }) => id.name === name)
    return variables.some(
      (use) => use.name === name && !own.some((one) => one.id === use || isSetAt(view, one, use)),
    )
  }
  const names = [...new Set(vars.map(({ id }) => id.name))]
  return [...new Set([...undeclared, ...names.filter(mayBeUnset)])]
}

/** The names of the view's own variables that code at `place` can read. */
export function variablesAt(view: EjsView, place: AnyNode): string[] {
  const around = ancestorsOf(view, place)
  return declarationsOf(view)
    .filter(({ id, scope, isHoisted }) => around.includes(scope) && (isHoisted || id.start < place.start))
    .map(({ id }) => id.name)
}

function isSetAt(view: EjsView, { node }: Declaration, use: AnyNode): boolean {
  const holder = ancestorsOf(view, node)[1] as AnyNode
  const hasValue = (node.type === 'VariableDeclarator' && node.init) || /^For(?:In|Of)/.test(holder.type)
  return Boolean(hasValue) && use.start >= node.end && use.end <= holder.end
}

/** Every identifier that names a variable, and not a property. */
function variablesIn(view: EjsView): Identifier[] {
  return [...view.parents].flatMap(([node, parent]) => {
    if (node.type !== 'Identifier') return []
    const isProperty = parent.type === 'MemberExpression' && parent.property === node && !parent.computed
    const isKey = parent.type === 'Property' && parent.key === node && !parent.computed
    return isProperty || isKey ? [] : node
  })
}

function declarationsOf(view: EjsView): Declaration[] {
  return [...view.parents].flatMap(([node, parent]) => {
    const declare = (
      pattern: AnyNode | null | undefined,
      scope: AnyNode,
      isHoisted: boolean,
    ): Declaration[] => identifiersIn(pattern).map((id) => ({ id, node, scope, isHoisted }))
    const nearest = (isScope: (one: AnyNode) => boolean): AnyNode =>
      ancestorsOf(view, node).find(isScope) ?? view.parsed.program
    const block = (): AnyNode => nearest(({ type }) => BLOCK_SCOPE.test(type))

    if (node.type === 'VariableDeclarator') {
      const isVar = parent.type === 'VariableDeclaration' && parent.kind === 'var'
      return declare(node.id, isVar ? nearest(isFunction) : block(), isVar)
    }
    if (node.type === 'CatchClause') return declare(node.param, node, false)
    if (node.type === 'ClassDeclaration') return declare(node.id, block(), false)
    if (!isFunction(node)) return []
    const own = node.type === 'FunctionDeclaration' ? declare(node.id, block(), true) : []
    return [...own, ...node.params.flatMap((parameter) => declare(parameter, node, false))]
  })
}

function identifiersIn(pattern: AnyNode | null | undefined): Identifier[] {
  if (!pattern) return []
  if (pattern.type === 'Identifier') return [pattern]
  if (pattern.type === 'Property') return identifiersIn(pattern.value)
  if (pattern.type === 'AssignmentPattern') return identifiersIn(pattern.left)
  return childrenOf(pattern).flatMap(identifiersIn)
}
