import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { createRouter } from '../src/index.js'
import { openapi } from '../src/openapi.js'

const ok = () => 'ok'
const info = { title: 'Blog', version: '1' }
const documentOf = (router, options = {}) => openapi(router, { info, ...options })
const operationOf = (route, options = {}) =>
  documentOf(createRouter().post('/', route, ok), options).paths['/'].post
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })

describe('paths', () => {
  it.each([
    ['/a/:id', ['/a/{id}']],
    ['/:year?/:month?', ['/', '/{year}', '/{year}/{month}']],
    ['/<id:\\d+>/:name.:ext', ['/{id}/{name}.{ext}']],
    ['/files/*', ['/files/{_rest}']],
    ['/log/{"day*":"\\\\d{8}","hour":"\\\\d\\\\d"}', ['/log/{day}', '/log/{day}{hour}']],
    ['/café/\\{a} b', ['/caf%C3%A9/%7Ba%7D%20b']],
  ])('%s gives %j, which the route answers', async (pattern, expected) => {
    const router = createRouter().get(pattern, ok)
    const { paths } = documentOf(router)
    expect(Object.keys(paths)).toEqual(expected)
    for (const [path, { get }] of Object.entries(paths)) {
      expect((get.parameters ?? []).map(({ name }) => `{${name}}`)).toEqual(path.match(/\{\w+\}/g) ?? [])
      const filled = path.replace('{day}', '20260101').replace(/\{\w+\}/g, '12')
      expect((await router.request(filled)).status).toBe(200)
    }
  })

  it('include mounts and the base URL, and leave out hidden routes and methods that OpenAPI lacks', () => {
    const router = createRouter({ baseUrl: 'https://a.test/api' })
      .mount('/teams/:team', createRouter().get('/posts', ok))
      .get('/secret', { meta: { hidden: true } }, ok)
      .route('PURGE', '/cache', ok)
    const { paths, servers } = documentOf(router)
    expect([Object.keys(paths), servers]).toEqual([['/teams/{team}/posts'], [{ url: 'https://a.test/api' }]])
  })

  it('describe the route that the matcher would choose, under one name for each param', () => {
    const named = (name: string) => [{ name }, () => name]
    const router = createRouter()
      .route('*', '/a/:id', ...named('any'))
      .get('/a/:slug?', ...named('optional'))
      .get('/a', ...named('exact'))
    const { paths } = documentOf(router)
    expect(paths).toMatchObject({
      '/a': { get: { operationId: 'exact' } },
      '/a/{id}': {
        get: { operationId: 'optional', parameters: [{ name: 'id' }] },
        post: { operationId: 'any' },
        put: { operationId: 'any2' },
      },
    })
    expect(Object.keys(paths)).toHaveLength(2)
  })

  it('refuse two routes that OpenAPI cannot tell apart', () => {
    const router = createRouter().get('/<id:\\d+>', ok).get('/:slug', ok)
    expect(() => documentOf(router)).toThrow('cannot tell GET /:slug from /<id:\\d+>')
    expect(() => documentOf(router)).toThrow(expect.objectContaining({ code: 'ROUTER_OPENAPI' }))
  })
})

describe('an operation', () => {
  it('has a parameter for each param, query name and header', () => {
    const schema = {
      params: z.object({ id: z.coerce.number() }),
      query: z.object({
        q: z.string().describe('Words'),
        page: z.coerce.number().default(1),
        filter: z.object({ tag: z.string() }).optional(),
      }),
      headers: z.object({ 'x-key': z.string() }).meta({ id: 'Headers' }),
    }
    const { paths } = documentOf(createRouter().get('/:id/<code:[a-z]+>', { schema }, ok))
    expect(paths['/{id}/{code}'].get.parameters).toMatchObject([
      { name: 'id', in: 'path', required: true, schema: { type: 'number' } },
      { name: 'code', in: 'path', schema: { type: 'string', pattern: '^(?:[a-z]+)$' } },
      { name: 'q', in: 'query', required: true, description: 'Words' },
      { name: 'page', required: false, schema: { default: 1 } },
      { name: 'filter', style: 'deepObject' },
      { name: 'x-key', in: 'header', required: true },
    ])
  })

  it('reads a query that is a union or a record', () => {
    const union = z.union([
      z.object({ by: z.literal('id'), id: z.string() }),
      z.object({ by: z.literal('all') }),
    ])
    expect(operationOf({ schema: { query: union } }).parameters).toMatchObject([
      { name: 'by', required: true, schema: { anyOf: [{ const: 'id' }, { const: 'all' }] } },
      { name: 'id', required: false },
    ])
    expect(operationOf({ schema: { query: z.record(z.string(), z.string()) } }).parameters).toMatchObject([
      { in: 'query', explode: true, schema: { additionalProperties: { type: 'string' } } },
    ])
  })

  it('takes JSON, or a multipart form where there are files', () => {
    const body = z.object({ title: z.string() })
    const bodyOf = (route) => operationOf(route).requestBody
    expect(bodyOf({ schema: { body } })).toMatchObject({
      required: true,
      content: { 'application/json': {} },
    })
    expect(bodyOf({ schema: { body: body.optional() } }).required).toBe(false)
    expect(Object.keys(bodyOf({ schema: { body: z.object({ a: z.array(z.file()) }) } }).content)).toEqual([
      'multipart/form-data',
    ])
    const uploads = { cover: { required: true }, photos: { multiple: true } }
    expect(
      bodyOf({ schema: { body }, meta: { uploads } }).content['multipart/form-data'].schema,
    ).toMatchObject({
      properties: { title: {}, cover: { format: 'binary' }, photos: { items: { format: 'binary' } } },
      required: ['title', 'cover'],
    })
    const requestBody = { content: { 'text/csv': {} } }
    expect(bodyOf({ meta: { requestBody } })).toEqual(requestBody)
  })

  it('lists its own replies, and the errors that it can have', () => {
    const securitySchemes = { bearer: { type: 'http', scheme: 'bearer' } }
    const secured = { securitySchemes, security: [{ bearer: [] }] }
    const statuses = (route, options) => Object.keys(operationOf(route, options).responses).join()
    expect(statuses({}, {})).toBe('200,default')
    expect(statuses({ schema: { body: z.string(), response: { 204: null } } }, secured)).toBe(
      '204,401,422,default',
    )
    expect(statuses({ meta: { security: [], responses: { 303: {} } } }, secured)).toBe('303,default')
    const withParam = documentOf(createRouter().get('/:id', ok)).paths['/{id}'].get
    expect(Object.keys(withParam.responses).join()).toBe('200,404,default')
    const route = {
      schema: { response: z.string() },
      meta: { responses: { 200: { description: 'A name' } } },
    }
    expect(operationOf(route, { errorSchema: z.number() }).responses).toEqual({
      200: { description: 'A name', content: { 'application/json': { schema: { type: 'string' } } } },
      default: { description: 'An error', content: { 'application/json': { schema: { type: 'number' } } } },
    })
  })

  it('shows its meta', () => {
    const meta = { summary: 'a', description: 'b', tags: ['c'], operationId: 'd', deprecated: true, 'x-e': 1 }
    expect(operationOf({ name: 'other', meta })).toMatchObject(meta)
  })
})

