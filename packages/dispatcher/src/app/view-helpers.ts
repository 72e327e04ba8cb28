import type { ContextMembers } from '../contracts/context.js'

type HelperSource = Pick<ContextMembers, 'flash'> & { readonly nonce?: unknown }

/** Returns what one request adds to the names that its templates see. `locals` and then `own` win over the rest. */
export function viewHelpers(
  c: HelperSource,
  locals: object | undefined,
  own?: object,
): Record<string, unknown> {
  const flash = (kind?: string): unknown => readFlash(c, kind)
  const helpers = { flash, ...locals, ...own }
  if (!('nonce' in c) || 'nonce' in helpers) return helpers
  // A getter, since reading the nonce keeps the page out of caches. Only a template that names it pays that.
  return Object.defineProperty(helpers, 'nonce', { get: () => c.nonce, enumerable: true })
}

/** The `flash()` of templates. */
export function readFlash({ flash }: HelperSource, kind?: string): unknown {
  return kind === undefined ? flash.all() : flash.get(kind)
}
