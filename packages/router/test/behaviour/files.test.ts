import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { tempFolder, waitFor } from '@dispatchkit/test-support'
import { describe, expect, it } from 'vitest'
import { createRouter, download, file, response, serveStatic } from '../../src/index.js'
import { openFiles } from '../support/leftovers.js'
import { summary, transports } from '../support/wire.js'

describe.each(transports)('files over $name', ({ open }) => {
  async function files() {
    const root = tempFolder({ 'ten.txt': '0123456789', 'empty.css': '', 'sub/a': 'a' })
    const shared = file(join(root, 'ten.txt'), { maxAge: '1h' })
    const router = createRouter()
      .get('/', () => shared)
      .get('/file', (c) => file(c.query.get('name') ?? '', { root: join(root, c.query.get('in') ?? '') }))
      .get('/download', (c) => download(join(root, 'ten.txt'), c.query.get('as') ?? undefined))
      .get(
        '/edited',
        async (_c, next) => Object.assign(await next(), { body: 'abc' }),
        () => shared,
      )
      .error(404, (c) => (c.path === '/page' ? shared : undefined))
    return { send: await open(router), root }
  }

  it('sends the type, length and validators, and 304 for a copy that is still good', async () => {
    const { send, root } = await files()
    const first = await send('/')
    const headers = Object.fromEntries(first.headers)
    expect(await first.text()).toBe('0123456789')
    expect(headers).toMatchObject({
      'content-type': 'text/plain; charset=utf-8',
      'content-length': '10',
      'cache-control': 'max-age=3600',
      'accept-ranges': 'bytes',
    })
    const byTag = { headers: { 'if-none-match': `"x", ${headers.etag}` } }
    expect(await summary(send('/', byTag))).toBe('304')
    expect(
      await summary(send('/', { headers: { 'if-modified-since': `${headers['last-modified']}` } })),
    ).toBe('304')
    expect(await summary(send('/page', byTag))).toBe('404 0123456789')
    expect((await send('/', { method: 'HEAD' })).headers.get('content-length')).toBe('10')
    expect(await summary(send('/edited'))).toBe('200 abc')
    expect(await summary(send('/file?name=empty.css'))).toBe('200')
    writeFileSync(join(root, 'ten.txt'), 'new')
    expect(await summary(send('/', byTag))).toBe('200 new')
    await waitFor('every descriptor to close', () => openFiles(root).length === 0)
  })

  it.each([
    ['-3', '206 789', 'bytes 7-9/10'],
    ['0-0', '206 0', 'bytes 0-0/10'],
    ['5-99', '206 56789', 'bytes 5-9/10'],
    ['-99', '206 0123456789', 'bytes 0-9/10'],
    ['20-', '416 Range Not Satisfiable', 'bytes */10'],
    ['x-y', '200 0123456789', null],
    ['0-1,5-6', '200 0123456789', null],
  ])('answers the range %s', async (range, expected, contentRange) => {
    const sent = await (await files()).send('/', { headers: { range: `bytes=${range}` } })
    expect([await summary(sent), sent.headers.get('content-range')]).toEqual([expected, contentRange])
  })

  it('resumes only the version that the client has', async () => {
    const { send } = await files()
    const etag = (await send('/', { method: 'HEAD' })).headers.get('etag') ?? ''
    const resume = (version: string) =>
      summary(send('/', { headers: { range: 'bytes=8-', 'if-range': version } }))
    expect([await resume(etag), await resume('"old"')]).toEqual(['206 89', '200 0123456789'])
  })

  it.each(['name=none', 'name=sub', 'name=ten.txt/x', 'name=ten.txt%00', 'in=sub&name=../ten.txt'])(
    'has no file for %s',
    async (query) => {
      expect(await summary((await files()).send(`/file?${query}`))).toBe('404 Not Found')
    },
  )

  it.each([
    ['', 'attachment; filename=ten.txt'],
    ['née.pdf', "attachment; filename=nee.pdf; filename*=UTF-8''n%C3%A9e.pdf"],
    ['表.pdf', "attachment; filename=_.pdf; filename*=UTF-8''%E8%A1%A8.pdf"],
    ['../x/a"\r\n.txt', 'attachment; filename="a\\"__.txt"'],
  ])('names a download %j', async (name, expected) => {
    const sent = await (await files()).send(`/download?as=${encodeURIComponent(name)}`)
    expect([sent.headers.get('content-disposition'), await sent.text()]).toEqual([expected, '0123456789'])
  })

  describe('serveStatic', () => {
    async function site(prefix = '/s') {
      const root = tempFolder({
        'secret.txt': 'secret',
        'public-x/a': 'secret',
        'public/.env': 'secret',
        'public/.git/config': 'secret',
        'public/private/a.txt': 'secret',
        'public/locked/index.html': 'secret',
        'public/closed/index.html': 'secret',
        'public/a b.css': 'css',
        'public/docs/index.html': 'docs',
      })
      const folder = join(root, 'public')
      const links = {
        out: '../secret.txt',
        up: '..',
        beside: '../public-x',
        env: '.env',
        in: 'a b.css',
        loop: 'loop',
      }
      for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name))
      const router = createRouter()
        .use(serveStatic(prefix, folder, { maxAge: 60 }))
        .apply(/^\/s\/(private\/|locked\/index\.html$|closed$)/, () => response('no', 403))
      return { router, folder, send: await open(router) }
    }

    it('serves files, index pages and links that stay inside', async () => {
      const { send } = await site()
      const css = await send('/s/a%20b.css')
      expect([css.headers.get('content-type'), css.headers.get('cache-control'), await css.text()]).toEqual([
        'text/css; charset=utf-8',
        'max-age=60',
        'css',
      ])
      expect(await summary(send('/s/in'))).toBe('200 css')
      expect(await summary(send('/s/docs/'))).toBe('200 docs')
      expect((await send('/s/docs?a=1')).headers.get('location')).toBe('./docs/?a=1')
      expect((await send('/s/in', { method: 'POST' })).status).toBe(404)
    })

    it('never serves what is outside, hidden or guarded', async () => {
      const { send } = await site()
      const absent =
        '../secret.txt %2e%2e/secret.txt ..%2fsecret.txt ..%5csecret.txt %252e%252e/secret.txt in%00'
      const hidden = '.env %2eenv .git/config env out up/secret.txt beside/a loop private%2Fa.txt'
      for (const path of `${absent} ${hidden} ${'x'.repeat(5000)}`.split(' ')) {
        expect([path, await summary(send(`/s/${path}`))]).toEqual([path, '404 Not Found'])
      }
      for (const path of ['private/a.txt', '/%70rivate/./a.txt', 'locked/', 'locked', 'closed/index.html']) {
        expect([path, await summary(send(`/s/${path}`))]).toEqual([path, '403 no'])
      }
    })

    it('goes ahead of the routes, and leaves them the paths with no file', async () => {
      const { router, folder, send } = await site('/')
      router.get('/:slug', () => 'page').get('/*', () => 'catch-all')
      const answers = await Promise.all(
        ['/in', '/about', '/docs/none', '/'].map((path) => summary(send(path))),
      )
      expect(answers).toEqual(['200 css', '200 page', '200 catch-all', '200 catch-all'])
      writeFileSync(join(folder, 'about'), 'file')
      await waitFor('the new file to be served', async () => (await summary(send('/about'))) === '200 file')
    })
  })
})

it.each([
  ['home.html', '200 home'],
  [false, '404 Not Found'],
])('serveStatic with index: %j answers a folder with %s', async (index, expected) => {
  const folder = tempFolder({ 'index.html': 'index', 'home.html': 'home' })
  expect(
    await summary(
      createRouter()
        .use(serveStatic('/', folder, { index }))
        .request('/'),
    ),
  ).toBe(expected)
})
