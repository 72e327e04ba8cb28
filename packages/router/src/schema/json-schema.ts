import type { Schema } from '../body/schema.js'

/** The keywords of JSON Schema that are read here. */
export interface JsonSchema {
  $ref?: string
  type?: string | string[]
  properties?: Record<string, JsonSchema>
  additionalProperties?: JsonSchema | boolean
  required?: string[]
  items?: JsonSchema
  anyOf?: JsonSchema[]
  oneOf?: JsonSchema[]
  allOf?: JsonSchema[]
  [keyword: string]: unknown
}

/** Whether a schema is described by what it accepts, or by what it produces. */
export type Direction = 'input' | 'output'

/** The Standard JSON Schema interface. */
type Converter = Record<Direction, (options: { target: string; libraryOptions?: object }) => JsonSchema>

/** Returns undefined if the schema's library has no converter, and throws if the converter does. */
export function toJsonSchema(
  schema: Schema<unknown>,
  direction: Direction,
  libraryOptions?: object,
): JsonSchema | undefined {
  const { jsonSchema } = schema['~standard'] as { jsonSchema?: Converter }
  return jsonSchema?.[direction]({ target: 'draft-2020-12', ...(libraryOptions && { libraryOptions }) })
}

/** Follows a reference such as `#/$defs/Post` from the root of its document. */
export function resolveRef(root: object, ref: string): JsonSchema | undefined {
  if (!ref.startsWith('#')) return undefined
  return pointerKeys(ref).reduce<unknown>((node, key) => (node as JsonSchema | undefined)?.[key], root) as
    | JsonSchema
    | undefined
}

export function pointerKeys(ref: string): string[] {
  return ref
    .split('/')
    .slice(1)
    .map((key) =>
      key
        .replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent)
        .replaceAll('~1', '/')
        .replaceAll('~0', '~'),
    )
}

/** Lists the schemas that `node` is made of, with references, unions and intersections opened up. */
export function alternatives(root: object, node: unknown, seen = new Set<unknown>()): JsonSchema[] {
  if (typeof node !== 'object' || node === null || seen.has(node)) return []
  seen.add(node)
  const { $ref, anyOf = [], oneOf = [], allOf = [], type, properties } = node as JsonSchema
  const parts = [...($ref === undefined ? [] : [resolveRef(root, $ref)]), ...anyOf, ...oneOf, ...allOf]
  const own = parts.length === 0 || type !== undefined || properties !== undefined ? [node as JsonSchema] : []
  return [...own, ...parts.flatMap((part) => alternatives(root, part, seen))]
}
