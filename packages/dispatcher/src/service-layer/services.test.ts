import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, it } from 'vitest'
import { status, text } from '../../test/support.js'
import { createApp, createRouter, HttpError, redirect, response } from '../index.js'
import { Service, services } from '../services.js'

const serving = (routes, options = {}) => createApp(options).use(services({ routes }))

class Echo extends Service {
  get(c) {
    return `${c.route.name}:${JSON.stringify(c.params)}:${c.query}`
  }
  post() {
    return 'posted'
  }
  purge() {
    return 'purged'
  }
}

describe('verbs', () => {
  it.each([
    ['POST', 200, null],
    ['HEAD', 200, null],
    ['OPTIONS', 204, 'GET, HEAD, POST, OPTIONS'],
    ['PUT', 501, 'GET, HEAD, POST, OPTIONS'],
    ['PURGE', 501, 'GET, HEAD, POST, OPTIONS'],
    ['CONSTRUCTOR', 501, 'GET, HEAD, POST, OPTIONS'],
  ])('%s is a %i', async (method, code, allow) => {
    const reply = await serving({ a: { class: Echo } }).request('/a', { method })
    expect([reply.status, reply.headers.get('allow')]).toEqual([code, allow])
  })

  it('beyond the usual ones are served once they are configured', async () => {
    const app = serving({ a: { class: Echo } }, { config: { 'supported-http-methods': ['GET', 'PURGE'] } })
    expect(await text(app.request('/a', { method: 'PURGE' }))).toBe('purged')
  })

  it('without a method go to any', async () => {
    class Anything extends Echo {
      any = (c) => `any ${c.method}`
    }
    const app = serving({ a: { class: Anything } })
    const answers = ['POST', 'DELETE', 'PURGE'].map((method) => text(app.request('/a', { method })))
    expect(await Promise.all(answers)).toEqual(['posted', 'any DELETE', 'any PURGE'])
  })
})

it('gives each request its own instance, after setup', async () => {
  class Greeter extends Service {
    async setup(c) {
      this.name = c.params.name
      await sleep(5)
      return this.name === 'nobody' ? redirect('/') : 'ignored'
    }
    get() {
      return this.name
    }
  }
  const app = serving([{ route: ':name', class: Greeter }])
  expect(
    await Promise.all([text(app.request('/a')), text(app.request('/b')), status(app.request('/nobody'))]),
  ).toEqual(['a', 'b', 302])
})

describe('JSON segments', () => {
  const app = serving({
    a: { route: 'a/{"to":"^\\\\w+$"}', class: Echo },
    b: { route: 'b/{"id*":"\\\\d+","ext":"\\\\.\\\\w+"}', class: Echo },
  })

  it.each([
    ['/a', 'a:{}:'],
    ['/a?to=x', 'a:{}:to=x'],
    ['/a/y?to=x', 'a:{"to":"y"}:to=y'],
    ['/b/12.json', 'b:{"id":"12","ext":".json"}:id=12&ext=.json'],
    ['/a?to=%3Cb%3E', 400],
    ['/a/%3Cb%3E', 404],
    ['/b', 404],
  ])('%s gives %s', async (path, expected) => {
    expect(await (typeof expected === 'number' ? status : text)(app.request(path))).toBe(expected)
  })
})

it('has a landing route, and a default one that yields to all others', async () => {
  const app = serving({ default: { class: Echo }, home: { route: '', class: Echo } }).get(
    '/mine',
    () => 'mine',
  )
  const pages = await Promise.all(['/', '/x/y', '/mine'].map((path) => text(app.request(path))))
  expect(pages.map((page) => page.split(':')[0])).toEqual(['home', 'default', 'mine'])
  expect(app.url('home')).toBe('/')
})

it('sends custom headers with a redirect, an error and a thrown error', async () => {
  class Failing extends Service {
    get() {
      throw new HttpError(409)
    }
  }
  const headers = { 'X-Why': 'because', 'Retry-After': 5 }
  const app = serving({
    a: { type: 'redirect', parameters: { headers, 'redirect-location': '/ü', 'redirect-code': '307' } },
    b: { type: 'Error', parameters: { headers, 'error-code': 410, 'error-message': 'Sold' } },
    c: { class: Failing, parameters: { headers } },
  })
  const replies = await Promise.all(['/a', '/b', '/c'].map((path) => app.request(path)))
  expect(
    replies.map(
      (reply) => `${reply.status} ${reply.headers.get('x-why')} ${reply.headers.get('retry-after')}`,
    ),
  ).toEqual(['307 because 5', '410 because 5', '409 because 5'])
  expect([replies[0].headers.get('location'), await replies[1].text()]).toEqual(['/%C3%BC', 'Sold'])
})

it.each([
  [{ cache: 'BOTH', ttl: 5 }, {}, 'public, max-age=5'],
  [{ cache: 'client' }, { cache: { ttl: '2m' } }, 'public, max-age=120'],
  [{ cache: 'Client' }, {}, 'public, max-age=600'],
  [{ cache: false, ttl: 5 }, {}, null],
])('with the parameters %j and the settings %j says %s', async (parameters, config, expected) => {
  const reply = await serving({ a: { class: Echo, parameters } }, { config }).request('/a')
  expect(reply.headers.get('cache-control')).toBe(expected)
})

it('the parameter csrf turns CSRF protection off for its route', async () => {
  const app = serving({ hook: { class: Echo, parameters: { csrf: 'off' } }, other: { class: Echo } })
  const post = async (path) =>
    (await app.request(path, { method: 'POST', headers: { origin: 'https://c.test' } })).status
  expect([await post('/hook'), await post('/other')]).toEqual([200, 403])
})

