/*
 * A query or a form cannot tell a list of one item from a single value: `tag=a` may be either.
 * Only the schema knows, so a single value is wrapped in a list wherever the schema wants one.
 */
import { type Awaitable, andThen } from '../awaitable.js'
import { type Issue, issuePath, type Schema, type ValidationResult } from '../body/schema.js'
import { alternatives, type JsonSchema, toJsonSchema } from './json-schema.js'

export type Validator = (value: unknown) => Awaitable<ValidationResult<unknown>>
type Path = readonly PropertyKey[]

/** Validates the fields of a query or a form. The fields are not changed. */
export function fieldsValidator(schema: Schema<unknown>): Validator {
  const standard = schema['~standard']
  const validate: Validator = (value) => standard.validate(value)
  const root = describe(schema)
  if (root === undefined) return (fields) => validateByTrial(validate, fields)
  const shape = new Shape(root, [root])
  return (fields) => validate(shape.fit(fields))
}

function describe(schema: Schema<unknown>): JsonSchema | undefined {
  try {
    // Only the places of lists matter here, so Zod is asked not to fail on a date or a bigint.
    return toJsonSchema(schema, 'input', { unrepresentable: 'any' })
  } catch {
    return undefined
  }
}

/** What a JSON Schema says about one place in the fields. Its children are made on demand, since it may recurse. */
class Shape {
  readonly #root: JsonSchema
  readonly #nodes: JsonSchema[]
  readonly #isList: boolean
  readonly #names: Set<string>
  /** By property name. All other names, which a client chooses, share the key undefined. */
  readonly #children = new Map<string | undefined, Shape>()
  #item: Shape | undefined

  constructor(root: JsonSchema, nodes: unknown[]) {
    this.#root = root
    this.#nodes = nodes.flatMap((node) => alternatives(root, node))
    const types = this.#nodes.flatMap(({ type }) => type ?? 'any')
    this.#isList = types.includes('array') && types.every((type) => type === 'array' || type === 'null')
    this.#names = new Set(this.#nodes.flatMap(({ properties = {} }) => Object.keys(properties)))
  }

  fit(value: unknown): unknown {
    if (isSingle(value)) return this.#isList ? [value] : value
    if (typeof value !== 'object' || value === null || this.#nodes.length === 0) return value
    if (Array.isArray(value)) {
      this.#item ??= new Shape(
        this.#root,
        this.#nodes.map(({ items }) => items),
      )
      const item = this.#item
      return value.map((each) => item.fit(each))
    }
    const fields: Record<string, unknown> = { ...value }
    for (const name in fields) fields[name] = this.#child(name).fit(fields[name])
    return fields
  }

  #child(name: string): Shape {
    const key = this.#names.has(name) ? name : undefined
    let child = this.#children.get(key)
    if (child === undefined) {
      const nodes = this.#nodes.map((node) => (key && node.properties?.[key]) || node.additionalProperties)
      child = new Shape(this.#root, nodes)
      this.#children.set(key, child)
    }
    return child
  }
}

/** For a schema that cannot describe itself: each single value that it refuses is tried again as a list. */
function validateByTrial(validate: Validator, fields: unknown): Awaitable<ValidationResult<unknown>> {
  return andThen(validate(fields), (first) => {
    const refused = pathsOf(first.issues).filter((path) => isSingle(valueAt(fields, path)))
    if (refused.length === 0) return first
    return andThen(validate(wrapped(fields, refused)), (second) => {
      // A value that is refused as a list too was wrong for another reason, which the first issue gives.
      const stillRefused = new Set(pathsOf(second.issues).map(pathKey))
      const lists = refused.filter((path) => !stillRefused.has(pathKey(path)))
      if (lists.length === refused.length) return second
      return lists.length === 0 ? first : validate(wrapped(fields, lists))
    })
  })
}

function isSingle(value: unknown): boolean {
  return typeof value === 'string' || (value as Blob | undefined)?.[Symbol.toStringTag as never] === 'File'
}

function pathsOf(issues: readonly Issue[] = []): Path[] {
  return Array.from(issues, issuePath)
}

function pathKey(path: Path): string {
  return JSON.stringify(path.map(String))
}

function valueAt(fields: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (node, key) =>
      typeof node === 'object' ? (node as Record<PropertyKey, unknown> | null)?.[key] : undefined,
    fields,
  )
}

function wrapped(fields: unknown, paths: Path[]): unknown {
  const keys = new Set(paths.map(pathKey))
  const copy = (value: unknown, path: Path): unknown => {
    if (isSingle(value)) return keys.has(pathKey(path)) ? [value] : value
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) return value.map((item, index) => copy(item, [...path, index]))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item, [...path, key])]))
  }
  return copy(fields, [])
}