describe('schemas', () => {
  it('become components where they are named or recursive, and keep apart where they differ', () => {
    const tag = z.object({ name: z.string().default('') }).meta({ id: 'Tag' })
    const tree = z.object({
      $ref: z.object({ $ref: z.string() }).default({ $ref: '#' }),
      get children() {
        return z.array(tree)
      },
    })
    const router = createRouter()
      .post('/a', { schema: { body: z.array(tag), response: z.array(tag) } }, ok)
      .post('/b', { schema: { body: z.object({ tag }), response: tree } }, ok)
    const { paths, components } = documentOf(router)
    const json = (part) => part.content['application/json'].schema
    expect(json(paths['/a'].post.requestBody).items).toEqual(ref('Tag'))
    expect(json(paths['/a'].post.responses[200]).items).toEqual(ref('Tag2'))
    expect(json(paths['/b'].post.requestBody).properties.tag).toEqual(ref('Tag'))
    expect(json(paths['/b'].post.responses[200])).toEqual(ref('Schema'))
    expect(components.schemas).toMatchObject({
      Tag2: { required: ['name'] },
      Schema: { properties: { children: { items: ref('Schema') }, $ref: { default: { $ref: '#' } } } },
    })
  })

  it.each([
    [{ response: z.object({ at: z.date() }) }, /schema.response\[200\] of POST \/ cannot be converted.*Date/],
    [{ body: mini.string() }, /schema.body of POST \/ cannot .* does not implement Standard JSON Schema/],
  ])(
    'that cannot be converted are an error that names the route, or go through toJsonSchema',
    (schema, message) => {
      expect(() => operationOf({ schema })).toThrow(message)
      const toJsonSchema = (given, io) => z.toJSONSchema(given, { io, unrepresentable: 'any' })
      expect(JSON.stringify(operationOf({ schema }, { toJsonSchema }))).toContain(
        '"application/json":{"schema":{"type"',
      )
    },
  )
})

it.each([
  [() => openapi(createRouter(), { info: { title: 'a', version: 1 } }), 'a title and a version'],
  [() => documentOf(createRouter(), { server: [] }), 'no option "server"'],
  [() => documentOf(createRouter().derive(() => {})), 'not one of its groups'],
  [
    () => operationOf({ meta: { security: [{ bearer: [] }] } }),
    'meta.security of POST / names the scheme "bearer"',
  ],
])('refuses a mistake: %#', (call, message) => {
  expect(call).toThrow(message)
})

it('passes on the options that are fields of the document', () => {
  const options = {
    servers: [{ url: '/v2' }],
    tags: [{ name: 'posts' }],
    externalDocs: { url: 'https://a.test' },
    components: { schemas: { Own: { type: 'string' } } },
  }
  const document = documentOf(createRouter({ baseUrl: '/v1' }).route('*', '/', ok), options)
  expect(document).toMatchObject(options)
  expect(Object.keys(document.paths['/']).sort()).toEqual(['delete', 'get', 'patch', 'post', 'put'])
})

it('describes only the routes that include chooses, and never a hidden one', () => {
  const router = createRouter()
    .get('/', ok)
    .get('/api/posts', ok)
    .get('/api/internal', { meta: { hidden: true } }, ok)
  const include = ({ pattern }) => pattern.startsWith('/api/')
  expect(Object.keys(documentOf(router, { include }).paths)).toEqual(['/api/posts'])
  expect(() => documentOf(router, { include: '/api' })).toThrow('The include option')
})
