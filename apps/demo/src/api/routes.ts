import { cached, HttpError, openapi, type Reply, type RouteSchema } from '@dispatchkit/dispatcher'
import { z } from 'zod'
import type { Site, SiteContext } from '../deps.js'
import { requestedPage } from '../pages/navigation.js'
import { POSTS_CACHE } from '../posts/lists.js'
import { findPost } from '../posts/reading.js'
import { post, postJson, postPage, postsJson, profile } from './shapes.js'

// It refuses nothing, since `requestedPage` answers a wrong page with a 404.
const query = z.object({ page: z.string().optional().catch(undefined).describe('A page number, from 1') })
const health = { response: z.object({ ok: z.boolean() }) }

/** Returns the options of a route that pages of any origin may read. */
function open<Schema extends RouteSchema>(name: string, summary: string, schema: Schema) {
  return { name, schema, meta: { summary }, cors: { origin: '*' } }
}

/** The read-only JSON API. Its schemas check each reply, and make the OpenAPI document. */
export function apiRoutes(app: Site): void {
  const cache = cached({ ...POSTS_CACHE, mode: 'server' })
  app
    .get('/api/posts', open('api.posts', 'List posts', { query, response: postPage }), cache, async (c) =>
      postsJson(c, await requestedPage(c, (page) => c.deps.posts.list(page))),
    )
    .get('/api/posts/:id', open('api.post', 'Get a post', { response: post }), cache, (c) => {
      const found = findPost(c.params.id, c)
      if (found === undefined) throw new HttpError(404, 'There is no such post.')
      return postJson(c, found)
    })
    .get('/api/users/:username', open('api.user', 'Get a user', { query, response: profile }), cache, getUser)
    .get('/api/health', { name: 'api.health', schema: health }, (c) => {
      // It fails with the database. The site can do without a cache server.
      c.setHeader('cache-control', 'no-store')
      c.deps.posts.list(1, { size: 1 })
      return { ok: true }
    })
    .get('/api/openapi.json', { name: 'openapi', cors: { origin: '*' } }, () => document)
    .after(prettyJson)

  const document = openapi(app, {
    info: { title: 'Dispatches', version: '1' },
    include: ({ name }) => name?.startsWith('api.') === true,
    errorSchema: z.object({ status: z.int(), error: z.string() }),
  })
}

async function getUser(c: SiteContext<{ username: string }>): Promise<z.input<typeof profile>> {
  const user = c.deps.users.profile(c.params.username)
  if (user === undefined) throw new HttpError(404, 'There is no such user.')
  const posts = await requestedPage(c, (page) => c.deps.posts.list(page, { authorId: user.id }))
  return { ...user, ...postsJson(c, posts) }
}

/** Indents any JSON reply, errors and cached ones included, when the query has `pretty`. */
function prettyJson(c: SiteContext, reply: Reply): void {
  if (typeof reply.body !== 'string' || !reply.headers.get('content-type')?.startsWith('application/json'))
    return
  if (c.query.has('pretty')) reply.body = `${JSON.stringify(JSON.parse(reply.body), null, 2)}\n`
}
