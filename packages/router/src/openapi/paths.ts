import type { Param, Part } from '../match/constraint.js'
import { canonicalSegment } from '../match/path.js'
import { isOptional, parsePattern, type Segment } from '../match/pattern.js'

export interface PathParam extends Pick<Param, 'name' | 'source'> {
  wildcard?: boolean
}

/** Literal text and params, in order. */
export type Template = (string | PathParam)[]

/** OpenAPI has no optional path params, so a pattern gives one template for each way to fill it, shortest first. */
export function templatesOf(pattern: string): Template[] {
  const segments = parsePattern(pattern)
  const optional = segments.filter(isOptional)
  // Optional segments are filled from the left.
  return Array.from({ length: optional.length + 1 }, (_, kept) =>
    segments.filter((segment) => optional.indexOf(segment) < kept),
  ).flatMap((kept) =>
    kept.reduce<Template[]>(
      (heads, segment) => heads.flatMap((head) => formsOf(segment).map((form) => [...head, '/', ...form])),
      [[]],
    ),
  )
}

function formsOf(segment: Segment): Template[] {
  if (segment.kind === 'fixed') return [[escapeText(segment.text)]]
  if (segment.kind !== 'constrained') return [[{ name: segment.name, wildcard: segment.kind === 'rest' }]]
  const optional: Part[] = segment.params.filter((param) => param.optional)
  return Array.from({ length: optional.length + 1 }, (_, kept) =>
    segment.parts
      .filter((part) => optional.indexOf(part) < kept)
      .map((part) => (typeof part === 'string' ? escapeText(part) : part)),
  ).filter((form) => form.length > 0)
}

/** Braces are escaped too, or they would be read as a param. */
function escapeText(text: string): string {
  return canonicalSegment(text).replace(/[^\w!$%&'()*+,.:;=@~-]+/g, encodeURIComponent)
}

export function paramsOf(template: Template): PathParam[] {
  return template.filter((part) => typeof part !== 'string')
}

/** Writes a template with these names for its params. Without names, it gives the template's shape. */
export function writePath(template: Template, names: readonly string[] = []): string {
  let index = 0
  return (
    template.map((part) => (typeof part === 'string' ? part : `{${names[index++] ?? ''}}`)).join('') || '/'
  )
}
