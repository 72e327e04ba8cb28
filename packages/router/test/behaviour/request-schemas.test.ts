import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { createRouter, HttpError, isValidationError, response } from '../../src/index.js'
import { FORM_TYPE, formData, JSON_TYPE, post, summary, transports } from '../support/wire.js'

const echo = (c) => c.valid
const accept = { accept: JSON_TYPE }
const issuesOf = async (reply) => (await (await reply).json()).data.issues
const places = async (reply) => (await issuesOf(reply)).map((issue) => [issue.in, ...issue.path].join('.'))
/** The same schema as a library without Standard JSON Schema would give it. */
const opaque = (schema) => ({ '~standard': { validate: schema['~standard'].validate } })

describe.each(transports)('request schemas over $name', ({ open }) => {
  const schema = {
    params: z.object({ id: z.coerce.number() }),
    query: z.object({ draft: z.stringbool().default(false) }),
    headers: z.object({ 'X-Api-Key': z.string() }),
    body: z.object({ title: z.string() }),
  }

  it("put each part's output on c.valid", async () => {
    const send = await open(createRouter().post('/:id', { schema }, echo))
    const reply = await send(
      '/7?draft=yes',
      post(JSON_TYPE, '{"title":"a","admin":true}', { 'x-api-key': 'k' }),
    )
    expect(await reply.json()).toEqual({
      params: { id: 7 },
      query: { draft: true },
      headers: { 'X-Api-Key': 'k' },
      body: { title: 'a' },
    })
  })

  it('answer one 422 for all parts, and say which part each issue is in', async () => {
    const send = await open(createRouter().post('/:id', { schema }, () => expect.unreachable()))
    expect(await places(send('/x?draft=maybe', post(JSON_TYPE, '{}', accept)))).toEqual([
      'params.id',
      'query.draft',
      'headers.X-Api-Key',
      'body.title',
    ])
    expect(await summary(send('/1', { method: 'POST' }))).toMatch(
      /^422 The headers are not valid. X-Api-Key: .*\nThe body is not valid. body: /,
    )
    expect((await send('/1', post(JSON_TYPE, '{'))).status).toBe(400)
    expect((await send('/1', post('text/csv', 'a'))).status).toBe(415)
  })

  it('see the files of a form as File objects', async () => {
    const body = z.strictObject({
      album: z.object({ title: z.string(), cover: z.file().mime('image/png') }),
      photos: z.array(z.file().max(5)),
    })
    const send = await open(
      createRouter().post('/', { schema: { body }, meta: { uploads: { raw: {} } } }, async (c) => {
        const { album, photos } = c.valid.body
        return [album.title, album.cover.name, await photos[0].text(), (await c.upload('raw'))?.size]
      }),
    )
    const form = (photo: string) => ({
      ...formData(
        ['album[title]', 'Trip'],
        ['album[cover]', new File(['png'], 'c.png', { type: 'image/png' })],
        ['photos', new File([photo], 'p.jpg')],
        ['raw', new File(['12'], 'r.raw')],
      ),
    })
    expect(await summary(send('/', form('small')))).toBe('200 ["Trip","c.png","small",2]')
    expect(await summary(send('/', form('too large')))).toMatch(/^422 The body is not valid. photos.0: /)
  })
})

describe.each([
  ['that has a JSON Schema', (schema) => schema],
  ['that has none', opaque],
  ['that is async', (schema) => opaque(schema.refine(async () => true))],
])('a single value fits a list, in a schema %s', (_, wrap) => {
  const fields = wrap(
    z.object({
      tag: z.array(z.string()).default([]),
      id: z.array(z.coerce.number()).nullish(),
      one: z.string().min(2, 'Too short').optional(),
      either: z.union([z.string(), z.array(z.string())]).optional(),
      filter: z.object({ by: z.array(z.string()) }).optional(),
      map: z.record(z.string(), z.array(z.string())).optional(),
      since: z.coerce.date().optional(),
    }),
  )
  const router = createRouter()
    .get('/', { schema: { query: fields } }, (c) => c.valid.query)
    .post('/', { schema: { body: fields } }, (c) => c.valid.body)
  const both = (text: string) => [
    router.request(`/?${text}`, { headers: accept }),
    router.request('/', post(FORM_TYPE, text, accept)),
  ]

  it.each([
    ['', { tag: [] }],
    ['tag=a', { tag: ['a'] }],
    ['tag=a&tag=b', { tag: ['a', 'b'] }],
    ['tag[]=a&id=1&one=ab&either=x', { tag: ['a'], id: [1], one: 'ab', either: 'x' }],
    ['filter[by]=a&map[k]=v', { tag: [], filter: { by: ['a'] }, map: { k: ['v'] } }],
    ['__proto__=a&constructor=b&__proto__[tag]=c', { tag: [] }],
  ])('%j', async (text, expected) => {
    for (const reply of both(text)) expect(await (await reply).json()).toEqual(expected)
  })

  it('and each issue is about the real fault', async () => {
    for (const reply of both('tag=a&id=x&one=a')) {
      expect(await issuesOf(reply)).toMatchObject([
        { path: ['id', 0] },
        { path: ['one'], message: 'Too short' },
      ])
    }
    for (const reply of both('one=ab&one=cd'))
      expect(await issuesOf(reply)).toMatchObject([{ path: ['one'] }])
  })

  it('but not in JSON, which can say what it means', async () => {
    expect((await router.request('/', post(JSON_TYPE, '{"tag":"a"}'))).status).toBe(422)
  })
})

