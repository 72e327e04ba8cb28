import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import type { FastifyBaseLogger } from 'fastify'
import { loadProducts, renderByHand, writeView } from '../inputs/page.js'
import { serveApp } from '../setups/app.js'
import { listenFastify } from '../setups/listen.js'
import { type Exchange, OURS, type Place, REQUESTS, versus, type Workload } from '../workload.js'

const PATH = '/products/:user'
const PEER = 'Fastify with its plugins'
/** Every request is counted, and none is refused. */
const LIMIT = 1_000_000_000
const GZIP_LEVEL = 6
const THRESHOLD_BYTES = 1024
const products = loadProducts()

/** Our defaults, which helmet is set to match. */
const SECURITY_HEADERS = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'origin-agent-cluster': '?1',
  'referrer-policy': 'same-origin',
  'strict-transport-security': 'max-age=31536000; includeSubDomains',
  'x-content-type-options': 'nosniff',
  'x-dns-prefetch-control': 'off',
  'x-download-options': 'noopen',
  'x-frame-options': 'SAMEORIGIN',
  'x-permitted-cross-domain-policies': 'none',
  'x-xss-protection': '0',
}

/** Both sides log through pino to a file, buffered as pino's manual advises for speed. */
async function fileLogger(folder: string) {
  const { default: pino } = await import('pino')
  return pino(pino.destination({ dest: join(folder, 'requests.log'), sync: false, minLength: 4096 }))
}

async function ours({ folder }: Place): Promise<number> {
  const { compress, rateLimit, requestLog, secureHeaders } = await import('@dispatchkit/dispatcher')
  const logger = await fileLogger(folder)
  return serveApp(
    (app) => {
      app.use(requestLog({ logger }))
      app.use(secureHeaders())
      app.use(compress({ encodings: ['gzip'], gzipLevel: GZIP_LEVEL, threshold: THRESHOLD_BYTES }))
      app.apply(rateLimit({ limit: LIMIT, window: '1m' }))
      app.get(PATH, (c) => c.render('products', { user: c.params.user, products }))
    },
    { views: { root: writeView(folder, 'phtml') } },
  )
}

async function fastify({ folder }: Place): Promise<number> {
  const { Eta } = await import('eta')
  const eta = new Eta({ views: writeView(folder, 'eta'), cache: true })
  const { fastify: createFastify, LogController } = await import('fastify')
  const app = createFastify({
    loggerInstance: (await fileLogger(folder)) as FastifyBaseLogger,
    // Its own request log has two lines a request. The hook below writes one, with the fields of ours.
    logController: new LogController({ disableRequestLogging: true }),
    requestIdHeader: 'x-request-id',
    genReqId: () => randomUUID(),
  })
  app.addHook('onResponse', ({ log, method, url: path, routeOptions, ip }, reply, done) => {
    const { statusCode: status, elapsedTime: duration } = reply
    log.info({ method, path, route: routeOptions.url, status, duration, ip }, 'Request completed')
    done()
  })
  await app.register((await import('@fastify/helmet')).default, {
    referrerPolicy: { policy: 'same-origin' },
    contentSecurityPolicy: { directives: { upgradeInsecureRequests: null } },
  })
  await app.register((await import('@fastify/compress')).default, {
    encodings: ['gzip'],
    zlibOptions: { level: GZIP_LEVEL },
    threshold: THRESHOLD_BYTES,
    // As ours does, and as its manual advises for one core: the page is compressed in place, not in a stream.
    syncThreshold: 32 * 1024,
    globalDecompression: false,
  })
  await app.register((await import('@fastify/rate-limit')).default, {
    max: LIMIT,
    timeWindow: 60_000,
    enableDraftSpec: true,
  })
  app.get<{ Params: { user: string } }>(PATH, (request, reply) => {
    reply.header('x-request-id', request.id).type('text/html; charset=utf-8')
    return eta.render('products', { user: request.params.user, products })
  })
  return listenFastify(app)
}

/** Every page differs, so that nothing compressed can be used again. */
function exchanges(): Exchange[] {
  return Array.from({ length: 100 }, (_, index) => {
    const user = `visitor-${index}`
    const id = { 'x-request-id': `request-${index}` }
    const headers = { ...id, ...SECURITY_HEADERS, 'content-encoding': 'gzip', 'ratelimit-limit': `${LIMIT}` }
    return {
      method: 'GET',
      path: `/products/${user}`,
      headers: { ...id, 'accept-encoding': 'gzip' },
      reply: { type: 'text/html', headers, body: renderByHand(user, products) },
    }
  })
}

/** A rendered page behind the plugins that a public site needs. */
export default function httpProduction(): Workload {
  return {
    kind: 'http',
    title: 'HTTP: a page with a log, security headers, a rate limit and gzip',
    exchanges,
    warmUpFactor: 4,
    contenders: [
      { name: OURS, packages: ['@dispatchkit/dispatcher', 'pino'], setUp: ours },
      {
        name: PEER,
        packages: ['fastify', '@fastify/helmet', '@fastify/compress', '@fastify/rate-limit', 'eta'],
        setUp: fastify,
      },
    ],
    comparisons: [versus(REQUESTS, PEER, 1.3)],
  }
}
