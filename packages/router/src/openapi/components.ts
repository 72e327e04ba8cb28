import type { Schema } from '../body/schema.js'
import { RouterError } from '../errors.js'
import {
  alternatives,
  type Direction,
  type JsonSchema,
  pointerKeys,
  toJsonSchema,
} from '../schema/json-schema.js'
import type { OpenApiOptions } from './types.js'

const SCHEMAS = '#/components/schemas/'
/** Keywords whose values are data, and those whose keys are names rather than keywords. */
const DATA = ['const', 'default', 'enum', 'example', 'examples']
const MAPS = ['properties', 'patternProperties', 'dependentSchemas', '$defs', 'definitions']

/** Converts schemas, and collects the definitions that they refer to as the document's `components.schemas`. */
export class Components {
  readonly schemas: Record<string, object>
  readonly #convert: OpenApiOptions['toJsonSchema']
  readonly #converted = { input: new Map<object, JsonSchema>(), output: new Map<object, JsonSchema>() }

  constructor(options: OpenApiOptions) {
    this.schemas = { ...options.components?.schemas }
    this.#convert = options.toJsonSchema
  }

  /** `subject` names the schema and its route, for errors. */
  describe(subject: string, schema: Schema<unknown>, direction: Direction): JsonSchema {
    const known = this.#converted[direction]
    const described = known.get(schema) ?? this.#hoist(this.#toJson(subject, schema, direction))
    known.set(schema, described)
    return described
  }

  /** Lists what a described schema is made of. */
  alternatives(node: unknown): JsonSchema[] {
    return alternatives({ components: { schemas: this.schemas } }, node)
  }

  /** Adds a schema, and returns a reference to it. */
  define(name: string, schema: JsonSchema): JsonSchema {
    return this.#hoist({ $ref: `#/$defs/${name}`, $defs: { [name]: schema } })
  }

  #toJson(subject: string, schema: Schema<unknown>, direction: Direction): JsonSchema {
    let json: object | undefined
    try {
      json = this.#convert?.(schema, direction) ?? toJsonSchema(schema, direction)
    } catch (cause) {
      throw unconvertible(subject, String((cause as Error | undefined)?.message ?? cause), cause)
    }
    if (json === undefined)
      throw unconvertible(subject, 'its library does not implement Standard JSON Schema')
    return json as JsonSchema
  }

  /** In the document, `#` is no longer the schema's own root. So its definitions move, and its references follow. */
  #hoist({ $schema: _, $defs, definitions, ...root }: JsonSchema): JsonSchema {
    const moved = new Map<string | undefined, unknown>(
      Object.entries({ ...(definitions as object), ...($defs as object) }),
    )
    const targetOf = (ref: string): [name: string | undefined, rest: string[]] => {
      const [first, name] = pointerKeys(ref)
      const isDefinition = first === '$defs' || first === 'definitions'
      return [isDefinition ? name : undefined, ref.split('/').slice(isDefinition ? 3 : 1)]
    }
    // A root that refers to itself needs a name too. Its key is undefined.
    mapRefs([root, ...moved.values()], (ref) => {
      if (targetOf(ref)[0] === undefined) moved.set(undefined, root)
      return ref
    })

    const attempts = new Map([...moved.keys()].map((key) => [key, 1]))
    const nameOf = (key: string | undefined): string => {
      const base = key === undefined || key.startsWith('__schema') ? 'Schema' : key.replace(/[^\w.-]/g, '_')
      return attempts.get(key) === 1 ? base : `${base}${attempts.get(key)}`
    }
    const rewrite = (node: unknown): JsonSchema =>
      mapRefs(node, (ref) => {
        const [key, rest] = targetOf(ref)
        return [SCHEMAS + nameOf(key), ...rest].join('/')
      }) as JsonSchema
    // One name may stand for two schemas, such as the input and the output of one. The later gets a number.
    for (;;) {
      const placed = new Map<string, object>()
      const clash = [...moved].find(([key, node]) => {
        const name = nameOf(key)
        const schema = rewrite(node)
        const taken = placed.get(name) ?? (Object.hasOwn(this.schemas, name) ? this.schemas[name] : undefined)
        placed.set(name, schema)
        return taken !== undefined && JSON.stringify(taken) !== JSON.stringify(schema)
      })
      if (clash === undefined) {
        Object.assign(this.schemas, Object.fromEntries(placed))
        return moved.has(undefined) ? { $ref: SCHEMAS + nameOf(undefined) } : rewrite(root)
      }
      attempts.set(clash[0], (attempts.get(clash[0]) as number) + 1)
    }
  }
}

/** Copies a schema, with each reference into it replaced. */
function mapRefs(node: unknown, replace: (ref: string) => string, isMap = false): unknown {
  if (Array.isArray(node)) return node.map((item) => mapRefs(item, replace))
  if (typeof node !== 'object' || node === null) return node
  return Object.fromEntries(
    Object.entries(node).map(([key, value]) => {
      if (isMap) return [key, mapRefs(value, replace)]
      if (key === '$ref' && /^#(?:$|\/(?!components\/))/.test(value)) return [key, replace(value)]
      return [key, DATA.includes(key) ? value : mapRefs(value, replace, MAPS.includes(key))]
    }),
  )
}

function unconvertible(subject: string, reason: string, cause?: unknown): RouterError {
  return openApiError(
    `${subject} cannot be converted to JSON Schema: ${reason.replace(/\.$/, '')}. ` +
      'Change the schema, convert it with the toJsonSchema option, or set meta.hidden on the route.',
    cause,
  )
}

export function openApiError(message: string, cause?: unknown): RouterError {
  return new RouterError('ROUTER_OPENAPI', message, cause === undefined ? undefined : { cause })
}
