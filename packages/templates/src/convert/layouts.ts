import { posix } from 'node:path'
import type { AnyNode, CallExpression } from 'acorn'
import { fixedText } from '../context/expressions.js'
import { type Draft, quote } from './draft.js'
import { callOf, type EjsView, memberOf, usesOf } from './ejs-view.js'
import type { ViewFolder } from './view-folder.js'

/** Converts what express-ejs-layouts and ejs-mate add to EJS. */
export function convertLayouts(draft: Draft, folder: ViewFolder): void {
  convertSections(draft)
  convertSectionReads(draft, folder)
  for (const call of callsOf(draft.view, 'layout')) convertLayoutCall(draft, call, folder)
  for (const call of callsOf(draft.view, 'block')) convertBlockCall(draft, call)
}

/** Whether a view prints the `body` that both libraries give to a layout. */
export function isLayout(view: EjsView): boolean {
  return usesOf(view, 'body').length > 0 && /<%-\s*body[\s;]*[-_]?%>/.test(view.source.text)
}

function callsOf(view: EjsView, name: string): CallExpression[] {
  return usesOf(view, name).flatMap(({ node }) => callOf(view, node) ?? [])
}

function fixedName({ arguments: [first] }: CallExpression): string | undefined {
  return first && fixedText(first)
}

function sectionNames(folder: ViewFolder): string[] {
  return [...folder.views.values()].flatMap((view) =>
    callsOf(view, 'contentFor').flatMap((call) => fixedName(call) ?? []),
  )
}

/** A section of express-ejs-layouts runs from its `contentFor` to the next one, or to the end of the view. */
function convertSections(draft: Draft): void {
  const { view } = draft
  const { program, outputs } = view.parsed
  for (const call of callsOf(view, 'contentFor')) {
    const output = program.body.map((node) => outputs.get(node)).find((one) => one?.expression === call)
    const name = fixedName(call)
    if (output === undefined || name === undefined) {
      draft.note(call.start, "Put this section in a block: <?js block('name', () => { ?> … <?js }) ?>.")
      continue
    }
    const opening = name === 'body' ? '' : `block(${quote(name)}, () => {`
    draft.statements.set(output.token.start, [draft.epilogue, opening].filter(Boolean).join('; '))
    draft.epilogue = opening && '})'
  }
}

function convertSectionReads(draft: Draft, folder: ViewFolder): void {
  const { view } = draft
  const read = (name: string): string =>
    `content(${quote(name)}) ?? locals[${quote(name)}]`.replace(/\['(\w+)'\]$/, '.$1')
  for (const call of callsOf(view, 'defineContent')) {
    const name = fixedName(call)
    if (name === undefined) draft.note(call.start, 'Read this section with content(name).')
    else draft.replace(call, `(${read(name)} ?? '')`)
  }
  const layouts = [...folder.views.values()].filter(isLayout)
  if (!layouts.some(({ path }) => folder.reachableFrom(path).includes(view))) return

  const sections = sectionNames(folder).filter((name) => name !== 'body')
  for (const use of usesOf(view, ...sections)) {
    if (use.use !== 'write') draft.replaceName(use, `(${read(use.node.name)})`)
  }
  for (const { node } of usesOf(view, 'locals')) {
    const member = memberOf(view, node)
    if (member && sections.includes(member.name)) draft.replace(member.node, `(${read(member.name)})`)
  }
  for (const { node } of usesOf(view, 'script', 'style', 'meta')) {
    if (sections.includes(node.name)) continue
    const remedy = `Put them in block('${node.name}', …) in each view, and print content('${node.name}') here.`
    draft.note(node.start, `Nothing extracts <${node.name}> elements from a view. ${remedy}`)
  }
}

/** ejs-mate finds a layout from the views folder, whichever view names it. */
function convertLayoutCall(draft: Draft, { arguments: [first] }: CallExpression, folder: ViewFolder): void {
  if (first === undefined || (first.type === 'Literal' && first.value === false)) return
  const given = first.type === 'Literal' && first.value === true ? 'layout' : fixedText(first)
  if (given === undefined) {
    const rule = `It counts from the views folder, with no "/" before it and no "${folder.extension}".`
    draft.note(first.start, `The name of this layout is computed. ${rule}`)
    return
  }
  const name = folder.withoutExtension(posix.join('.', given))
  const path = name + folder.extension
  if (!folder.has(path)) draft.note(first.start, `There is no layout "${given}" in the folder.`)
  draft.replace(first, quote(folder.has(path) ? folder.nameOf(path) : name))
}

/** The `block` of ejs-mate takes HTML as a string, and returns an object that holds the block. */
function convertBlockCall(draft: Draft, call: CallExpression): void {
  const { view } = draft
  const [name, html] = call.arguments
  if (name === undefined) return
  const member = memberOf(view, call)
  const method = member && callOf(view, member.node)
  const appended = member?.name === 'append' ? method?.arguments[0] : undefined
  const addRaw = (node: AnyNode, end: number): void => {
    draft.replace({ start: name.end, end: node.start }, ', raw(')
    draft.replace({ start: node.end, end }, '))')
    if (fixedText(node) === undefined) draft.note(node.start, 'This became raw(…), so it is not escaped.')
  }
  if (html && !member) addRaw(html, call.end)
  else if (appended && method) addRaw(appended, method.end)
  else if (member === undefined || member.name === 'toString') {
    draft.replace(call.callee, '(content')
    draft.replace({ start: call.end - 1, end: call.end }, ") ?? '')")
    if (member === undefined) draft.markup.add(call)
  } else {
    draft.note(
      call.start,
      `A block has no ${member.name}(). block(name, fill) appends, and content(name) reads.`,
    )
  }
}