describe('accessControl', () => {
  const app = serving({
    a: { class: Echo, parameters: { accessControl: 'https://a.test, https://b.test', cache: 'SERVER' } },
    open: { class: Echo, parameters: { accessControl: '*' } },
  })
  const from = async (origin, method, path = '/a') => {
    const asks = method === 'OPTIONS' ? { 'access-control-request-method': 'POST' } : {}
    const reply = await app.request(path, { method, headers: origin ? { origin, ...asks } : {} })
    return `${reply.status} ${reply.headers.get('access-control-allow-origin')}`
  }

  it('lets named origins read and write, and refuses others even from the cache', async () => {
    expect(await from('https://a.test', 'GET')).toBe('200 https://a.test')
    expect(await from('https://b.test', 'GET')).toBe('200 https://b.test')
    expect(await from('https://b.test', 'OPTIONS')).toBe('204 https://b.test')
    expect(await from('https://b.test', 'POST')).toBe('200 https://b.test')
    expect(await from('https://c.test', 'GET')).toBe('403 null')
    expect([await from(undefined, 'GET'), await from('http://localhost', 'POST')]).toEqual([
      '200 null',
      '200 null',
    ])
  })

  it('with * lets all read, and no form write', async () => {
    expect([
      await from('https://c.test', 'GET', '/open'),
      await from('https://c.test', 'POST', '/open'),
    ]).toEqual(['200 *', '403 *'])
  })
})

it('passes other parameters on to listeners', async () => {
  const app = serving({ a: { class: Echo, parameters: { role: 'admin' } } })
  app.events.on('dispatcher.serviceroute', ({ route }) => redirect(`/${route.parameters.role}`))
  expect((await app.request('/a')).headers.get('location')).toBe('/admin')
})

it('without rewriting, routes ?service= as a path that guards see', async () => {
  const app = serving(
    { a: { class: Echo }, 'admin/x': { class: Echo } },
    { config: { 'use-rewrite': false, router: 'index.php' } },
  )
  app.apply('/admin', () => redirect('/denied'))
  expect(await text(app.request('/index.php?service=a&to=x'))).toBe('a:{}:service=a&to=x')
  for (const name of ['admin/x', '/admin//x', 'a/../admin/x'])
    expect(await status(app.request(`/?service=${name}`))).toBe(302)
  expect(await status(app.request('/?service=%2561dmin/x'))).toBe(404)
})

it('can be added twice, and after start-up', async () => {
  const app = serving({ a: { class: Echo } }).use(services({ routes: { b: { class: Echo } } }))
  await app.ready()
  app.use(services({ routes: { c: { class: Echo } } }))
  expect(await Promise.all(['/a', '/b', '/c'].map((path) => status(app.request(path))))).toEqual([
    200, 200, 200,
  ])
})

it.each([
  [{ a: { type: 'ROTUE' } }, '"a.type" is "ROTUE". Use one of: ROUTE, REDIRECT, ERROR.'],
  [{ a: {} }, '"a" needs a class'],
  [{ a: { clas: Echo } }, '"a.clas" is not known here'],
  [{ a: { class: class {} } }, 'must be a class that extends Service'],
  [{ a: { type: 'REDIRECT' } }, 'needs a redirect-location'],
  [{ a: { type: 'ERROR', 'error-code': 200 } }, 'from 400 to 599'],
  [{ a: { class: Echo, route: 'a/{"b":"("}' } }, '"a.route" cannot be used'],
  [{ a: { class: Echo }, b: { class: Echo, route: '/a' } }, '"b" cannot be used'],
  [{ a: { class: Echo, parameters: { cache: 'SEVRER' } } }, 'Use one of: SERVER, CLIENT, BOTH.'],
  [{ a: { class: Echo, parameters: { headers: { a: 'x\r\nb: y' } } } }, 'line break'],
  [{ a: { class: Echo, parameters: { accessControl: 'a.test' } } }, 'is not an origin'],
  [[{ class: Echo }], 'needs a route'],
])('the routes %j stop start-up', async (routes, message) => {
  await expect(serving(routes).ready()).rejects.toThrow(message)
})

it('says that a bare router will not do', async () => {
  await expect(createRouter().use(services()).ready()).rejects.toThrow('createApp()')
})

it.each([
  ['a Reply', () => response('No', 403)],
  ['a Response', () => new Response('No', { status: 403 })],
  ['an HttpError', () => new HttpError(403)],
  ['a promise of one', async () => new HttpError(403)],
])('takes %s from setup as a denial', async (_, deny) => {
  class Guarded extends Echo {
    setup = deny
  }
  const app = serving({ a: { class: Guarded }, b: { class: Guarded, parameters: { cache: 'SERVER' } } })
  expect([await status(app.request('/a')), await status(app.request('/b'))]).toEqual([403, 403])
})

it('runs setup ahead of the cache, so that it can deny a cached page', async () => {
  let open = true
  let renders = 0
  class Guarded extends Service {
    async setup() {
      this.word = 'render'
      if (!open) throw new HttpError(401)
    }
    get() {
      return `${this.word} ${++renders}`
    }
  }
  const app = serving({ a: { class: Guarded, parameters: { cache: 'SERVER' } } })
  expect([await text(app.request('/a')), await text(app.request('/a'))]).toEqual(['render 1', 'render 1'])
  open = false
  expect(await status(app.request('/a'))).toBe(401)
})
