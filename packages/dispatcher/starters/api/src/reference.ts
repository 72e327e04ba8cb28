import { type App, file, type OpenApiOptions, openapi, redirect } from '@dispatchkit/dispatcher'
import type { Deps } from './deps.ts'

const options: OpenApiOptions = {
  info: {
    title: 'Notes API',
    version: '1.0.0',
    description: 'To try a route, choose Authorize and enter your token.',
  },
  securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
}

/** Swagger UI comes from node_modules, so the page loads nothing from another site. */
const FILES = {
  '/docs': new URL('../reference/index.html', import.meta.url),
  '/docs/start.js': new URL('../reference/start.js', import.meta.url),
  '/docs/swagger-ui.js': new URL(import.meta.resolve('swagger-ui-dist/swagger-ui-bundle.js')),
  '/docs/swagger-ui.css': new URL(import.meta.resolve('swagger-ui-dist/swagger-ui.css')),
}

/** Serves the OpenAPI document, and a page on which to read and try the API. */
export function referenceRoutes(app: App<Deps>): void {
  const meta = { hidden: true }
  app.get('/', { meta }, () => redirect('/docs'))
  app.get('/openapi.json', { meta }, () => openapi(app, options))
  for (const [path, location] of Object.entries(FILES)) app.get(path, { meta }, () => file(location))
}
