import {
  compress,
  createApp,
  type Logger,
  requestLog,
  secureHeaders,
  serveStatic,
} from '@dispatchkit/dispatcher'
import { createDeps, type Deps } from './deps.ts'
import { requiredEnv } from './env.ts'
import { guestbookRoutes } from './guestbook/routes.ts'
import { helpers } from './helpers.ts'
import { pageRoutes } from './pages.ts'

interface Options {
  deps?: Deps
  secret?: string
  logger?: Logger
}

/** Builds the app. The `dispatchkit` command calls it with no arguments, and tests pass their own. */
export function buildApp({ deps = createDeps(), secret = requiredEnv('APP_SECRET'), logger }: Options = {}) {
  const app = createApp({
    deps,
    secret,
    logger,
    views: { root: new URL('../views', import.meta.url), layout: 'layout', helpers },
    debug: process.env.DEBUG_PAGE === 'true',
  })
  app.use(requestLog()).use(secureHeaders()).use(compress())
  app.use(serveStatic('/', new URL('../public', import.meta.url)))

  app.resource('/', pageRoutes)
  app.resource('/guestbook', guestbookRoutes)
  app.error(404, (c) => c.render('not-found', { title: 'Not found', path: c.path }))

  return app
}
