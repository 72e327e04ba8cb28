import type { RouteDefinition } from '../contracts/route-definition.js'
import { isService } from '../events/route.js'
import { mainExport } from './module-loader.js'
import type { ServiceScope } from './read-routes.js'

/** A route for each service in the folder, at its name in lower case. The URL never takes part in finding a file. */
export async function autoRoutes({ modules, services }: ServiceScope): Promise<RouteDefinition[]> {
  const routes: RouteDefinition[] = []
  for (const [name, file] of modules.list(services)) {
    const service = mainExport(await modules.exportsOf(file), name)
    // The route is written with a slash, so that a service named Default does not become the catch-all.
    const path = name.toLowerCase()
    if (isService(service)) routes.push({ name: path, route: `/${path}`, class: service })
  }
  return routes
}
