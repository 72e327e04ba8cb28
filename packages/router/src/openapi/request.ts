import { ignore, isThenable } from '../awaitable.js'
import type { Schema } from '../body/schema.js'
import type { RouteInfo } from '../request/context-types.js'
import type { JsonSchema } from '../schema/json-schema.js'
import type { Components } from './components.js'
import type { PathParam } from './paths.js'

interface Field {
  schema: JsonSchema
  required: boolean
}

const FILE = { type: 'string', format: 'binary', contentMediaType: 'application/octet-stream' }

/** Returns the OpenAPI Parameter Objects of a route. `names` are the names that its params have in the path. */
export function parametersOf(
  route: RouteInfo,
  params: readonly PathParam[],
  names: readonly string[],
  components: Components,
): object[] {
  const described = (part: 'params' | 'query' | 'headers'): JsonSchema | undefined => {
    const schema = route.schema?.[part]
    return (
      schema && components.describe(`schema.${part} of ${route.method} ${route.pattern}`, schema, 'input')
    )
  }
  const typed = fieldsOf(described('params'), components)
  const inPath = params.map(({ name, source, wildcard }, index) => {
    const schema = typed.get(name)?.schema ?? { type: 'string' }
    const pattern = source !== undefined && schema.type === 'string' ? { pattern: `^(?:${source})$` } : {}
    const description = schema.description ?? (wildcard ? 'The rest of the path.' : undefined)
    return { name: names[index], in: 'path', required: true, description, schema: { ...pattern, ...schema } }
  })

  const parameters = (place: string, whole: JsonSchema | undefined): object[] =>
    [...fieldsOf(whole, components)].map(([name, { schema, required }]) => ({
      name,
      in: place,
      required,
      description: schema.description,
      deprecated: schema.deprecated,
      // The router reads `filter[tag]=a` as an object.
      ...(place === 'query' && isObject(schema, components) && { style: 'deepObject', explode: true }),
      schema,
    }))
  const query = described('query')
  const inQuery = parameters('query', query)
  // A record has no names to list. As an exploded object, each of its keys is a name in the query.
  if (inQuery.length === 0 && components.alternatives(query).some((node) => node.additionalProperties)) {
    inQuery.push({ name: 'query', in: 'query', style: 'form', explode: true, schema: query })
  }
  return [...inPath, ...inQuery, ...parameters('header', described('headers'))]
}

function isObject(schema: JsonSchema, components: Components): boolean {
  return components.alternatives(schema).some(({ type }) => type === 'object')
}

/** The properties of an object schema. In a union, one is required only if each branch requires it. */
function fieldsOf(whole: JsonSchema | undefined, components: Components): Map<string, Field> {
  const nodes = components.alternatives(whole).filter(({ properties }) => properties !== undefined)
  const quantifier = whole?.allOf === undefined ? 'every' : 'some'
  const names = new Set(nodes.flatMap(({ properties = {} }) => Object.keys(properties)))
  return new Map(
    [...names].map((name) => {
      const all = nodes.map(({ properties }) => properties?.[name]).filter((schema) => schema !== undefined)
      const [first = {}, ...others] = new Map(all.map((schema) => [JSON.stringify(schema), schema])).values()
      const combined = { [quantifier === 'every' ? 'anyOf' : 'allOf']: [first, ...others] }
      const required = nodes[quantifier]((node) => node.required?.includes(name))
      return [name, { schema: others.length === 0 ? first : combined, required }]
    }),
  )
}

/** Returns the OpenAPI Request Body Object of a route, if it takes a body. */
export function requestBodyOf(route: RouteInfo, components: Components): object | undefined {
  const { requestBody, uploads = {} } = route.meta ?? {}
  if (requestBody !== undefined) return requestBody
  const body = route.schema?.body
  const fields = body && components.describe(`schema.body of ${route.method} ${route.pattern}`, body, 'input')
  const names = Object.keys(uploads)
  const requiredNames = names.filter((name) => uploads[name]?.required)
  const required = requiredNames.length > 0 || (body !== undefined && !acceptsNoBody(body))
  if (names.length === 0) {
    const type = fields && holdsFile(fields, components) ? 'multipart/form-data' : 'application/json'
    return fields && { required, content: { [type]: { schema: fields } } }
  }
  const properties = Object.fromEntries(
    Object.entries(uploads).map(([name, { multiple, description }]) => [
      name,
      { ...(multiple ? { type: 'array', items: FILE } : FILE), description },
    ]),
  )
  // One object where possible, since reference pages show it as one form, and it may forbid other properties.
  const [only, ...others] = components.alternatives(fields ?? { type: 'object' })
  const schema =
    only?.type === 'object' && others.length === 0
      ? {
          ...only,
          properties: { ...only.properties, ...properties },
          required: [...(only.required ?? []), ...requiredNames],
        }
      : { allOf: [fields, { type: 'object', properties, required: requiredNames }] }
  return { required, content: { 'multipart/form-data': { schema } } }
}

function holdsFile(schema: unknown, components: Components, seen = new Set<JsonSchema>()): boolean {
  return components.alternatives(schema).some((node) => {
    if (seen.has(node)) return false
    seen.add(node)
    const children = [node.items, ...Object.values(node.properties ?? {})]
    return node.format === 'binary' || children.some((child) => holdsFile(child, components, seen))
  })
}

/** JSON Schema has no word for a value that is absent, so the schema itself is asked. */
function acceptsNoBody(schema: Schema<unknown>): boolean {
  try {
    const outcome = schema['~standard'].validate(undefined)
    if (!isThenable(outcome)) return outcome.issues === undefined
    outcome.then(ignore, ignore)
  } catch {
    // A schema that throws for it does not accept it.
  }
  return false
}
