import type { ContextMembers } from '../contracts/context.js'

type HelperSource = Pick<ContextMembers, 'flash'> & { readonly nonce?: unknown }

const SOURCE = Symbol('context')

/**
 * A getter, since reading the nonce keeps the page out of caches. Only a template that names it pays that.
 * All requests share it: V8 keeps a getter in its old generation, so one for each would keep dead pages in memory.
 */
const NONCE: PropertyDescriptor = {
  enumerable: true,
  get(this: { [SOURCE]: HelperSource }): unknown {
    return this[SOURCE].nonce
  },
}

/** Returns what one request adds to the names that its templates see. `locals` and then `own` win over the rest. */
export function viewHelpers(
  c: HelperSource,
  locals: object | undefined,
  own?: object,
): Record<string, unknown> {
  const flash = (kind?: string): unknown => readFlash(c, kind)
  const helpers = { flash, ...locals, ...own }
  if (!('nonce' in c) || 'nonce' in helpers) return helpers
  return Object.defineProperty(Object.assign(helpers, { [SOURCE]: c }), 'nonce', NONCE)
}

/** The `flash()` of templates. */
export function readFlash({ flash }: HelperSource, kind?: string): unknown {
  return kind === undefined ? flash.all() : flash.get(kind)
}
