import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, utimesSync, writeFileSync } from 'node:fs'
import { createSecureServer } from 'node:http2'
import { type AddressInfo, connect, createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import {
  type Browser,
  describeWith,
  launchBrowser,
  programPath,
  tempFolder,
  waitFor,
} from '@dispatchkit/test-support'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { html, type Router, redirect, serveStatic, sse } from '../src/index.js'
import { gate, listening, quietRouter } from './support/wire.js'

async function portOf(server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return (server.address() as AddressInfo).port
}

function serveTls(router: Router): Promise<number> {
  const folder = tempFolder()
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key -out cert'
  execFileSync(programPath('openssl'), request.split(' '), { cwd: folder, stdio: 'pipe' })
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(folder, name)))
  return portOf(createSecureServer({ key, cert, allowHTTP1: true }, router.handler))
}

/** A line that carries its first 1.5 MB towards the server at about 600 kB a second. */
function slowLineTo(port: number): Promise<number> {
  const line = createServer((near) => {
    const far = connect(port, '127.0.0.1')
    far.on('error', () => {}).pipe(near, { end: false })
    near.on('error', () => {}).on('close', () => far.destroy())
    near.on('data', (chunk) => {
      // As on a real line, data for a socket that has closed is answered with a reset.
      far.write(chunk, (error) => error && !near.destroyed && near.resetAndDestroy())
      if (near.bytesRead > 1.5e6) return
      near.pause()
      sleep(chunk.length / 600).then(() => near.resume())
    })
  })
  return portOf(line)
}

const FORM =
  '<form method=post enctype=multipart/form-data action=/upload><input type=file name=f><button>Send</button></form>'

describeWith(['chromium', 'openssl'], 'in Chromium', () => {
  let browser: Browser
  beforeAll(async () => {
    browser = await launchBrowser()
  })
  afterAll(() => browser?.close())

  async function newPage() {
    const context = await browser.newContext({ ignoreHTTPSErrors: true })
    onTestFinished(() => context.close())
    return context.newPage()
  }

  describe.each([
    ['HTTP/1.1', 'http', async (router: Router) => (await listening(router)).port],
    ['HTTP/2', 'https', serveTls],
  ])('over %s', (_name, scheme, serve) => {
    it('follows the redirect of a guard that refuses an upload on a slow line', async () => {
      const { router } = quietRouter()
      router
        .get('/', () => html(FORM))
        .get('/login', () => 'Sign in')
        .post(
          '/upload',
          () => redirect('/login', 303),
          (c) => c.uploads(),
        )
      const page = await newPage()
      await page.goto(`${scheme}://127.0.0.1:${await slowLineTo(await serve(router))}/`)
      // More than the loopback's socket buffers hold, or the browser would finish sending whatever the server does.
      await page.setInputFiles('input', join(tempFolder({ 'a.bin': Buffer.alloc(16e6) }), 'a.bin'))
      await Promise.all([page.waitForURL('**/login'), page.click('button')])
      expect(await page.textContent('body')).toBe('Sign in')
    })
  })

  it('runs a static script that was replaced, even by one of the same size and date', async () => {
    const root = tempFolder({ 'index.html': '<script src=app.js></script>' })
    const { router } = quietRouter()
    const statuses: number[] = []
    router
      .use(serveStatic('/', root))
      .after((c, { status }) => void (c.path === '/app.js' && statuses.push(status)))
    const { url } = await listening(router)
    const page = await newPage()
    for (const [visit, version] of ['one', 'one', 'two'].entries()) {
      writeFileSync(join(root, 'app.js'), `document.title = '${version}'`)
      utimesSync(join(root, 'app.js'), 1.6e9, 1.6e9)
      await page.goto(`${url}/?${visit}`)
      expect(await page.title()).toBe(version)
    }
    expect(statuses).toEqual([200, 304, 200])
  })

  it('speaks HTTP/2: cookies, uploads, a 413, events, an abort and a broken stream', async () => {
    const { router, logged } = quietRouter({ limits: { uploads: '1mb' } })
    const signals: AbortSignal[] = []
    const received = gate()
    router
      .get('/', () => html('<p>Hello', 200, { 'set-cookie': ['a=1', 'b=2'], 'keep-alive': 'timeout=5' }))
      .post('/upload', async (c) => [c.url.origin, c.header('cookie'), (await c.upload('f'))?.size])
      .get('/events', (c) => {
        signals.push(c.signal)
        return sse(
          (async function* () {
            yield 'hi'
            await once(c.signal, 'abort')
          })(),
        )
      })
      .get('/broken', async function* () {
        yield 'half'
        await received.opened
        throw new Error('disk')
      })
      .post('/received', () => received.open() ?? null)
    const origin = `https://127.0.0.1:${await serveTls(router)}`
    const page = await newPage()
    await page.goto(origin)
    expect(await page.evaluate("performance.getEntriesByType('navigation')[0].nextHopProtocol")).toBe('h2')

    const upload = (size: number) =>
      page.evaluate(async (size) => {
        const body = new FormData()
        body.append('f', new Blob([new Uint8Array(size)]))
        const reply = await fetch('/upload', { method: 'POST', body })
        return `${reply.status} ${await reply.text()}`
      }, size)
    expect(await upload(300_000)).toBe(`200 ["${origin}","a=1; b=2",300000]`)
    for (const size of [3e6, 2e7]) expect(await upload(size)).toMatch(/^413 The upload is larger/)

    const firstEvent = `new Promise((resolve) => {
      const events = new EventSource('/events')
      events.onmessage = ({ data }) => resolve(events.close() ?? data)
    })`
    expect(await page.evaluate(firstEvent)).toBe('hi')
    await waitFor('the signal to abort', () => signals[0].aborted)

    const broken = page.evaluate(async () => {
      const reply = await fetch('/broken')
      await fetch('/received', { method: 'POST' })
      return reply.text().catch(() => 'broken')
    })
    expect([await broken, logged.map(({ message }) => message)]).toEqual(['broken', ['disk']])
  })
})
