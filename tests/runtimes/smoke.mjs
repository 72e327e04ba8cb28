// One app that uses all five packages, driven through `app.fetch`. It needs no test runner, so it runs anywhere.
import assert from 'node:assert/strict'
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { cached, createApp, redirect } from '@dispatchkit/dispatcher'

let loads = 0
const app = createApp({
  secret: 'x'.repeat(32),
  views: { root: fileURLToPath(new URL('views', import.meta.url)) },
})
  .get('/hello/:name', (c) => ({ hello: c.params.name }))
  .get('/counted', cached({ ttl: '1m' }), () => `load ${++loads}`)
  .get('/remembered', async (c) => ({ at: await c.cache.remember('at', () => Math.random()) }))
  .post('/upload', async (c) => ({ text: await readFile((await c.upload('note')).path, 'utf8') }))
  .post('/name', async (c) => {
    const session = await c.session()
    session.set('name', await c.input('name'))
    return redirect('/page')
  })
  .get('/page', async (c) => c.render('page', { name: (await c.session()).get('name') ?? 'nobody' }))

const send = (path, init) => app.fetch(new Request(`http://localhost${path}`, init))
const text = async (path, init) => (await send(path, init)).text()

const checks = {
  async 'a route with a param'() {
    assert.equal(await text('/hello/Zo%C3%AB'), '{"hello":"Zoë"}')
  },
  async '404 and 405'() {
    assert.equal((await send('/nowhere')).status, 404)
    assert.equal((await send('/name')).status, 405)
  },
  async 'the cache and cached replies'() {
    assert.match(await text('/remembered'), /^\{"at":\d/)
    assert.equal(await text('/remembered'), await text('/remembered'))
    assert.deepEqual([await text('/counted'), await text('/counted')], ['load 1', 'load 1'])
  },
  async 'an upload'() {
    const body = new FormData()
    body.set('note', new File(['żółć'], 'note.txt'))
    assert.equal(await text('/upload', { method: 'POST', body }), '{"text":"żółć"}')
  },
  async 'a form, an encrypted session and an escaped template'() {
    const saved = await send('/name', { method: 'POST', body: new URLSearchParams({ name: '<b>' }) })
    assert.equal(saved.headers.get('location'), '/page')
    const [cookie] = saved.headers.getSetCookie()[0].split(';')
    assert.equal(await text('/page', { headers: { cookie } }), '<p>&lt;b&gt;</p>\n')
    assert.equal(await text('/page', { headers: { cookie: cookie.slice(0, -2) } }), '<p>nobody</p>\n')
  },
}

if (globalThis.Bun) {
  checks["the manual's server for Bun"] = async () => {
    const manual = await readFile(new URL('../../docs/deploying.md', import.meta.url), 'utf8')
    const [, code] = /^## Bun$.*?^```js\n(.*?)^```/ms.exec(manual)
    const file = fileURLToPath(new URL('../.scratch/bun-server.js', import.meta.url))
    await mkdir(new URL('../.scratch', import.meta.url), { recursive: true })
    await writeFile(file, code)
    const child = globalThis.Bun.spawn([process.execPath, file], { env: { ...process.env, PORT: '0' } })
    try {
      const { value } = await child.stdout.getReader().read()
      const [url] = /http:\S+/.exec(new TextDecoder().decode(value))
      const reply = await fetch(new URL('/hello/Zo%C3%AB', url))
      assert.equal(reply.headers.get('content-type'), 'application/json; charset=utf-8')
      assert.deepEqual(await reply.json(), { hello: 'Zoë', ip: '127.0.0.1' })
    } finally {
      child.kill()
      await rm(file)
    }
  }
}

for (const [name, check] of Object.entries(checks)) {
  await check()
  console.log(`ok: ${name}`)
}
