import { join } from 'node:path'
import { Readable } from 'node:stream'
import { text as readText } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { tempFolder } from '@dispatchkit/test-support'
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { cached } from '../src/index.js'
import { secret, status, text } from './support.js'

let f: typeof import('../src/functions.js')

// The function style has one app per module, so each test takes a new copy of the module.
beforeEach(async () => {
  vi.resetModules()
  vi.stubEnv('PORT', '0')
  vi.stubEnv('HOST', '127.0.0.1')
  f = await import('../src/functions.js')
  return () => void vi.unstubAllEnvs()
})

async function start(...args) {
  const server = await f.dispatch(...args)
  onTestFinished(() => server.close())
  return (path: string, init?) => fetch(server.url + path, { redirect: 'manual', ...init })
}

it("runs an app like that of dispatch's README over a socket", async () => {
  const { route, bind, apply, stash, response, phtml, _404, context, configure } = f
  const root = tempFolder({
    'profile.phtml': '<h1><?= user.name ?></h1>',
    'index.phtml': '<?= users.join() ?>',
    'not-found.phtml': '<p>Lost</p>',
  })
  const icon = Buffer.from([0, 1, 255])
  const database = {
    users: { ford: { name: '<Ford>', admin: false }, zaphod: { name: 'Zaphod', admin: true } },
    log: [],
  }

  configure({ views: { root } })
  bind('user', (name, db) => db.users[name])
  apply((next) => (context().header('x-device') === 'toaster' ? response('Forbidden', 403) : next()))
  apply((next) => stash('favicon.ico', icon) && next())
  apply('^/admin/', (next, params) => (params.user.admin ? next() : response('Forbidden', 403)))
  _404(() => response(phtml('not-found'), 404))
  route('GET', '/profiles/:user', ({ user }) => response(phtml(join(root, 'profile'), { user })))
  route('GET', '/admin/:user', (params, db) =>
    response(`${params.user.name} of ${Object.keys(db.users).length}`),
  )
  route('GET', '/index', (db) => response(phtml('index', { users: Object.keys(db.users) })))
  route(
    'GET',
    '/favicon.ico',
    (next, params, db) => db.log.push(params) && next(),
    () => response(stash('favicon.ico')),
  )
  const get = await start(database)

  const profile = await get('/profiles/ford')
  expect([await profile.text(), profile.headers.get('content-type')]).toEqual([
    '<h1>&lt;Ford&gt;</h1>',
    'text/html; charset=utf-8',
  ])
  expect(await text(get('/index'))).toBe('ford,zaphod')
  expect(await status(get('/index', { headers: { 'x-device': 'toaster' } }))).toBe(403)
  expect([await status(get('/admin/ford')), await text(get('/admin/zaphod'))]).toEqual([403, 'Zaphod of 2'])
  expect(Buffer.from(await (await get('/favicon.ico')).arrayBuffer())).toEqual(icon)
  expect(database.log).toEqual([{}])
  for (const path of ['/nowhere', '/profiles/arthur']) {
    const lost = await get(path)
    expect([lost.status, await lost.text()]).toEqual([404, '<p>Lost</p>'])
  }
})

it('keeps a stash for each of 100 parallel requests, past a JSON body or an upload', async () => {
  f.apply((next, params) => f.stash('id', params.id) && next())
  f.route('POST', '/:id', async ({ id }) => {
    await (Number(id) % 2 ? f.context().body() : f.context().upload('file'))
    await sleep(Number(id) % 7)
    return f.stash('id')
  })
  const send = await start()
  const ids = Array.from({ length: 100 }, (_, id) => String(id))
  const answers = ids.map((id) => {
    const form = new FormData()
    form.set('file', new Blob(['x'.repeat(80_000)]), 'a.txt')
    const json = new Blob([JSON.stringify({ id })], { type: 'application/json' })
    return text(send(`/${id}`, { method: 'POST', body: Number(id) % 2 ? json : form }))
  })
  expect(await Promise.all(answers)).toEqual(ids)
})

it('passes params whenever the path has any, and takes routes after dispatch', async () => {
  const get = await start('arg')
  f.route('get', ['/a/:id?', '/b'], (...args) => args)
  expect([await text(get('/a')), await text(get('/b'))]).toEqual(['[{},"arg"]', '["arg"]'])
  expect(() => f.configure({})).toThrow('before dispatch()')
})

