import type { RouteInfo } from '../request/context-types.js'
import { openApiError } from './components.js'
import { type PathParam, paramsOf, templatesOf, writePath } from './paths.js'

/** One method on one OpenAPI path, and the route that answers it. */
export interface Operation {
  route: RouteInfo
  method: string
  path: string
  params: PathParam[]
  /** The names of the params in `path`, which another route may have chosen. */
  names: string[]
  id: string | undefined
}

/** The methods that OpenAPI 3.1 can describe, and those that are listed for a route of `'*'`. */
const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']
const ANY_METHOD = ['get', 'post', 'put', 'patch', 'delete']

export function operationsOf(routes: readonly RouteInfo[]): Operation[] {
  // OpenAPI takes `/a/{id}` and `/a/{slug}` for one path, so the first route names the params for all.
  const namesByShape = new Map<string, string[]>()
  const chosen = new Map<string, { operation: Operation; rank: number }>()
  for (const route of routes.filter(({ meta }) => !meta?.hidden)) {
    const methods =
      route.method === '*' ? ANY_METHOD : METHODS.filter((name) => name === route.method.toLowerCase())
    const templates = templatesOf(route.pattern)
    // As in the matcher, a named method wins over '*', and a route without optional segments over one with them.
    const rank = (route.method === '*' ? 2 : 0) + (templates.length > 1 ? 1 : 0)
    for (const template of templates) {
      const shape = writePath(template)
      const params = paramsOf(template)
      const names = namesByShape.get(shape) ?? params.map(({ name }) => (name === '*' ? '_rest' : name))
      namesByShape.set(shape, names)
      for (const method of methods) {
        const path = writePath(template, names)
        const rival = chosen.get(`${method} ${path}`)
        if (rival?.rank === rank && rival.operation.route !== route) {
          throw openApiError(
            `OpenAPI cannot tell ${route.method} ${route.pattern} from ${rival.operation.route.pattern}: ` +
              `both are ${path}. Set meta.hidden on one.`,
          )
        }
        if (rival !== undefined && rival.rank <= rank) continue
        const id = route.meta?.operationId ?? route.name
        chosen.set(`${method} ${path}`, { operation: { route, method, path, params, names, id }, rank })
      }
    }
  }
  return withUniqueIds([...chosen.values()].map(({ operation }) => operation))
}

/** A route with several methods or paths has one name. The operations after its first get a number. */
function withUniqueIds(operations: Operation[]): Operation[] {
  const given = new Set(operations.map(({ id }) => id))
  const used = new Set<string>()
  return operations.map((operation) => {
    if (operation.id === undefined) return operation
    let { id } = operation
    for (let count = 2; used.has(id) || (id !== operation.id && given.has(id)); count++)
      id = `${operation.id}${count}`
    used.add(id)
    return { ...operation, id }
  })
}
