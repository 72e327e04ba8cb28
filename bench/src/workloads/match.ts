import { basename } from 'node:path'
import type { HTTPMethod } from 'find-my-way'
import { lookups } from '../inputs/lookups.js'
import { generateRoutes, type Route, readRoutes } from '../inputs/routes.js'
import { type Operation, OURS, type Settings, versus, type Workload } from '../workload.js'

const TASK = 'Match'

/** Our matcher on a table. */
export async function ourLookups(task: string, routes: Route[], asked = routes): Promise<Operation[]> {
  const { createMatcher } = await import('@dispatchkit/router/match')
  const matcher = createMatcher<Route>()
  for (const route of routes) matcher.add(route.method, route.pattern, route)
  const find = (method: string, path: string) => matcher.find(method, path)
  return [lookups(task, asked, find, ({ value, params }) => ({ route: value, params }))]
}

async function findMyWay(routes: Route[]): Promise<Operation[]> {
  const router = (await import('find-my-way')).default()
  for (const route of routes) router.on(route.method as HTTPMethod, route.pattern, () => {}, route)
  const find = (method: string, path: string) => router.find(method as HTTPMethod, path)
  return [lookups(TASK, routes, find, ({ store, params }) => ({ route: store, params }))]
}

async function rou3(routes: Route[]): Promise<Operation[]> {
  const { addRoute, createRouter } = await import('rou3')
  const { compileRouter } = await import('rou3/compiler')
  const router = createRouter<Route>()
  for (const route of routes) addRoute(router, route.method, route.pattern, route)
  const match = compileRouter(router)
  // rou3 leaves decoding to its caller.
  const find = (method: string, path: string) => {
    const found = match(method, path)
    const params = found?.params
    if (params && path.includes('%')) for (const name in params) params[name] = decode(params[name] ?? '')
    return found
  }
  return [lookups(TASK, routes, find, ({ data, params }) => ({ route: data, params }))]
}

async function hono(routes: Route[]): Promise<Operation[]> {
  const { RegExpRouter } = await import('hono/router/reg-exp-router')
  const { SmartRouter } = await import('hono/router/smart-router')
  const { TrieRouter } = await import('hono/router/trie-router')
  // What `new Hono()` uses.
  const router = new SmartRouter<Route>({ routers: [new RegExpRouter(), new TrieRouter()] })
  for (const route of routes) router.add(route.method, route.pattern, route)
  // The router gives positions; naming and decoding them is the work of `c.req.param()`.
  const find = (method: string, path: string) => {
    const [[first], captures] = router.match(method, path)
    if (first === undefined) return undefined
    const [route, slots] = first
    const params: Record<string, string> = {}
    for (const name in slots)
      params[name] = decode((captures ? captures[slots[name] as number] : slots[name]) as string)
    return { route, params }
  }
  return [lookups(TASK, routes, find, (found) => found)]
}

function decode(text: string): string {
  return text.includes('%') ? decodeURIComponent(text) : text
}

/** Finding a route and its decoded params. */
export default function match(settings: Settings): Workload {
  const routes = settings.routes ? readRoutes(settings.routes) : generateRoutes(200)
  return {
    kind: 'calls',
    title: 'Matching with decoded params',
    note: `${routes.length} routes, ${settings.routes ? `from ${basename(settings.routes)}` : 'generated'}.`,
    contenders: [
      { name: OURS, packages: ['@dispatchkit/router'], setUp: () => ourLookups(TASK, routes) },
      { name: 'find-my-way', packages: ['find-my-way'], setUp: () => findMyWay(routes) },
      { name: 'rou3, compiled', packages: ['rou3'], setUp: () => rou3(routes) },
      { name: 'Hono', packages: ['hono'], setUp: () => hono(routes) },
    ],
    comparisons: [
      versus(TASK, 'find-my-way', 1.5),
      versus(TASK, 'rou3, compiled', 1),
      versus(TASK, 'Hono', 1),
    ],
  }
}