it('reaches sessions and flash through context() and templates', async () => {
  f.configure({ secret })
  f.configure({ views: { root: tempFolder({ 'a.phtml': '<?= flash("a").join() ?>' }) } })
  f.route('GET', '/', () => f.context().flash.set('a', 'hi', { now: true }) && f.phtml('a'))
  expect(await text((await start())('/'))).toBe('hi')
})

describe('serve', () => {
  it('gives the Reply of an action, through binds and middleware', async () => {
    f.bind('n', (value, factor) => Number(value) * factor)
    f.apply('^/admin/', () => f.redirect('/denied'))
    f.route('GET', '/registered', () => 'no')
    const routes = [
      f.action('GET', ['/:n/times', '/admin/:n'], ({ n }) =>
        f.response(f.stash('n', `${n}`), 201, { 'x-a': 'b' }),
      ),
    ]
    const reply = await f.serve(routes, 'get', '/2/times', 21)
    expect([reply.status, reply.body, reply.headers.get('x-a')]).toEqual([201, '42', 'b'])
    expect((await f.serve(routes, 'GET', '/admin/1', 1)).status).toBe(302)
    expect((await f.serve(routes, 'GET', '/registered')).status).toBe(404)
  })

  it('gives a stream that can still be read', async () => {
    const reply = await f.serve([f.action('GET', '/', () => Readable.from(['a', 'b']))], 'GET', '/')
    expect(await readText(reply.body)).toBe('ab')
  })

  it('uses the 404 handler, which _404() returns', async () => {
    expect(f._404()().status).toBe(404)
    const lost = (who) => `lost ${who}`
    expect([f._404(lost), f._404()]).toEqual([lost, lost])
    expect(await f.serve([], 'GET', '/', 'ford')).toMatchObject({ status: 404, body: 'lost ford' })
  })
})

describe('phtml', () => {
  const files = { 'a.phtml': 'a<?= n ?>', 'frame.phtml': '[<?= body ?>]' }

  it('uses a layout only when given one, by name or by path', () => {
    const root = tempFolder(files)
    f.configure({ config: { 'dispatch.views': root, 'dispatch.layout': 'frame' } })
    const pages = [
      ['a'],
      ['a', false],
      ['a', 'frame'],
      [join(root, 'a.phtml'), 'frame'],
      ['a', join(root, 'frame')],
    ]
    expect(pages.map(([name, layout]) => String(f.phtml(name, { n: 1 }, layout)))).toEqual([
      'a1',
      'a1',
      '[a1]',
      '[a1]',
      '[a1]',
    ])
  })

  it('keeps a name to the templates in the views, beside an absolute path too', () => {
    const folder = tempFolder({ ...files, 'views/notes.txt': 'private' })
    f.configure({ views: { root: join(folder, 'views') } })
    expect(() => f.phtml('../a', { n: 1 }, join(folder, 'frame'))).toThrow('"../a" is not the name of a view')
    expect(() => f.phtml(join(folder, 'a'), { n: 1 }, '../frame')).toThrow('"../frame" is not the name')
    expect(() => f.phtml('notes.txt', {}, join(folder, 'frame'))).toThrow('notes.txt.phtml')
  })

  it('looks in the working folder, and never above it', () => {
    const cwd = vi
      .spyOn(process, 'cwd')
      .mockReturnValue(join(tempFolder({ ...files, 'in/b.phtml': 'b' }), 'in'))
    onTestFinished(() => cwd.mockRestore())
    expect([String(f.phtml('b')), String(f.phtml('./b'))]).toEqual(['b', 'b'])
    expect(() => f.phtml('../a', { n: 1 })).toThrow('../a')
  })
})

it('refuses mistakes where they are made', () => {
  expect(() => f.stash('a')).toThrow('stash() works only while a request')
  expect(() => f.context()).toThrow('context() works only while a request')
  expect(() => f.apply('(', () => {})).toThrow('regular expression')
  expect(() => f.apply('^/a')).toThrow('Middleware must be a function')
  expect(() => f.route('GET', '/')).toThrow('The handler of / must be a function')
})

it('takes cached() and plugins, and finds ./views as render does', async () => {
  const cwd = vi
    .spyOn(process, 'cwd')
    .mockReturnValue(tempFolder({ 'views/a.phtml': '<?= word ?> <?= n ?>' }))
  onTestFinished(() => cwd.mockRestore())
  let n = 0
  f.configure({ plugins: [(app) => app.before((c) => void Object.assign(c.locals, { word: 'render' }))] })
  f.route('GET', '/', cached({ ttl: 60 }), () => f.phtml('a', { n: ++n }))
  const get = await start()
  expect([await text(get('/')), await text(get('/'))]).toEqual(['render 1', 'render 1'])
})
