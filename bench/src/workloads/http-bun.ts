import { serveApp } from '../setups/app.js'
import { HOST, OURS, REQUESTS, versus, type Workload } from '../workload.js'
import { addJsonRoute, findUser, honoApp, jsonExchanges } from './http-json.js'

type Fetch = (request: Request) => Response | Promise<Response>

declare const Bun: { serve(options: { port: number; hostname: string; fetch: Fetch }): { port: number } }

const FETCH = `${OURS}, app.fetch`
const LISTEN = `${OURS}, app.listen`
const BARE = 'bare Bun.serve'
const ANY_PORT = { port: 0, hostname: HOST }

async function throughFetch(): Promise<number> {
  const app = (await import('@dispatchkit/dispatcher')).createApp()
  addJsonRoute(app)
  await app.ready()
  return Bun.serve({ ...ANY_PORT, fetch: app.fetch }).port
}

async function elysia(): Promise<number> {
  const { Elysia } = await import('elysia')
  // Its own listen() is its fastest way: it compiles the handlers and hands the routes to Bun's native router.
  const app = new Elysia({ precompile: true })
    .get('/users/:id', async ({ params }) => await findUser(params.id))
    .listen(ANY_PORT)
  if (!app.server?.port) throw new Error('Elysia did not start listening.')
  return app.server.port
}

async function hono(): Promise<number> {
  return Bun.serve({ ...ANY_PORT, fetch: (await honoApp()).fetch }).port
}

/** The least that any `fetch` function can do: no router, and the id cut out of the URL. */
async function bare(): Promise<number> {
  const fetch: Fetch = async ({ url }) => Response.json(await findUser(url.slice(url.lastIndexOf('/') + 1)))
  return Bun.serve({ ...ANY_PORT, fetch }).port
}

/** The route of `http-json`, served by Bun. */
export default function httpBun(): Workload {
  return {
    kind: 'http',
    title: 'HTTP on Bun: an async JSON route with a param',
    runtime: 'bun',
    exchanges: jsonExchanges,
    contenders: [
      { name: FETCH, packages: ['@dispatchkit/dispatcher'], setUp: throughFetch },
      { name: LISTEN, packages: ['@dispatchkit/dispatcher'], setUp: () => serveApp(addJsonRoute) },
      { name: 'Elysia', packages: ['elysia'], setUp: elysia },
      { name: 'Hono', packages: ['hono'], setUp: hono },
      { name: BARE, packages: [], setUp: bare },
    ],
    comparisons: [
      versus(REQUESTS, 'Elysia', 0.97, FETCH),
      versus(REQUESTS, 'Hono', 1, FETCH),
      versus(REQUESTS, BARE, undefined, FETCH),
      versus(REQUESTS, 'Elysia', undefined, LISTEN),
      versus(REQUESTS, 'Hono', undefined, LISTEN),
    ],
  }
}
