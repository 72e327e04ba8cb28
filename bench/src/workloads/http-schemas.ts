import type { FastifyInstance, FastifySchema } from 'fastify'
import { generateOrders, type Order, TOKEN, totalOf } from '../inputs/orders.js'
import { serveApp } from '../setups/app.js'
import { listen, listenFastify } from '../setups/listen.js'
import { type Exchange, HOST, OURS, REQUESTS, versus, type Workload } from '../workload.js'

const PATH = '/shops/:shop/orders'
const USERS = new Map([[TOKEN, { name: 'Ada' }]])

type User = { name: string }

const findUser = (authorization: string | undefined) => USERS.get(authorization ?? '')

/** The response schema has to drop `margin`, so a contender that skips it gives a wrong answer. */
function receipt(shop: string, user: User, order: Order) {
  return { shop, clerk: user.name, total: totalOf(order), margin: 12 }
}

async function loadSchemas() {
  const { z } = await import('zod')
  const line = z.object({
    sku: z.string().max(20),
    title: z.string().max(100),
    quantity: z.int().min(1),
    cents: z.int().min(0),
  })
  return {
    params: z.object({ shop: z.string().min(3) }),
    body: z.object({ customer: z.string().min(1), lines: z.array(line).min(1) }),
    reply: z.object({ shop: z.string(), clerk: z.string(), total: z.int() }),
  }
}

async function ours(): Promise<number> {
  const { HttpError } = await import('@dispatchkit/dispatcher')
  const { params, body, reply } = await loadSchemas()
  return serveApp((app) => {
    const signedIn = app.derive((c) => {
      const user = findUser(c.header('authorization'))
      if (user === undefined) throw new HttpError(401)
      return { user }
    })
    signedIn.post(PATH, { schema: { params, body, response: { 200: reply } } }, (c) =>
      receipt(c.valid.params.shop, c.user, c.valid.body),
    )
  })
}

function serveFastify(app: FastifyInstance, schema: FastifySchema): Promise<number> {
  app.decorateRequest('user', null)
  app.post<{ Params: { shop: string }; Body: Order }>(PATH, {
    schema,
    onRequest(request, reply, done) {
      const user = findUser(request.headers.authorization)
      if (user === undefined) return void reply.code(401).send()
      ;(request as { user?: User }).user = user
      done()
    },
    handler: (request) =>
      receipt(request.params.shop, (request as { user?: User }).user as User, request.body),
  })
  return listenFastify(app)
}

async function fastifyOnZod(): Promise<number> {
  const { serializerCompiler, validatorCompiler } = await import('fastify-type-provider-zod')
  const { params, body, reply } = await loadSchemas()
  const app = (await import('fastify')).fastify()
  app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler)
  return serveFastify(app, { params, body, response: { 200: reply } })
}

async function fastifyOnAjv(): Promise<number> {
  const { toJSONSchema } = await import('zod')
  const schemas = await loadSchemas()
  const [params, body, reply] = [schemas.params, schemas.body, schemas.reply].map((schema) =>
    toJSONSchema(schema, { target: 'draft-7' }),
  )
  return serveFastify((await import('fastify')).fastify(), { params, body, response: { 200: reply } })
}

async function hono(): Promise<number> {
  const { Hono } = await import('hono')
  const { getRequestListener } = await import('@hono/node-server')
  const { zValidator } = await import('@hono/zod-validator')
  const { params, body, reply } = await loadSchemas()
  const app = new Hono<{ Variables: { user: User } }>().post(
    PATH,
    async (c, next) => {
      const user = findUser(c.req.header('authorization'))
      if (user === undefined) return c.body(null, 401)
      c.set('user', user)
      return next()
    },
    zValidator('param', params),
    zValidator('json', body),
    (c) => c.json(reply.parse(receipt(c.req.valid('param').shop, c.get('user'), c.req.valid('json')))),
  )
  return listen(getRequestListener(app.fetch, { hostname: HOST }))
}

/** Valid requests alone would not show that a contender checks anything. */
async function checkRefusals(origin: string, { path, headers, body }: Exchange): Promise<void> {
  const wrong = {
    token: { path, headers: { ...headers, authorization: 'Bearer 0' }, body },
    param: { path: '/shops/x/orders', headers, body },
    body: { path, headers, body: body?.replace('"quantity":1', '"quantity":0') },
  }
  for (const [part, { path, ...request }] of Object.entries(wrong)) {
    const response = await fetch(origin + path, { method: 'POST', ...request })
    await response.arrayBuffer()
    if (![400, 401, 422].includes(response.status))
      throw new Error(`A wrong ${part} got status ${response.status}.`)
  }
}

async function exchanges(origin: string): Promise<Exchange[]> {
  const all = generateOrders().map((order, index): Exchange => {
    const shop = `shop-${index}`
    return {
      method: 'POST',
      path: `/shops/${shop}/orders`,
      headers: { 'content-type': 'application/json', authorization: TOKEN },
      body: JSON.stringify(order),
      reply: {
        type: 'application/json',
        body: JSON.stringify({ shop, clerk: 'Ada', total: totalOf(order) }),
      },
    }
  })
  await checkRefusals(origin, all[0] as Exchange)
  return all
}

/** A typed API route: a derived user, and schemas for the params, the body and the reply. */
export default function httpSchemas(): Workload {
  return {
    kind: 'http',
    title: 'HTTP: a POST with derive and schemas',
    exchanges,
    contenders: [
      { name: OURS, packages: ['@dispatchkit/dispatcher', 'zod'], setUp: ours },
      { name: 'Fastify on zod', packages: ['fastify', 'fastify-type-provider-zod'], setUp: fastifyOnZod },
      { name: 'Hono on zod', packages: ['hono', '@hono/node-server', '@hono/zod-validator'], setUp: hono },
      { name: 'Fastify on ajv', packages: ['fastify'], setUp: fastifyOnAjv },
    ],
    comparisons: [
      versus(REQUESTS, 'Fastify on zod', 1.1),
      versus(REQUESTS, 'Hono on zod', 1.2),
      versus(REQUESTS, 'Fastify on ajv'),
    ],
  }
}
