import type { Cache } from '@dispatchkit/cache'
import type { Flashes, Sessions } from '@dispatchkit/cookies/session'
import type { Router } from '@dispatchkit/router'
import type { Views } from '@dispatchkit/templates'
import { cacheFrom } from '../config/cache.js'
import type { ConfigStore } from '../config/config.js'
import type { Setting } from '../config/setting.js'
import { type LiveSettings, liveSettings } from '../config/settings.js'
import type { AppOptions, AppViewsOptions } from '../contracts/options.js'
import { invalidOption } from '../error.js'
import { isLinked } from '../optional-modules.js'
import type { CachedRoute } from '../response-cache/cached-route.js'
import { PreparedReplies } from '../response-cache/prepared-replies.js'
import type { ProjectPaths } from './project-paths.js'
import { createAppFlashes, createAppSessions, createSessionStore, throwMissingSecret } from './sessions.js'
import { resolveViewsOptions } from './views.js'
import { createAppViews } from './views-source.js'

/** Holds the router, cache, views and sessions of one app. All are created at start-up, so a bad option fails there. */
export class AppComponents {
  readonly router: Router
  /** The path of `baseUrl`. During a request, the router's own also has the prefix of a host's mount. */
  readonly basePath: string
  readonly config: ConfigStore
  readonly cache: Cache
  readonly replies: PreparedReplies = new PreparedReplies()
  /** What the response cache remembers about each route, by pattern. */
  readonly cachedRoutes = new Map<string, CachedRoute>()
  /** Whether the public URL is https, which a request cannot show where TLS ends at a proxy that is not trusted. */
  readonly isHttps: boolean
  /** Whether any route is known to use `cached()`. */
  caches = false
  settings!: LiveSettings
  viewsOptions!: AppViewsOptions
  #views: Views | undefined
  #flashes: Flashes | undefined
  readonly #sessions: Sessions | undefined
  readonly #options: AppOptions
  readonly #paths: ProjectPaths | undefined
  readonly #owned: Cache[] = []

  constructor(router: Router, config: ConfigStore, options: AppOptions, paths?: ProjectPaths) {
    this.router = router
    this.basePath = router.basePath
    this.config = config
    this.isHttps = /^https:/i.test(router.baseUrl ?? '')
    this.#options = options
    this.#paths = paths
    if (options.cache !== undefined && typeof options.cache?.remember !== 'function') {
      throw invalidOption('The cache option takes a cache. Wrap a provider in createCache().')
    }
    this.cache = options.cache ?? this.#own(cacheFrom(config.root.at('cache'), router.logger, paths))
    this.#sessions = createAppSessions(router, options, () =>
      this.#own(createSessionStore(this.cache, router.logger)),
    )
    this.applyConfig(config.root)
  }

  get views(): Views {
    this.#views ??= createAppViews(this.viewsOptions)
    return this.#views
  }

  get sessions(): Sessions {
    return this.#sessions ?? throwMissingSecret('A session')
  }

  get flashes(): Flashes {
    return this.#flashes ?? throwMissingSecret('A flash message')
  }

  /** Applies the settings that may change while the app runs. If one is invalid, none is applied. */
  applyConfig(root: Setting): void {
    const settings = liveSettings(root)
    const viewsOptions = resolveViewsOptions(this.router, this.#options, settings, this.#paths)
    const sameViews = JSON.stringify([settings.views, settings.layout]) === this.#viewSettings
    // An app that names no views must start from a bundle that lacks the template compiler.
    const createsViews = isLinked('@dispatchkit/templates') || (this.#options.views ?? viewsOptions.root)
    const views = sameViews ? this.#views : createsViews ? createAppViews(viewsOptions) : undefined
    this.#flashes = createAppFlashes(this.basePath, this.#options, settings.flashCookie)
    this.settings = settings
    this.viewsOptions = viewsOptions
    this.#views = views
  }

  get #viewSettings(): string | undefined {
    return this.settings && JSON.stringify([this.settings.views, this.settings.layout])
  }

  /** Closes what the app made, and nothing that it was given. */
  async close(): Promise<void> {
    await Promise.all(this.#owned.map((cache) => cache.close()))
  }

  #own(cache: Cache): Cache {
    this.#owned.push(cache)
    return cache
  }
}
