import {
  Cookie,
  compress,
  requestLog,
  type SecureHeadersOptions,
  secureHeaders,
} from '@dispatchkit/dispatcher'
import { loadApp } from '@dispatchkit/dispatcher/services'
import { accountRoutes } from './accounts/routes.js'
import { adminRoutes } from './admin/routes.js'
import { apiRoutes } from './api/routes.js'
import { openCache } from './caching/providers.js'
import { cacheRoutes } from './caching/routes.js'
import { watchCache } from './caching/status.js'
import type { Deps, Site } from './deps.js'
import { errorPage } from './pages/errors.js'
import { helpers } from './pages/helpers.js'
import { themeRoutes } from './pages/theme.js'
import { feedRoutes } from './posts/feed.js'
import { readingRoutes } from './posts/reading.js'
import { writingRoutes } from './posts/writing.js'
import type { Settings } from './settings.js'
import { Database } from './storage/database.js'
import { Images } from './storage/images.js'
import { Posts } from './storage/posts.js'
import { addSamples } from './storage/samples.js'
import { keptSecret } from './storage/secret.js'
import { Users } from './storage/users.js'

/** The folder that holds config/, templates/ and public/. */
const PROJECT = new URL('..', import.meta.url)

const SECURITY: SecureHeadersOptions = {
  // Stricter than the default: no inline style, nothing from another host, and no frame around a page.
  contentSecurityPolicy: {
    styleSrc: false,
    fontSrc: false,
    imgSrc: false,
    baseUri: ["'none'"],
    frameAncestors: ["'none'"],
  },
  // Readers of the API show its images on their own sites.
  crossOriginResourcePolicy: false,
  // The site may share its domain with subdomains that have no HTTPS.
  strictTransportSecurity: 'max-age=31536000',
}

/** Opens the data folder and the cache, and puts the site together. Closing its server closes both. */
export async function openSite(settings: Settings): Promise<Site> {
  const { dataFolder, baseUrl, basePath } = settings
  const database = new Database(dataFolder, addSamples)
  const cache = openCache(settings)

  const app: Site = await loadApp<Deps>(PROJECT, {
    baseUrl,
    trustProxy: settings.trustProxy,
    secret: settings.secrets ?? keptSecret(dataFolder),
    cache,
    session: { store: true, idle: '7d', absolute: '30d' },
    views: { helpers },
    // The routes that take an image raise this for themselves.
    limits: { files: 0 },
    deps: {
      users: new Users(database),
      posts: new Posts(database),
      images: new Images(dataFolder),
      themeCookie: new Cookie('theme', { path: basePath || '/', maxAge: '365d', serialize: false }),
      cacheStatus: watchCache(cache),
      url: (name, params) => app.url(name, params),
      origin: baseUrl?.origin,
    },
  })

  app
    .use(requestLog({ skip: (_c, status) => status < 500 && !settings.logRequests }))
    .use(secureHeaders(SECURITY))
    .use(compress())
    .use(readingRoutes)
    .use(writingRoutes)
    .use(feedRoutes)
    .use(accountRoutes)
    .use(adminRoutes)
    .use(cacheRoutes)
    .use(themeRoutes)
    .use(apiRoutes)
    .error(errorPage)

  cache.on('state', ({ name, state, error }) => {
    if (state === 'ok') app.logger.info({}, `The ${name} cache is back.`)
    else app.logger.warn({ reason: error?.message }, `The ${name} cache is down.`)
  })

  async function close(): Promise<void> {
    await cache.close()
    database.close()
  }
  return app.extend({ close })
}
