import { describeWith, examples, startNginx } from '@dispatchkit/test-support'
import { expect, it, onTestFinished } from 'vitest'
import { createApp } from '../src/index.js'

const BLOCK = examples(new URL('../../../docs/deploying.md', import.meta.url)).find(
  ({ heading }) => heading === 'nginx',
).code

describeWith(['nginx'], "the manual's nginx block, on a port other than 80", () => {
  it("lets the site's own form through, and no other site's", async () => {
    // With a path alone for baseUrl, the app knows its origin only from what nginx forwards.
    const app = createApp({ baseUrl: '/blog', trustProxy: 'loopback' }).post('/form', (c) => c.url.href)
    const server = await app.listen({ port: 0 })
    onTestFinished(() => server.close({ timeout: '0ms' }))
    const nginx = await startNginx((port) =>
      BLOCK.replace('listen 80;', `listen 127.0.0.1:${port};`).replace(/:300[12];/g, `:${server.port};`),
    )
    onTestFinished(nginx.stop)
    const site = `http://${nginx.address}`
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
})
