import { RouterError, show } from '../errors.js'
import { PathWriter, type UrlParams } from '../match/url.js'
import type { Definition } from './registry.js'

/** The named routes. One name may stand for several patterns, if they lead to one handler, or for several methods. */
export class NamedRoutes {
  readonly #routes = new Map<string, { first: Definition; writers: Map<string, PathWriter> }>()

  constructor(definitions: Definition[]) {
    for (const definition of definitions) {
      const { name, pattern, handler } = definition
      if (name === undefined) continue
      const route = this.#routes.get(name) ?? { first: definition, writers: new Map() }
      this.#routes.set(name, route)
      if (route.writers.has(pattern)) continue
      if (route.first.handler !== handler) {
        const message = `The name ${show(name)} is given to both ${route.first.pattern} and ${pattern}.`
        throw new RouterError('ROUTER_DUPLICATE_ROUTE', message)
      }
      route.writers.set(pattern, new PathWriter(pattern))
    }
  }

  /** Of several patterns, the one that holds most of the params is used. */
  path(name: string, params: UrlParams): string {
    const route = this.#routes.get(name)
    if (route === undefined) {
      const known = [...this.#routes.keys()].join(', ') || 'none'
      throw new RouterError('ROUTER_INVALID_URL', `No route is named ${show(name)}. The names are: ${known}.`)
    }
    return [...route.writers.values()]
      .reduce((best, writer) => (writer.uses(params) > best.uses(params) ? writer : best))
      .write(params)
  }
}
