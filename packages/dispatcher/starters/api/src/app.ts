import {
  compress,
  createApp,
  type Logger,
  rateLimit,
  requestLog,
  secureHeaders,
} from '@dispatchkit/dispatcher'
import { authenticate } from './auth.ts'
import { type Deps, depsFromEnv } from './deps.ts'
import { noteRoutes } from './notes/routes.ts'
import { referenceRoutes } from './reference.ts'

/** Builds the app. The `dispatchkit` command calls it with no arguments, and tests pass their own. */
export function buildApp(deps: Deps = depsFromEnv(), logger?: Logger) {
  const app = createApp({ deps, logger })
  app.use(requestLog()).use(secureHeaders()).use(compress())
  app.apply(rateLimit({ limit: 300, window: '1m' }))

  app.get('/health', { meta: { summary: 'Tell whether the API is up', tags: ['Service'] } }, () => ({
    ok: true,
  }))
  app.use(referenceRoutes)

  const signedIn = app.derive(authenticate, { meta: { security: [{ bearer: [] }] } })
  signedIn.resource('/notes', noteRoutes)

  return app
}
