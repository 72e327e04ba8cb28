import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { createApp, createRouter, HttpError, json, openapi } from '@dispatchkit/dispatcher'
import { Validator } from '@seriousme/openapi-schema-validator'
import { toJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import { transformSync } from 'esbuild'
import openapiTypescript, { astToString } from 'openapi-typescript'
import * as v from 'valibot'
import { describe, expect, it, onTestFinished } from 'vitest'
import { z } from 'zod'
import { compilers, project, tsc } from './compilers.js'

const comment = z.object({
  text: z.string(),
  get replies() {
    return z.array(comment)
  },
})
const valibotComment = v.object({ text: v.string(), replies: v.array(v.lazy(() => valibotComment)) })

/** One API in three libraries. Zod and ArkType describe their own schemas, and Valibot has a converter. */
const libraries = [
  {
    name: 'Zod',
    params: z.object({ team: z.string(), id: z.string().regex(/^\d+$/).transform(Number) }),
    query: z.object({ tag: z.array(z.string()).default([]), sort: z.enum(['new', 'old']).default('new') }),
    headers: z.object({ 'x-request-id': z.string() }),
    newPost: z.object({ title: z.string().min(1), tags: z.array(z.string()) }),
    post: z.object({ id: z.number(), title: z.string(), author: z.string() }).meta({ id: 'Post' }),
    found: z.object({ tags: z.array(z.string()), sort: z.string() }),
    caption: z.object({ caption: z.string() }),
    comment,
  },
  {
    name: 'Valibot',
    params: v.object({ team: v.string(), id: v.pipe(v.string(), v.digits(), v.transform(Number)) }),
    query: v.object({
      tag: v.optional(v.array(v.string()), []),
      sort: v.optional(v.picklist(['new', 'old']), 'new'),
    }),
    headers: v.object({ 'x-request-id': v.string() }),
    newPost: v.object({ title: v.pipe(v.string(), v.minLength(1)), tags: v.array(v.string()) }),
    post: v.object({ id: v.number(), title: v.string(), author: v.string() }),
    found: v.object({ tags: v.array(v.string()), sort: v.string() }),
    caption: v.object({ caption: v.string() }),
    comment: valibotComment,
    options: {
      toJsonSchema: (schema, typeMode) => toJsonSchema(schema, { typeMode, target: 'draft-2020-12' }),
    },
  },
  {
    name: 'ArkType',
    params: type({ team: 'string', id: 'string.integer.parse' }),
    query: type({ tag: type('string[]').default(() => []), sort: "'new' | 'old' = 'new'" }),
    headers: type({ 'x-request-id': 'string' }),
    newPost: type({ title: 'string > 0', tags: 'string[]' }),
    post: type({ id: 'number', title: 'string', author: 'string' }),
    found: type({ tags: 'string[]', sort: 'string' }),
    caption: type({ caption: 'string' }),
    comment: type.module({ comment: { text: 'string', replies: 'comment[]' } }).comment,
  },
]

function blog({ params, query, headers, newPost, post, found, caption, comment, options }) {
  const app = createApp()
  const row = (id: number, title: string, author: string) => ({ id, title, author, secret: 'hidden' })
  const requireUser = (c) => {
    if (c.header('authorization') !== 'Bearer ada') throw new HttpError(401)
    return { user: 'ada' }
  }
  const posts = createRouter()
    .get('/', { schema: { query, response: found } }, (c) => ({
      tags: c.valid.query.tag,
      sort: c.valid.query.sort,
    }))
    .get('/:id', { name: 'post', schema: { params, response: { 200: post, 410: caption } } }, (c) =>
      c.valid.params.id === 1 ? row(1, c.valid.params.team, 'bob') : json({ caption: 'Gone' }, 410),
    )
  posts
    .derive(requireUser, { meta: { security: [{ bearer: [] }], tags: ['writing'] } })
    .post('/', { schema: { headers, body: newPost, response: { 201: post } } }, (c) =>
      row(2, c.valid.body.title, c.user),
    )
    .delete('/:id', { schema: { response: { 204: null } } }, () => null)
    .put('/:id/comments', { schema: { body: comment, response: comment } }, (c) => c.valid.body)
    .put(
      '/:id/cover',
      { schema: { body: caption, response: caption }, meta: { uploads: { image: { required: true } } } },
      async (c) => ({ caption: `${c.valid.body.caption} ${(await c.upload('image')).size}` }),
    )
  const info = { title: 'Blog', version: '1' }
  const securitySchemes = { bearer: { type: 'http', scheme: 'bearer' } }
  return app
    .mount('/teams/:team/posts', posts)
    .route(
      '*',
      ['/archive/<year:\\d{4}>/:month?', '/files/*', '/:name.:ext'],
      { name: 'other' },
      () => 'other',
    )
    .get('/openapi.json', () => openapi(app, { info, securitySchemes, ...options }))
}

const CLIENT = `import createClient from 'openapi-fetch'
import type { paths } from './api.js'

const headers = { accept: 'application/json' }
const stranger = createClient<paths>({ baseUrl: process.argv[2], headers })
const api = createClient<paths>({ baseUrl: process.argv[2], headers: { ...headers, authorization: 'Bearer ada' } })
const list = '/teams/{team}/posts'
const one = '/teams/{team}/posts/{id}'
const path = { team: 'red', id: '1' }
const params = { path: { team: 'red' }, header: { 'x-request-id': '1' } }

const found = await api.GET(list, { params: { path: params.path, query: { tag: ['a'] } } })
const read = await api.GET(one, { params: { path } })
const gone = await api.GET(one, { params: { path: { ...path, id: '9' } } })
const added = await api.POST(list, { params, body: { title: 'Hi', tags: [] } })
const invalid = await api.POST(list, { params, body: { title: '', tags: [] } })
const refused = await stranger.DELETE(one, { params: { path } })
const deleted = await api.DELETE(one, { params: { path } })
const thread = await api.PUT('/teams/{team}/posts/{id}/comments', {
  params: { path },
  body: { text: 'a', replies: [{ text: 'b', replies: [] }] },
})
const cover = await api.PUT('/teams/{team}/posts/{id}/cover', {
  params: { path },
  body: { caption: 'Sea', image: '12345' },
  bodySerializer(body) {
    const form = new FormData()
    form.set('caption', body.caption)
    form.set('image', new File([body.image], 'sea.png'))
    return form
  },
})
const author: string | undefined = added.data?.author
const reply: string | undefined = thread.data?.replies[0]?.text
console.log(JSON.stringify({
  found: found.data, read: read.data, gone: gone.error, added: [added.response.status, author], invalid: invalid.error,
  refused: refused.response.status, deleted: deleted.response.status, reply, cover: cover.data?.caption,
}))

export function wrongUses() {
  // @ts-expect-error
  api.GET('/unknown')
  // @ts-expect-error
  api.GET(list, { params: { path: params.path, query: { sort: 'best' } } })
  // @ts-expect-error
  api.POST(list, { params, body: { title: 1, tags: [] } })
  // @ts-expect-error
  api.POST(list, { params: { path: params.path }, body: { title: 'a', tags: [] } })
  // @ts-expect-error
  read.data?.secret
}
`

describe.each(libraries)('with $name', (library) => {
  it('the document passes an independent validator, and all its references resolve', async () => {
    const document = await (await blog(library).request('/openapi.json')).json()
    const validator = new Validator()
    expect(await validator.validate(document)).toEqual({ valid: true })
    expect(validator.version).toBe('3.1')
    expect(() => validator.resolveRefs()).not.toThrow()
    expect((await validator.validate({ ...document, info: {} })).valid).toBe(false)
  })

  it('a generated client type-checks, and calls the real server', async () => {
    const server = await blog(library).listen({ port: 0 })
    onTestFinished(() => server.close())
    const folder = project({
      'api.ts': astToString(await openapiTypescript(new URL(`${server.url}/openapi.json`))),
      'client.ts': CLIENT,
      'client.mjs': transformSync(CLIENT, { loader: 'ts' }).code,
    })
    expect(await tsc(compilers[2].bin, '-p', folder)).toBe('')
    const { stdout } = await promisify(execFile)(process.execPath, [join(folder, 'client.mjs'), server.url])
    expect(JSON.parse(stdout)).toEqual({
      found: { tags: ['a'], sort: 'new' },
      read: { id: 1, title: 'red', author: 'bob' },
      gone: { caption: 'Gone' },
      added: [201, 'ada'],
      invalid: expect.objectContaining({
        status: 422,
        data: { issues: [{ in: 'body', path: ['title'], message: expect.any(String) }] },
      }),
      refused: 401,
      deleted: 204,
      reply: 'b',
      cover: 'Sea 5',
    })
  })
})
