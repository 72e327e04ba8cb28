import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { request } from 'node:http'
import { describeWith, examples, startApache, startNginx, type TestServer } from '@dispatchkit/test-support'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { createApp, type Server, websocket } from '../src/index.js'

const PAGE = new URL('../../../docs/deploying.md', import.meta.url)
const block = (name: string) => examples(PAGE).find(({ heading }) => heading === name).code
const manual = readFileSync(PAGE, 'utf8')
const quotedAfter = (start: string, end: string) =>
  Array.from(
    manual
      .split(start)[1]
      .split(end)[0]
      .matchAll(/`([^`]+)`/g),
    ([, text]) => text,
  )

/** Each starts the manual's block for two ports, the second of which is drained as the manual says. */
const PROXIES = {
  nginx(live: number, drained: number) {
    const [location] = /location \/blog\/ \{[^}]+\}/.exec(block('nginx'))
    const forWebSockets = location
      .replace('/blog/', '/blog/socket')
      .replace('proxy_set_header Connection "";', quotedAfter('with the same lines', '\n- ').join('\n'))
    return startNginx((port) =>
      block('nginx')
        .replace('listen 80;', () => `listen 127.0.0.1:${port};\n${forWebSockets}`)
        .replace(':3001;', `:${live};`)
        .replace(':3002;', `:${drained} down;`),
    )
  },
  apache2: (live: number, drained: number) =>
    startApache(quotedAfter('It needs the modules', '\n\n'), (port) =>
      block('Apache')
        .replace('*:80', `*:${port}`)
        .replace(':3001"', `:${live}"`)
        .replace(':3002"', `:${drained}" status=+D`),
    ),
}

for (const [program, start] of Object.entries(PROXIES)) {
  describeWith([program], `the manual's block for ${program}, on a port other than 80`, () => {
    let servers: Server[]
    let proxy: TestServer
    let site: string

    beforeAll(async () => {
      // With a path alone for baseUrl, the app knows its origin only from what the proxy forwards.
      const serve = (name: string) =>
        createApp({ baseUrl: '/blog', trustProxy: 'loopback' })
          .get('/name', () => name)
          .post('/form', async (c) => (await c.bytes()) && c.url.href)
          .get('/socket', () => websocket({ open: (socket) => socket.send('hello') }))
          .listen({ port: 0 })
      servers = await Promise.all([serve('live'), serve('drained')])
      proxy = await start(servers[0].port, servers[1].port)
      site = `http://${proxy.address}`
    })

    afterAll(async () => {
      await Promise.all(servers.map((server) => server.close({ timeout: '0ms' })))
      await proxy?.stop()
    })

    it("lets the site's own form through, and no other site's", async () => {
      // On plain HTTP a browser sends Origin, but no Sec-Fetch-Site.
      const submit = (origin: string) =>
        fetch(`${site}/blog/form`, {
          method: 'POST',
          headers: { origin, 'x-forwarded-host': new URL(origin).host },
          body: new URLSearchParams({ a: '1' }),
        })
      const own = await submit(site)
      expect([own.status, await own.text()]).toEqual([200, `${site}/blog/form`])
      expect((await submit('http://127.0.0.1')).status).toBe(403)
    })

    it('sends nothing to a drained process', async () => {
      const names = []
      for (let count = 0; count < 4; count++) names.push(await (await fetch(`${site}/blog/name`)).text())
      expect(names).toEqual(['live', 'live', 'live', 'live'])
    })

    it('refuses a body past its limit by itself', async () => {
      const headers = { 'content-length': 27 * 2 ** 20 }
      const sending = request(`${site}/blog/form`, { method: 'POST', headers }).on('error', () => {})
      sending.flushHeaders()
      const [reply] = await once(sending, 'response')
      sending.destroy()
      expect([reply.statusCode, reply.headers['content-type']]).toEqual([
        413,
        expect.stringContaining('text/html'),
      ])
    })

    it('passes a WebSocket on', async () => {
      const headers = {
        connection: 'upgrade',
        upgrade: 'websocket',
        origin: site,
        'sec-websocket-version': '13',
        'sec-websocket-key': Buffer.alloc(16).toString('base64'),
      }
      const [, socket, first] = await once(request(`${site}/blog/socket`, { headers }).end(), 'upgrade')
      const [frame] = first.length > 0 ? [first] : await once(socket, 'data')
      socket.destroy()
      expect(String(frame.subarray(2))).toBe('hello')
    })
  })
}
