import { posix } from 'node:path'
import type { AnyNode, CallExpression } from 'acorn'
import { fixedText } from '../context/expressions.js'
import { type Draft, quote } from './draft.js'
import type { EjsView } from './ejs-view.js'
import { asProperty } from './reserved-words.js'
import { assignedLocals, variablesAt } from './variables.js'
import type { Include, ViewFolder } from './view-folder.js'

/** Turns each include into a call of `partial` that passes what the included view could see. */
export function convertIncludes(draft: Draft, folder: ViewFolder): void {
  const { view } = draft
  for (const include of folder.includesOf(view)) {
    const { node, call } = include
    const name = nameFor(draft, include, folder)
    const passed = ['...locals', ...variablesFor(draft, include, folder).map(asProperty)].join(', ')
    const locals = passed === '...locals' ? 'locals' : `{ ${passed} }`
    draft.markup.add(node)
    if (call === undefined) {
      draft.replace(node, `partial(${name}, ${locals})`)
      continue
    }
    const [first, data] = call.arguments as [AnyNode, AnyNode?]
    // Anywhere else, the code expects the string that EJS returns.
    const needsString = !isPrintedRaw(view, call)
    draft.replace(call.callee, needsString ? 'String(partial' : 'partial')
    if (name !== undefined) draft.replace(first, name)
    if (data) passBefore(draft, first, data, passed)
    else draft.replace({ start: first.end, end: first.end }, `, ${locals}`)
    if (needsString) draft.replace({ start: call.end - 1, end: call.end }, '))')
  }
}

/** The name of the partial as code, unless the view computes it. */
function nameFor(draft: Draft, { node, name, target }: Include, folder: ViewFolder): string | undefined {
  const here = posix.dirname(draft.view.path)
  if (name === undefined) {
    const start =
      here === '.' ? 'the views folder' : `the views folder, so put "${here}/" before a relative one`
    const rule = `A partial's name has no "${folder.extension}", and counts from ${start}.`
    draft.note(node.start, `The name of this include is computed. ${rule}`)
    return undefined
  }
  if (target === undefined) {
    draft.note(node.start, `There is no "${name}" in the folder. A partial must be below the views folder.`)
    return quote(folder.withoutExtension(name))
  }
  const twin = posix.join(posix.dirname(target), `_${posix.basename(target)}`)
  if (folder.has(twin)) draft.note(node.start, `partial() prefers ${twin} to ${target}. Rename one of them.`)
  return quote(folder.nameOf(target))
}

/** `<% include name %>` shares every variable. `include()` shares only those that were locals or globals. */
function variablesFor(draft: Draft, { node, call, target }: Include, folder: ViewFolder): string[] {
  const { view } = draft
  const visible = new Set([...assignedLocals(view), ...(call ? [] : variablesAt(view, node))])
  const included = folder.reachableFrom(target)
  const namesIn = ({ names }: EjsView): string[] => names.map((use) => use.node.name)
  const wanted = new Set(included.flatMap((one) => [...namesIn(one), ...assignedLocals(one)]))

  const readLater = new Set(view.names.filter((use) => use.node.start > node.end).map((use) => use.node.name))
  const shared = included
    .flatMap(({ names }) => names.filter(({ use }) => use === 'write').map((use) => use.node.name))
    .filter((name) => target !== view.path && (readLater.has(name) || (!call && visible.has(name))))
  if (shared.length > 0) {
    const list = [...new Set(shared)].join(', ')
    draft.note(
      node.start,
      `The included view assigns ${list}. A partial cannot change its caller's variables.`,
    )
  }
  const given = keysOf(call)
  return [...visible].filter((name) => (target === undefined || wanted.has(name)) && !given.includes(name))
}

function keysOf(call: CallExpression | undefined): (string | undefined)[] {
  const data = call?.arguments[1]
  if (data?.type !== 'ObjectExpression') return []
  return data.properties.map((property) => {
    if (property.type !== 'Property' || property.computed) return undefined
    return property.key.type === 'Identifier' ? property.key.name : fixedText(property.key)
  })
}

/** Merges `passed` into the include's own data, which wins. */
function passBefore(draft: Draft, name: AnyNode, data: AnyNode, passed: string): void {
  if (data.type === 'ObjectExpression') {
    const gap = /\s/.test(draft.view.source.text.charAt(data.start + 1)) ? '' : ' '
    draft.replace({ start: data.start, end: data.start + 1 }, `{ ${passed},${gap}`)
    return
  }
  const comma = draft.view.source.text.indexOf(',', name.end)
  const gap = draft.view.source.text[comma + 1] === ' ' ? 1 : 0
  draft.replace({ start: comma, end: comma + 1 + gap }, `, { ${passed}, ...`)
  draft.replace({ start: data.end, end: data.end }, ' }')
}

/** Whether the value of `node` goes straight to a `<%- %>` tag, or to an `await`, which must see the promise. */
function isPrintedRaw(view: EjsView, node: AnyNode): boolean {
  const parent = view.parents.get(node) as AnyNode
  if (parent.type === 'AwaitExpression') return true
  if (/^(?:Conditional|Logical|Sequence)Expression$/.test(parent.type)) return isPrintedRaw(view, parent)
  const output = view.parsed.outputs.get(view.parents.get(parent) as AnyNode)
  return output !== undefined && view.source.text.startsWith('<%-', output.token.start)
}
