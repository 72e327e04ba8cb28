import { once } from 'node:events'
import type { RequestListener, Server } from 'node:http'
import type { App } from '@dispatchkit/dispatcher'
import type { Hono } from 'hono'
import { serveApp } from '../setups/app.js'
import { listen, listenFastify, portOf } from '../setups/listen.js'
import { type Exchange, HOST, OURS, REQUESTS, versus, type Workload } from '../workload.js'

/** Stands for a database. */
export const findUser = async (id: string) => ({ id, name: 'Ada Byron', verified: true })

/** Our side. */
export function addJsonRoute(app: App): void {
  app.get('/users/:id', async (c) => await findUser(c.params.id))
}

/** Requests for a few hundred users. */
export function jsonExchanges(): Promise<Exchange[]> {
  return Promise.all(
    Array.from({ length: 250 }, async (_, index): Promise<Exchange> => {
      const id = String(10_000 + index)
      const body = JSON.stringify(await findUser(id))
      return { method: 'GET', path: `/users/${id}`, reply: { type: 'application/json', body } }
    }),
  )
}

function bare(): Promise<number> {
  return listen(async (request, response) => {
    const body = JSON.stringify(await findUser((request.url ?? '').slice('/users/'.length)))
    response.writeHead(200, { 'content-type': 'application/json', 'content-length': Buffer.byteLength(body) })
    response.end(body)
  })
}

async function fastify(): Promise<number> {
  const app = (await import('fastify')).fastify()
  const properties = { id: { type: 'string' }, name: { type: 'string' }, verified: { type: 'boolean' } }
  const schema = { response: { 200: { type: 'object', properties } } }
  app.get<{ Params: { id: string } }>(
    '/users/:id',
    { schema },
    async (request) => await findUser(request.params.id),
  )
  return listenFastify(app)
}

/** Hono's side, for any runtime. */
export async function honoApp(): Promise<Hono> {
  const app = new (await import('hono')).Hono()
  app.get('/users/:id', async (c) => c.json(await findUser(c.req.param('id'))))
  return app
}

async function hono(): Promise<number> {
  const { getRequestListener } = await import('@hono/node-server')
  return listen(getRequestListener((await honoApp()).fetch, { hostname: HOST }))
}

async function h3(): Promise<number> {
  const { H3, toNodeHandler } = await import('h3/node')
  const app = new H3().get('/users/:id', async (event) => await findUser(event.context.params?.id ?? ''))
  return listen(toNodeHandler(app) as RequestListener)
}

async function elysia(): Promise<number> {
  const { Elysia } = await import('elysia')
  const { node } = await import('@elysiajs/node')
  const app = new Elysia({ adapter: node(), precompile: true }).get(
    '/users/:id',
    async ({ params }) => await findUser(params.id),
  )
  // Its adapter neither waits for the socket nor reports a port that the system picked.
  const started = await new Promise((resolve) => app.listen({ port: 0, hostname: HOST }, resolve))
  const { server } = (started as { node: { server: Server } }).node
  if (!server.listening) await once(server, 'listening')
  return portOf(server)
}

async function express(): Promise<number> {
  const app = (await import('express')).default()
  // The others compute no ETag and send no banner.
  app.disable('etag').disable('x-powered-by')
  app.get('/users/:id', async (request, response) => response.json(await findUser(request.params.id)))
  return listen(app)
}

/** An async route with a param that answers in JSON. */
export default function httpJson(): Workload {
  return {
    kind: 'http',
    title: 'HTTP: an async JSON route with a param',
    exchanges: jsonExchanges,
    contenders: [
      { name: OURS, packages: ['@dispatchkit/dispatcher'], setUp: () => serveApp(addJsonRoute) },
      { name: 'Fastify', packages: ['fastify'], setUp: fastify },
      { name: 'Hono', packages: ['hono', '@hono/node-server'], setUp: hono },
      { name: 'h3', packages: ['h3'], setUp: h3 },
      { name: 'Elysia', packages: ['elysia', '@elysiajs/node'], setUp: elysia },
      { name: 'Express', packages: ['express'], setUp: express },
      { name: 'bare node:http', packages: [], setUp: bare },
    ],
    comparisons: [
      versus(REQUESTS, 'Fastify', 1.05),
      versus(REQUESTS, 'bare node:http', 0.92),
      versus(REQUESTS, 'Hono'),
      versus(REQUESTS, 'h3'),
      versus(REQUESTS, 'Elysia'),
      versus(REQUESTS, 'Express'),
    ],
  }
}
