import { EncryptedCookie } from '@dispatchkit/cookies'
import { createRouter } from '@dispatchkit/router'
import { ConfigStore } from '../config/config.js'
import { loggerFrom } from '../config/logger.js'
import { configuredOptions, startUpValues } from '../config/settings.js'
import type { App, AppMembers } from '../contracts/app.js'
import type { AppOptions } from '../contracts/options.js'
import { checkOptions, invalidOption } from '../error.js'
import { LifecycleEvents } from '../events/lifecycle.js'
import { isCached, warnIfCachedLast } from '../response-cache/cached.js'
import { type TrackedContext, trackReads } from '../response-cache/tracked-context.js'
import { AppComponents } from './components.js'
import { createContextClass } from './context.js'
import { csrfGuard, needsCsrfGuard } from './csrf.js'
import { debugPage } from './debug-page.js'
import { type AppInternals, INTERNALS } from './internals.js'
import { unlessInOtherApp, unlessMounted } from './mounting.js'
import type { ProjectPaths } from './project-paths.js'
import { installRuntimeSettings } from './runtime-settings.js'

const ROUTER_OPTIONS = [
  'deps',
  'baseUrl',
  'frontController',
  'methodOverride',
  'trustProxy',
  'limits',
  'logger',
]
export const APP_OPTIONS = [
  'config',
  'views',
  'secret',
  'cache',
  'session',
  'csrf',
  'debug',
  ...ROUTER_OPTIONS,
]

/**
 * Creates an app: a router with views, cookies, sessions, a cache, configuration and events.
 * Every option may be left out.
 *
 * @example
 * ```ts
 * import { createApp } from '@dispatchkit/dispatcher'
 *
 * const app = createApp().get('/hello/:name', (c) => ({ hello: c.params.name }))
 * await app.listen({ port: 3000 })
 * ```
 */
export function createApp<Deps = unknown>(options: AppOptions<Deps> = {}): App<Deps> {
  checkOptions('createApp()', options, APP_OPTIONS)
  return buildApp(options, new ConfigStore().include(options.config)) as App<Deps>
}

/** Builds an app from checked options and a loaded configuration. */
export function buildApp(given: AppOptions, config: ConfigStore, paths?: ProjectPaths): App {
  const options = withConfigured(given, config, paths)
  const { config: _, views, secret, cache, session, csrf, debug, ...routerOptions } = options
  const router = createRouter(routerOptions)
  if (given.secret === undefined && secret !== undefined)
    config.root.at('secret').check(() => new EncryptedCookie('session', { secret }))
  const components = new AppComponents(router, config, options, paths)
  const app = router as App
  const lifecycle = new LifecycleEvents(app)
  const internals: AppInternals = { components, table: new Map(), register: undefined }
  const members: AppMembers & { [INTERNALS]: AppInternals } = {
    config,
    events: lifecycle.listeners,
    cache: components.cache,
    get views() {
      return components.views
    },
    [INTERNALS]: internals,
  }
  const ownGuard = csrfGuard(router, csrf)
  // Where it is mounted, an app with no csrf setting follows that of the app that serves.
  const guard = ownGuard && csrf === undefined ? unlessInOtherApp(components, ownGuard) : ownGuard

  router.extend<TrackedContext, object>({
    members,
    routeOptions: ['csrf'],
    context: unlessMounted((Base) => createContextClass(trackReads(Base, components), components)),
    chain(route, { middleware, handler }) {
      lifecycle.describe(route, handler)
      warnIfCachedLast(route, handler, router.logger)
      components.caches ||= middleware.some(isCached)
      return { middleware: needsCsrfGuard(route) && guard ? [guard, ...middleware] : middleware, handler }
    },
    start: () => start(internals, lifecycle),
    close: () => components.close(),
  })
  watchConfig(components)
  if (debug === true && process.env.NODE_ENV !== 'production') router.error(500, debugPage)
  return app
}

function withConfigured(given: AppOptions, { root }: ConfigStore, paths?: ProjectPaths): AppOptions {
  const configured = configuredOptions(root)
  return {
    ...configured,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
    session: (configured.session ?? given.session) && { ...configured.session, ...given.session },
    logger: given.logger ?? loggerFrom(root.at('log'), paths),
  }
}

async function start(internals: AppInternals, lifecycle: LifecycleEvents): Promise<void> {
  const table = await lifecycle.start(internals.table ?? new Map())
  internals.table = undefined
  if (table.size === 0) return
  if (internals.register === undefined)
    throw invalidOption('To serve the routing table, add app.use(services()).')
  await internals.register(table)
}

function watchConfig(components: AppComponents): void {
  const { config, router } = components
  const applySettings = installRuntimeSettings(components)
  applySettings()
  config.onChange((root) => {
    const changesStartUpValues = startUpValues(root) !== startUpValues(config.root)
    components.applyConfig(root)
    applySettings()
    if (!changesStartUpValues) return
    const keys = 'url, router, trust-proxy, secret, session, csrf, debug, log and cache'
    router.logger.warn(
      { keys },
      `The app does not follow a change to ${keys}. Give these in createApp({ config }).`,
    )
  })
}