describe('request schemas', () => {
  const query = z.object({ n: z.coerce.number() })

  it('run after the middleware, which may refuse first or change the query', async () => {
    const router = createRouter()
      .get('/closed', { schema: { query } }, () => response('No', 403), echo)
      .get(
        '/',
        { schema: { query } },
        (c, next) => c.query.set('n', String('valid' in c ? 0 : 2)) ?? next(),
        echo,
      )
    expect((await router.request('/closed')).status).toBe(403)
    expect(await summary(router.request('/'))).toBe('200 {"query":{"n":2}}')
  })

  it('see the text of a param that is bound', async () => {
    const params = z.object({ id: z.string().regex(/^\d+$/) })
    const router = createRouter()
      .bind('id', async (id) => ({ row: id }))
      .get('/:id', { schema: { params } }, (c) => [c.valid.params.id, c.params.id])
    expect(await summary(router.request('/7'))).toBe('200 ["7",{"row":"7"}]')
    expect((await router.request('/x')).status).toBe(422)
  })

  it('work with a loose header schema, zod/mini and a recursive schema', async () => {
    const node = z.object({
      tags: z.array(z.string()),
      get child() {
        return node.optional()
      },
    })
    const router = createRouter()
      .get(
        '/a',
        { schema: { headers: z.looseObject({}), query: mini.object({ t: mini.array(mini.string()) }) } },
        echo,
      )
      .get('/b', { schema: { query: node } }, echo)
    expect(await (await router.request('/a?t=1', { headers: { 'X-A': '1' } })).json()).toMatchObject({
      headers: { 'x-a': '1' },
      query: { t: ['1'] },
    })
    expect(await (await router.request('/b?tags=a&child[tags]=b')).json()).toEqual({
      query: { tags: ['a'], child: { tags: ['b'] } },
    })
  })

  it('make no promise where every step is synchronous', async () => {
    let reply: unknown
    const router = createRouter().extend({ around: (_c, run) => (reply = run()) })
    router
      .derive(() => ({ user: 'ada' }))
      .get('/', { schema: { query, headers: z.object({}), response: query } }, (c) => c.valid.query)
    await router.request('/?n=1')
    expect(reply).toMatchObject({ body: '{"n":1}' })
  })

  it('list at most 100 issues', async () => {
    const router = createRouter().post('/', { schema: { query, body: z.array(z.string()) } }, echo)
    const reply = router.request('/', post(JSON_TYPE, JSON.stringify(Array(5000).fill(1)), accept))
    expect(await issuesOf(reply)).toHaveLength(100)
  })

  it('throw an error that isValidationError knows, as c.body(schema) does', async () => {
    const router = createRouter()
      .post('/route', { schema: { query } }, echo)
      .post('/body', (c) => c.body(query))
      .post('/own', () => new HttpError(422))
      .error(422, (_c, error) => (isValidationError(error) ? error.data.issues[0].in : 'other'))
    const replies = ['/route', '/body', '/own'].map((path) =>
      summary(router.request(path, { method: 'POST' })),
    )
    expect(await Promise.all(replies)).toEqual(['422 query', '422 body', '422 other'])
    expect([undefined, null, new Error('a')].some(isValidationError)).toBe(false)
  })

  it.each([
    [{ schema: query }, 'must say which part'],
    [{ schema: { qeury: query } }, 'has no option "qeury"'],
    [{ schema: { body: { n: z.number() } } }, 'schema.body of POST /a must be a Standard Schema'],
    [{ schema: { response: { ok: query } } }, 'statuses from 200 to 599, not "ok"'],
    [{ schema: { response: { 200: {} } } }, 'schema.response[200] of POST /a'],
    [{ schema: { response: null } }, 'schema.response of POST /a'],
    [{ meta: 'Adds' }, 'meta of POST /a must be an object'],
  ])('refuse a mistake in set-up at once: %#', (options, message) => {
    expect(() => createRouter().post('/a', options, echo)).toThrow(message)
  })

  it("are shown in routes and c.route, with meta on top of the group's", async () => {
    const router = createRouter()
    router
      .derive(() => {}, { meta: { tags: ['a'], summary: 'Any' } })
      .mount(
        '/in',
        createRouter().get('/', { schema: { query }, meta: { summary: 'Own' } }, (c) => c.route.meta),
      )
    const meta = { tags: ['a'], summary: 'Own' }
    expect(router.routes).toEqual([{ method: 'GET', pattern: '/in', params: [], schema: { query }, meta }])
    expect(await (await router.request('/in?n=1')).json()).toEqual(meta)
  })
})
