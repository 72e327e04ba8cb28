import { join } from 'node:path'
import { seeded, tempFolder, waitFor } from '@dispatchkit/test-support'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { type Context, cors, createRouter, file, type Middleware, serveStatic } from '../src/index.js'
import { watchSpool } from './support/leftovers.js'
import {
  FORM_TYPE,
  JSON_TYPE,
  listening,
  MULTIPART_TYPE,
  multipart,
  quietRouter,
  rawSocket,
  transports,
} from './support/wire.js'

describe.each(transports)('guards over $name', ({ name, open }) => {
  it.each([[/^\/admin\//], [/^\/admin(\/.*)?$/], ['/admin'], ['/admin/*']])(
    'no spelling of a path slips past %s',
    async (pattern) => {
      const mark: Middleware = (c, next) => c.stash.set('guarded', true) && next()
      // Each handler judges by its own params whether it is in the admin area, as an app would.
      const report = (isAdmin: (c: Context) => boolean) => (c: Context) =>
        isAdmin(c) ? `admin ${c.stash.has('guarded')}` : 'public'
      const always = report(() => true)
      const router = createRouter({ baseUrl: '/app', frontController: 'index.php' })
        .get(['/admin', '/admin/users', '/admin/users/:id'], always)
        .mount('/admin/x', createRouter().get('/*', always))
        .get(
          '/:section/x',
          report((c) => c.params.section === 'admin'),
        )
        .get(
          '/*rest',
          report((c) =>
            /^admin(\/|$)/.test(new URL(`file:///${c.params.rest}`).pathname.replace(/^\/+/, '')),
          ),
        )
        .apply(pattern, mark)
      const send = await open(router)

      const word = fc.constantFrom(
        'admin',
        'admin',
        '%61dmin',
        '%61%64%6D%69%6e',
        'users',
        'x',
        'x%0A',
        '%E2%80%A8',
        '%2561dmin',
      )
      const glue = fc.constantFrom(
        '/',
        '/',
        '/',
        '//',
        '/./',
        '/%2e/',
        '/x/../',
        '/x/%2E./',
        '%2F',
        '%2f.%2f',
        '\\',
        '/x%2F..%2F',
        '/../app/',
      )
      const target = fc.tuple(
        fc.constantFrom('', ...(name === 'node:http' ? ['http://localhost'] : [])),
        fc.constantFrom(
          '/app/',
          '//app//',
          '/%61pp/',
          '/app/index.php/',
          '/app/index%2ephp//',
          '/app/index.php/../',
          '/x/../app/',
        ),
        word,
        fc.array(fc.tuple(glue, word), { maxLength: 2 }).map((pairs) => pairs.flat().join('')),
        fc.constantFrom('', '/', '//', '/.', '?/..', '#/..'),
      )
      let reached = 0
      const holds = fc.asyncProperty(target, async (pieces) => {
        const answer = await (await send(pieces.join(''))).text()
        expect(answer).toMatch(/^(admin true|public|Not Found|The path hides)/)
        if (answer === 'admin true') reached++
      })
      await fc.assert(holds, { ...seeded, numRuns: 400 })
      expect(reached).toBeGreaterThan(80)
    },
  )
})

it('answers or drops any bytes, with no exception, no 500 and no file left', async () => {
  const folder = tempFolder({ 'a.txt': '0123456789' })
  const leftovers = watchSpool()
  const { router, logged } = quietRouter({ trustProxy: 'loopback', limits: { body: 2000, uploads: 2000 } })
  router
    .use(cors({ origin: 'https://a.example' }))
    .use(serveStatic('/s', folder))
    .get('/f', () => file(join(folder, 'a.txt')))
    .route('*', ['/u/:id', '/j/{"a":"\\\\d+"}', '/w/*'], async (c) => [
      c.url,
      c.ip,
      c.headers,
      await c.input(),
      await c.uploads(),
      c.request.url,
    ])
  const { port } = await listening(router)

  const noise = fc.stringMatching(/^[!-~\xa0-\xff]{0,12}$/)
  const some = (...usual: string[]) => fc.oneof({ arbitrary: fc.constantFrom(...usual), weight: 3 }, noise)
  const header = (key: string, ...usual: string[]) =>
    fc.option(
      some(...usual).map((value) => `${key}: ${value}\r\n`),
      { nil: '', freq: 2 },
    )
  const sample = fc.constantFrom(
    [JSON_TYPE, '{"a":[1,{"__proto__":2}]}'],
    [FORM_TYPE, '_method=PUT&a[b][]=%C3%A9&a[c]=1'],
    [MULTIPART_TYPE, multipart(['name="_method"', 'PUT'], ['name="f"; filename="a"', 'abc']).toString()],
  )
  const request = fc
    .tuple(
      fc.constantFrom('GET', 'HEAD', 'POST', 'POST', 'POST', 'PUT', 'OPTIONS', 'PROPFIND', 'TRACE'),
      fc.constantFrom(
        '/u/1',
        '/u/',
        '/j/',
        '/w/',
        '/s/',
        '/s/a.txt',
        '/f',
        '*',
        'http://',
        'http://a:b@c/u/1',
        'ftp://a/',
      ),
      some('', '', '?a=1', '%', '%00', '/..', '?a[]=1&a=2'),
      fc.tuple(
        header('Range', 'bytes=-0', 'bytes=9-1', 'bytes=', `bytes=${'9'.repeat(30)}-`),
        header('Accept', 'application/json;q=x', 'json', '*/json;;'),
        header('Origin', 'https://a.example', 'null'),
        header('Access-Control-Request-Method', 'PUT'),
        header('X-Forwarded-For', '::1, 127.0.0.1', '[', '1.2.3.4:5'),
        header('X-Forwarded-Host', 'a.example', 'b.example:80', '[::', ','),
        header('If-Modified-Since', 'never'),
      ),
      sample,
      some('', '', '; charset=utf-16le', '; charset="'),
      fc.tuple(fc.nat(200), fc.nat(3), some('', '\r\n', '--edge')),
    )
    .map(([method, path, tail, headers, [type, whole], parameter, [at, cut, insert]]) => {
      const body = `${whole?.slice(0, at)}${insert}${whole?.slice(at + cut)}`
      const fixed = `Host: localhost\r\nConnection: close\r\nContent-Type: ${type}${parameter}\r\nContent-Length: ${body.length}`
      return `${method} ${path}${tail} HTTP/1.1\r\n${headers.join('')}${fixed}\r\n\r\n${body}`
    })

  const statuses = new Set<string>()
  const survives = fc.asyncProperty(request, async (bytes) => {
    const peer = await rawSocket(port)
    peer.socket.write(bytes, 'latin1')
    await peer.closed
    statuses.add(peer.received.slice(9, 12))
    expect([peer.received.slice(0, 12), logged.splice(0)]).toEqual([
      expect.stringMatching(/^HTTP\/1.1 ([234]|501)/),
      [],
    ])
  })
  await fc.assert(survives, { ...seeded, numRuns: 1500 })
  expect([...statuses]).toEqual(expect.arrayContaining(['200', '204', '400', '404', '405', '415']))
  await waitFor('the files to go', () => leftovers().length === 0)
})
