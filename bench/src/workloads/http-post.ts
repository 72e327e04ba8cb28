import type { App } from '@dispatchkit/dispatcher'
import { generateOrders, type Order, TOKEN, totalOf } from '../inputs/orders.js'
import { serveApp } from '../setups/app.js'
import { listenFastify } from '../setups/listen.js'
import { type Exchange, OURS, REQUESTS, versus, type Workload } from '../workload.js'

function receipt(order: Order, tenant: unknown) {
  return { customer: order.customer, tenant, total: totalOf(order) }
}

/** Our side. The middleware sets a header, checks a token, and leaves a value for the handler. */
export function addPostRoute(app: App): void {
  app.post(
    '/orders',
    (c, next) => {
      c.setHeader('x-request-id', c.header('x-request-id') ?? '')
      return next()
    },
    (c, next) => {
      if (c.header('authorization') !== TOKEN) throw new Error('Wrong token.')
      return next()
    },
    (c, next) => {
      c.stash.set('tenant', c.header('x-tenant'))
      return next()
    },
    async (c) => receipt((await c.body()) as Order, c.stash.get('tenant')),
  )
}

async function fastify(): Promise<number> {
  const app = (await import('fastify')).fastify()
  const properties = { customer: { type: 'string' }, tenant: { type: 'string' }, total: { type: 'integer' } }
  type Tenanted = { tenant?: unknown }
  app.decorateRequest('tenant', '')
  app.post<{ Body: Order }>('/orders', {
    schema: { response: { 200: { type: 'object', properties } } },
    // Hooks with callbacks, which cost Fastify less than async ones.
    onRequest: [
      (request, reply, done) => {
        reply.header('x-request-id', request.headers['x-request-id'] ?? '')
        done()
      },
      (request, _reply, done) =>
        done(request.headers.authorization === TOKEN ? undefined : new Error('Wrong token.')),
      (request, _reply, done) => {
        const tenanted = request as Tenanted
        tenanted.tenant = request.headers['x-tenant']
        done()
      },
    ],
    handler: async (request) => receipt(request.body, (request as Tenanted).tenant),
  })
  return listenFastify(app)
}

/** Orders of about 1 kB each. */
export function postExchanges(): Exchange[] {
  return generateOrders().map((order, index) => {
    const id = { 'x-request-id': `request-${index}` }
    return {
      method: 'POST',
      path: '/orders',
      headers: { ...id, 'content-type': 'application/json', authorization: TOKEN, 'x-tenant': 'acme' },
      body: JSON.stringify(order),
      reply: { type: 'application/json', headers: id, body: JSON.stringify(receipt(order, 'acme')) },
    }
  })
}

/** Reading a JSON body behind middleware. */
export default function httpPost(): Workload {
  return {
    kind: 'http',
    title: 'HTTP: a POST of 1 kB of JSON, behind three middleware',
    exchanges: postExchanges,
    contenders: [
      { name: OURS, packages: ['@dispatchkit/dispatcher'], setUp: () => serveApp(addPostRoute) },
      { name: 'Fastify', packages: ['fastify'], setUp: fastify },
    ],
    comparisons: [versus(REQUESTS, 'Fastify', 1.1)],
  }
}
