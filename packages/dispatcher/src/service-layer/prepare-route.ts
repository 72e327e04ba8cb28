import { HttpError, type RouteOptions, redirect, response } from '@dispatchkit/router'
import { createMatcher } from '@dispatchkit/router/match'
import { internalContext } from '../app/context.js'
import { isSameOrigin, toOrigin } from '../app/csrf.js'
import { lifetimeFrom } from '../config/cache.js'
import type { Setting } from '../config/setting.js'
import type { Handler, Middleware } from '../contracts/context.js'
import type { RouteDefinition, RouteType } from '../contracts/route-definition.js'
import type { ServiceClass } from '../contracts/service.js'
import { handlerOf, ROUTE_METADATA, type RouteMetadata } from '../events/route.js'
import { cached } from '../response-cache/cached.js'
import { UNTRACKED_HEADER } from '../response-cache/tracked-context.js'
import { HANDLE_REQUEST } from '../symbols.js'

/** A service route as the arguments of `app.route`: to the pipeline it is a route like any other. */
export interface PreparedRoute {
  pattern: string
  options: RouteOptions
  middleware: Middleware[]
  handler: Handler
}

type CheckedDefinition = Required<Omit<RouteDefinition, 'class'>> & { class: ServiceClass | undefined }

const DEFAULT_TTL = 600
const MODES = { SERVER: 'server', CLIENT: 'client', BOTH: 'both' } as const

export function prepareRoute(
  entry: Setting,
  definition: CheckedDefinition,
  ttl = DEFAULT_TTL,
): PreparedRoute {
  const { name, route, type, class: service } = definition
  const pattern = route === 'default' ? '/*' : `/${route.replace(/^\/+/, '')}`
  entry.at('route').check(() => createMatcher().add('*', pattern, true))

  const parameters = entry.at('parameters')
  const origins = originsFrom(parameters.at('accessControl'))
  const csrf = parameters.at('csrf').asFlag() === false ? false : undefined
  const cache = caching(parameters, ttl)
  const { setUp, handler }: ReturnType<typeof stepsOf> =
    service === undefined ? { handler: staticHandler(type, entry) } : stepsOf(service, cache)
  const middleware = [
    addHeaders(parameters.at('headers')),
    origins === undefined || origins === '*' ? undefined : requireOrigin(origins),
    setUp,
    cache,
  ].filter((step) => step !== undefined)

  const description: RouteMetadata = { type, parameters: Object.freeze({ ...definition.parameters }) }
  if (service !== undefined) description.target = service
  return {
    pattern,
    options: { name: name || undefined, cors: origins && { origin: origins }, csrf },
    middleware,
    handler: Object.assign(handler, { [ROUTE_METADATA]: description }),
  }
}

/** `setup` may be a guard, so on a cached route it runs before the cache, and the verb's method after it. */
function stepsOf(
  service: ServiceClass,
  cache: Middleware | undefined,
): { setUp?: Middleware; handler: Handler } {
  const whole = handlerOf(service)
  if (cache === undefined) return { handler: whole }
  const waiting = new WeakMap<object, Handler>()
  return {
    setUp(c, next) {
      if (c.method !== 'GET' && c.method !== 'HEAD') return next()
      return new service()[HANDLE_REQUEST](c, (run) => {
        waiting.set(c, run)
        return next()
      })
    },
    handler: (c) => (waiting.get(c) ?? whole)(c),
  }
}

function staticHandler(type: RouteType, entry: Setting): Handler {
  const at = (name: string): Setting =>
    entry.at(name).isSet ? entry.at(name) : entry.at('parameters').at(name)
  if (type === 'REDIRECT') {
    const location = at('redirect-location').text() || entry.fail('needs a redirect-location.')
    const reply = at('redirect-code').check(() => redirect(location, at('redirect-code').integer(300, 399)))
    return () => reply
  }
  const status = at('error-code').integer(400, 599) ?? 500
  const message = at('error-message').text()
  return () => {
    throw new HttpError(status, message)
  }
}

function addHeaders(setting: Setting): Middleware | undefined {
  if (Array.isArray(setting.value) && setting.value.length > 0)
    setting.fail('must be header names with their values.')
  const pairs = setting.children().map((header) => {
    const pair = [
      header.key,
      typeof header.value === 'boolean' ? String(header.value) : (header.text() ?? ''),
    ] as const
    header.check(() => response(null, 200, [pair]))
    return pair
  })
  if (pairs.length === 0) return undefined
  return (c, next) => {
    // Through the context, so that they also reach the reply to an error.
    for (const [name, value] of pairs) c.setHeader(name, value)
    return next()
  }
}

function originsFrom(setting: Setting): string[] | '*' | undefined {
  const origins = setting.list()
  return origins?.includes('*') ? '*' : setting.check(() => origins?.map(toOrigin))
}

/** CORS alone only hides the reply from another site. This keeps the service from running for it. */
function requireOrigin(origins: readonly string[]): Middleware {
  return (c, next) => {
    const origin = internalContext(c)[UNTRACKED_HEADER]('origin')
    if (origin === undefined || origins.includes(origin) || isSameOrigin(internalContext(c))) return next()
    throw new HttpError(403, 'This origin may not use this route.', { code: 'CROSS_SITE' })
  }
}

function caching(parameters: Setting, defaultTtl: number): Middleware | undefined {
  const setting = parameters.at('cache')
  const mode = setting.asFlag() === false ? undefined : setting.choice(MODES)
  if (mode === undefined) return undefined
  const ttl = lifetimeFrom(parameters.at('ttl')) ?? defaultTtl
  if (ttl <= 0) return undefined
  const stale = lifetimeFrom(parameters.at('stale'))
  return setting.check(() =>
    cached({
      mode,
      ttl,
      stale,
      vary: parameters.at('vary').list(),
      ignore: parameters.at('ignore').list(),
      tags: parameters.at('tags').list(),
    }),
  )
}
