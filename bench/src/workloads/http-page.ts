import type { App } from '@dispatchkit/dispatcher'
import { TTL_SECONDS } from '../inputs/cache-calls.js'
import { loadProducts, renderByHand, writeView } from '../inputs/page.js'
import { secret } from '../inputs/secret.js'
import { serveApp } from '../setups/app.js'
import { listenFastify } from '../setups/listen.js'
import { fastifyWithSessions } from '../setups/secure-session.js'
import { type Exchange, OURS, type Place, REQUESTS, versus, type Workload } from '../workload.js'

declare module '@fastify/secure-session' {
  interface SessionData {
    user: string
  }
}

const VISITORS = 250
const PEER = 'Fastify, secure-session, Eta, cache-manager'

/** The options that our side needs. */
export function siteOptions({ folder }: Place) {
  return { secret, views: { root: writeView(folder, 'phtml') } }
}

/** Our side. */
export function addPageRoutes(app: App): void {
  app.post('/login/:user', async (c) => {
    const session = await c.session()
    session.set('user', c.params.user)
    return null
  })
  app.get('/products', async (c) => {
    const user = signedIn((await c.session()).get('user'))
    return c.render('products', {
      user,
      products: await c.cache.remember('products', loadProducts, TTL_SECONDS),
    })
  })
}

async function fastify({ folder }: Place): Promise<number> {
  const { Eta } = await import('eta')
  const eta = new Eta({ views: writeView(folder, 'eta'), cache: true })
  const cache = (await import('cache-manager')).createCache()
  const app = await fastifyWithSessions()
  app.post<{ Params: { user: string } }>('/login/:user', (request, reply) => {
    request.session.set('user', request.params.user)
    reply.code(204).send()
  })
  app.get('/products', async (request, reply) => {
    const user = signedIn(request.session.get('user'))
    const products = await cache.wrap('products', loadProducts, TTL_SECONDS * 1000)
    reply.type('text/html; charset=utf-8')
    return eta.render('products', { user, products })
  })
  return listenFastify(app)
}

/** A session that stops opening under load must fail the run. */
function signedIn(user: unknown): string {
  if (typeof user !== 'string') throw new Error('The session did not open.')
  return user
}

/** Signs visitors in, and gives a request for the page from each. */
export async function pageExchanges(origin: string): Promise<Exchange[]> {
  const products = loadProducts()
  const exchanges: Exchange[] = []
  for (let index = 0; index < VISITORS; index++) {
    const user = `visitor-${index}`
    const response = await fetch(`${origin}/login/${user}`, { method: 'POST' })
    if (!response.ok) throw new Error(`Signing in gave status ${response.status}.`)
    const pairs = response.headers.getSetCookie().map((line) => line.split(';')[0])
    const reply = { type: 'text/html', body: renderByHand(user, products) } as const
    exchanges.push({ method: 'GET', path: '/products', headers: { cookie: pairs.join('; ') }, reply })
  }
  return exchanges
}

/** A whole server-rendered page. */
export default function httpPage(): Workload {
  return {
    kind: 'http',
    title: 'HTTP: a page with a session, cached data and 100 rows',
    exchanges: pageExchanges,
    contenders: [
      {
        name: OURS,
        packages: ['@dispatchkit/dispatcher'],
        setUp: (place) => serveApp(addPageRoutes, siteOptions(place)),
      },
      {
        name: PEER,
        packages: ['fastify', '@fastify/secure-session', 'eta', 'cache-manager'],
        setUp: fastify,
      },
    ],
    comparisons: [versus(REQUESTS, PEER, 1.5)],
  }
}
