import type { RouteInfo } from '@dispatchkit/router'
import { createMatcher } from '@dispatchkit/router/match'
import { internalsOf } from '../app/internals.js'
import type { App } from '../contracts/app.js'
import type { RouteDefinition } from '../contracts/route-definition.js'
import { readRoutes, type ServiceRoute, type ServiceScope, settingOf } from './read-routes.js'

/** Who added a route, if not the app itself. A listener's edit keeps the mark; a route that it writes has none. */
const OWNER = Symbol.for('dispatchkit.owner')

/** Called if a bundle's routes clash with those added in code. They are all left out, unless it throws. */
export type OnClash = (error: unknown) => void

type Entry = RouteDefinition & { [OWNER]?: 'automatic' | OnClash }

export function ownedBy(onClash: OnClash, routes: ServiceRoute[]): ServiceRoute[] {
  return routes.map((route) => ({ ...route, definition: { ...route.definition, [OWNER]: onClash } }))
}

/** Puts routes in the app's table, where they wait for the start-up events. After those, it registers them. */
export async function addRoutes(
  app: App,
  routes: ServiceRoute[],
  automatic: RouteDefinition[],
  scope: ServiceScope,
): Promise<void> {
  const internals = internalsOf(app)
  const table: Map<string, Entry> = internals.table ?? new Map()
  checkClashes(routes)
  for (const { definition, entry } of routes) {
    if (table.has(definition.name)) entry.fail('has the name of a route that the app already has.')
    table.set(definition.name, definition)
  }
  for (const route of automatic) {
    const name = route.name as string
    const taken = table.has(name) || routes.some(({ definition }) => definition.class === route.class)
    if (!taken) table.set(name, { ...route, [OWNER]: 'automatic' })
  }
  if (internals.table === undefined) await register(app, table, scope)
  else internals.register ??= (final) => register(app, final, scope)
}

/** Fails at the first route that has the name or the pattern of an earlier one. */
export function checkClashes(routes: readonly ServiceRoute[], earlier: readonly RouteInfo[] = []): void {
  const matcher = createMatcher()
  for (const { method, pattern } of earlier) matcher.add(method, pattern, true)
  const names = new Set(earlier.map(({ name }) => name))
  for (const { definition, pattern, entry } of routes) {
    if (names.has(definition.name)) entry.fail('has the name of another route.')
    names.add(definition.name)
    entry.check(() => matcher.add('*', pattern, true))
  }
}

async function register(app: App, table: Map<string, Entry>, scope: ServiceScope): Promise<void> {
  const groups = new Map<Entry[typeof OWNER], Record<string, Entry>>([[undefined, {}]])
  for (const [name, route] of table) {
    // The key is the name, even where a listener has copied a route under another key.
    groups.set(route?.[OWNER], { ...groups.get(route?.[OWNER]), [name]: { ...route, name } })
  }
  const read = (routes: unknown): Promise<ServiceRoute[]> => readRoutes(settingOf(routes), scope)
  const add = ({ pattern, options, middleware, handler, entry }: ServiceRoute): void => {
    entry.check(() => app.route('*', pattern, options, ...middleware, handler))
  }

  const services = new Set<unknown>()
  for (const [owner, group] of groups) {
    if (owner === 'automatic') continue
    const routes = await read(group)
    for (const { definition } of routes) services.add(definition.class)
    try {
      checkClashes(routes, app.routes)
    } catch (error) {
      if (owner === undefined) throw error
      owner(error)
      continue
    }
    for (const route of routes) add(route)
  }
  // A declared route may carry guards and parameters, which a second route to its service would bypass.
  const declared = app.routes
  for (const route of await read(groups.get('automatic'))) {
    const { class: service, name } = route.definition
    if (
      !services.has(service) &&
      !declared.some((other) => other.name === name || claims(other, route.pattern))
    )
      add(route)
  }
}

/** Whether a route names this path of one segment. One that merely fits it, as `/:slug` does, has no claim. */
function claims({ pattern }: RouteInfo, path: string): boolean {
  return (
    `${pattern}/`.startsWith(`${path}/`) &&
    createMatcher().add('GET', pattern, true).find('GET', path) !== undefined
  )
}
