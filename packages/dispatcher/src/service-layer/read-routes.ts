import { Setting } from '../config/setting.js'
import { fromCode } from '../config/source.js'
import { isTree } from '../config/tree.js'
import type { RouteDefinition, RouteParameters } from '../contracts/route-definition.js'
import type { ServiceClass } from '../contracts/service.js'
import { isService, ROUTE_TYPES } from '../events/route.js'
import type { ModuleLoader } from './module-loader.js'
import { type PreparedRoute, prepareRoute } from './prepare-route.js'

/** Where a route's `class` is looked for. */
export interface ServiceScope {
  modules: ModuleLoader
  services: string
  /** The ttl of a cached route that names none. */
  ttl: number | undefined
}

/** A route as listeners see it in the table, and as it is registered. */
export interface ServiceRoute extends PreparedRoute {
  definition: RouteDefinition & { name: string }
  /** Where it was written, for messages. */
  entry: Setting
}

const KEYS = ['name', 'route', 'type', 'class', 'parameters']
/** These may stand beside `type` as well as among the parameters. */
const INLINE_PARAMETERS = ['redirect-location', 'redirect-code', 'error-code', 'error-message']
/** The parameters that are text, where a number keeps its spelling. */
const TEXT_PARAMETERS = ['headers', 'tags', 'vary', 'redirect-location', 'error-message']
/** comodojo's installer marks each entry with the package that it came from. That asks nothing of the app. */
export const INSTALLER_KEYS: readonly string[] = ['package_name']

/** Checks a record or a list of routes, and loads their services. */
export async function readRoutes(routes: Setting, scope: ServiceScope): Promise<ServiceRoute[]> {
  const read = new Map<string, ServiceRoute>()
  for (const entry of routes.children()) {
    const route = await readRoute(entry, Array.isArray(routes.value) ? undefined : entry.key, scope)
    const { name } = route.definition
    if (read.has(name)) entry.fail(`has the name "${name}", as an earlier route does.`)
    read.set(name, route)
  }
  return [...read.values()]
}

async function readRoute(
  entry: Setting,
  key: string | undefined,
  scope: ServiceScope,
): Promise<ServiceRoute> {
  if (!isTree(entry.value)) entry.fail('must be a route, with a class or a type.')
  entry.only([...KEYS, ...INLINE_PARAMETERS], INSTALLER_KEYS)
  const written = entry.at('route').text()
  const name = entry.at('name').text() ?? key ?? written ?? entry.fail('needs a route.')
  const route = written ?? name
  const type = entry.at('type').choice(ROUTE_TYPES) ?? 'ROUTE'
  const service = type === 'ROUTE' ? await loadService(entry, scope) : undefined
  const parameters: RouteParameters = {
    ...entry.at('parameters').rest([], TEXT_PARAMETERS),
    ...entry.rest([...KEYS, ...INSTALLER_KEYS], TEXT_PARAMETERS),
  }
  const definition = { name, route, type, class: service, parameters }
  return { definition, entry, ...prepareRoute(entry, definition, scope.ttl) }
}

async function loadService(entry: Setting, { modules, services }: ServiceScope): Promise<ServiceClass> {
  const reference = entry.at('class')
  if (!reference.isSet) entry.fail('needs a class, or the type REDIRECT or ERROR.')
  const service =
    typeof reference.value === 'string'
      ? await modules.load(reference.value, services).catch((error) => reference.blame(error))
      : reference.value
  return isService(service) ? service : reference.fail('must be a class that extends Service.')
}

export function settingOf(routes: unknown): Setting {
  return new Setting(fromCode(routes))
}
