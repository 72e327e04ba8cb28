import { show } from '../errors.js'
import { decodeByMark, decoderFor } from './charset.js'
import { type Limits, overLimit } from './limits.js'
import { malformed } from './media-type.js'

/** A name with brackets holds a branch. Any other holds every value that was sent for it. */
type Node = Branch | string[]
interface Branch {
  children: Map<string, Node>
  /** The key that the next `[]` gets. */
  next: number
}

const BRACKETED = /^([^[]+)\[((?:[^[\]]*\]\[)*[^[\]]*)\]$/

export function parseUrlEncoded(
  bytes: Buffer,
  charset: string | undefined,
  limits: Limits,
  fallback?: string,
): Record<string, unknown> {
  const marked = decodeByMark(bytes)
  // One character per byte, since the charset applies only once the escapes are undone.
  const text = withoutFinalLineBreaks((marked === undefined ? bytes : Buffer.from(marked)).toString('latin1'))
  const decode = decoderFor(
    marked !== undefined ? 'utf-8' : (charset ?? /(?:^|&)_charset_=([\w-]+)/.exec(text)?.[1]),
    fallback,
  )
  const read = (field: string): string =>
    /[%+\x80-\xff]/.test(field) ? decode(Buffer.from(unescapeField(field), 'latin1')) : field

  const pairs: [string, string][] = []
  for (const [field] of text.matchAll(/[^&]+/g)) {
    if (pairs.length === limits.fields) throw overLimit('fields', limits.fields)
    const equals = field.indexOf('=')
    pairs.push(
      equals === -1 ? [read(field), ''] : [read(field.slice(0, equals)), read(field.slice(equals + 1))],
    )
  }
  return buildForm(pairs, limits)
}

/** A form that was saved in a file ends in a line break, or in blank lines. Those of a value would be escaped. */
function withoutFinalLineBreaks(text: string): string {
  let end = text.length
  for (let at = end - 1; at >= 0 && ' \t\r\n'.includes(text[at] as string); at--) {
    if (text[at] === '\r' || text[at] === '\n') end = at
  }
  return text.slice(0, end)
}

export function unescapeField(field: string): string {
  return field.replace(/\+|%[\da-f]{2}/gi, (found) =>
    found === '+' ? ' ' : String.fromCharCode(Number.parseInt(found.slice(1), 16)),
  )
}

/** Nests fields by the brackets in their names. A repeated name gives a list. */
export function buildForm(pairs: Iterable<[string, string]>, limits: Limits): Record<string, unknown> {
  const root: Branch = { children: new Map(), next: 0 }
  for (const [name, value] of pairs) {
    const [, head, brackets] = BRACKETED.exec(name) ?? []
    const keys = head === undefined ? [name] : [head, ...(brackets as string).split('][', limits.nesting)]
    if (keys.length > limits.nesting) throw overLimit('nesting', limits.nesting)
    if (!reachesPrototype(keys)) place(root, keys, name, value)
  }
  return toObject(root)
}

function reachesPrototype(keys: string[]): boolean {
  return keys.some(
    (key, at) => key === '__proto__' || (key === 'prototype' && keys[at - 1] === 'constructor'),
  )
}

function place(root: Branch, keys: string[], name: string, value: string): void {
  let node: Node = root
  for (const [at, written] of keys.entries()) {
    const branch = node as Branch
    const key = written === '' && at > 0 ? String(branch.next) : written
    const last = at === keys.length - 1
    node = branch.children.get(key) ?? (last ? [] : { children: new Map(), next: 0 })
    if (Array.isArray(node) !== last) {
      throw malformed(
        `The field ${show(name)} clashes with another: one name cannot be both a value and a group.`,
      )
    }
    branch.children.set(key, node)
    if (/^\d{1,9}$/.test(key)) branch.next = Math.max(branch.next, Number(key) + 1)
  }
  ;(node as string[]).push(value)
}

function toObject(branch: Branch): Record<string, unknown> {
  const object: Record<string, unknown> = {}
  for (const [key, child] of branch.children) object[key] = toValue(child)
  return object
}

/** Only the keys 0 to n with no gap make a list, so an index cannot ask for memory. */
function toValue(node: Node): unknown {
  if (Array.isArray(node)) return node.length === 1 ? node[0] : node
  const items = Array.from({ length: node.children.size }, (_, index) => node.children.get(String(index)))
  return items.every((item) => item !== undefined) ? items.map(toValue) : toObject(node)
}
