import { spawn } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { freePort, waitFor } from '@dispatchkit/test-support'
import serverless from 'serverless-http'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { buildViews, bundle, expectSiteToWork, project, SECRET } from './support.js'

const { default: WORKERD } = createRequire(import.meta.url)('workerd')

/** workerd itself, without wrangler or miniflare, has no telemetry and fetches no cf.json. */
async function startWorker(source = project()) {
  await buildViews(source)
  const port = await freePort()
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = .worker), (name = "internet", network = (allow = []))],
      sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")],
    );
    const worker :Workerd.Worker = (
      modules = [(name = "app.mjs", esModule = embed "app.mjs")],
      bindings = [(name = "APP_SECRET", text = "${SECRET}")],
      compatibilityDate = "2026-04-01",
      compatibilityFlags = ["nodejs_compat"],
    );`
  const options = { files: { 'config.capnp': config }, external: ['cloudflare:workers'] }
  const { folder } = await bundle(join(source, 'worker.js'), 'esm', options)
  const child = spawn(WORKERD, ['serve', 'config.capnp'], { cwd: folder, stdio: 'ignore' })
  onTestFinished(() => void child.kill('SIGKILL'))
  const url = `http://127.0.0.1:${port}`
  await waitFor('workerd', async () => child.exitCode !== null || fetch(`${url}/missing`), 30_000)
  return url
}

describe('on workerd', () => {
  it.each(['cookie', 'store'])(
    'an app has %s sessions, precompiled views and the memory cache',
    async (kind) => {
      const url = await startWorker()
      await expectSiteToWork((path, init) =>
        fetch(url + path, { ...init, headers: { ...init.headers, 'x-sessions': kind } }),
      )
    },
  )

  const loadOf = async (url) =>
    (await (await fetch(url, { signal: AbortSignal.timeout(20_000) })).json()).load

  it('waitUntil keeps the refresh of a stale value alive after its request', async () => {
    const url = `${await startWorker()}/stale/kept`
    expect(await loadOf(url)).toBe(1)
    await setTimeout(300)
    expect(await loadOf(url)).toBe(1)
    expect(await waitFor('the refresh', async () => (await loadOf(url)) > 1 && loadOf(url))).toBeGreaterThan(
      1,
    )
  })

  it('requests that share a load all get its value', async () => {
    const url = `${await startWorker()}/stale/kept`
    expect(await Promise.all([url, url, url].map(loadOf))).toEqual([1, 1, 1])
  })

  it('without waitUntil, nobody waits on a refresh that was dropped', async () => {
    const url = `${await startWorker()}/stale/dropped`
    expect(await loadOf(url)).toBe(1)
    await setTimeout(300)
    await loadOf(url)
    // Once the stale value has expired too, a request has to wait for a load.
    await setTimeout(2500)
    expect(await loadOf(url)).toBeGreaterThan(1)
  })
})

describe.each([undefined, { store: true }])(
  'behind serverless-http, with the session option %j',
  (session) => {
    async function handlerOfSite() {
      const folder = project()
      await buildViews(folder)
      const { createSite } = await import(join(folder, 'site.js'))
      return serverless(createSite({ secret: SECRET, session }).handler)
    }
    function toResponse({ statusCode, body, headers, multiValueHeaders, cookies = [] }) {
      const lines = [cookies, multiValueHeaders?.['set-cookie'] ?? [], headers['set-cookie'] ?? []].flat()
      return new Response(body, { status: statusCode, headers: lines.map((line) => ['set-cookie', line]) })
    }

    it('an app answers events of format 2.0', async () => {
      const handler = await handlerOfSite()
      await expectSiteToWork(async (rawPath, { method = 'GET', headers: { cookie, ...headers }, body }) => {
        const requestContext = { http: { method, sourceIp: '203.0.113.9' } }
        const event = { version: '2.0', rawPath, rawQueryString: '', cookies: cookie?.split('; '), body }
        const result = await handler(
          { ...event, headers: { host: 'example.test', ...headers }, requestContext },
          {},
        )
        return toResponse(result)
      })
    })

    it('an app answers events of format 1.0', async () => {
      const handler = await handlerOfSite()
      await expectSiteToWork(async (path, { method = 'GET', headers, body }) => {
        const requestContext = { identity: { sourceIp: '203.0.113.9' } }
        const event = { path, httpMethod: method, headers: { host: 'example.test', ...headers }, body }
        const result = await handler({ ...event, requestContext }, {})
        return toResponse(result)
      })
    })
  },
)

describe('the files in the manual', () => {
  const FIRST_VISIT = '<a href="/">Ada</a> 1'

  function manualProject() {
    const folder = project()
    const page = readFileSync(new URL('../../docs/bundling.md', import.meta.url), 'utf8')
    for (const [, name, code] of page.matchAll(/```js\n\/\/ (\S+)\n(.*?)```/gs))
      writeFileSync(join(folder, name), code)
    return folder
  }

  it('make a Worker', async () => {
    expect(await (await fetch(await startWorker(manualProject()))).text()).toContain(FIRST_VISIT)
  })

  it('make a Lambda handler', async () => {
    const folder = manualProject()
    await buildViews(folder)
    vi.stubEnv('APP_SECRET', SECRET)
    onTestFinished(() => void vi.unstubAllEnvs())
    const { handler } = await import(join(folder, 'lambda.js'))
    const event = {
      path: '/',
      httpMethod: 'GET',
      headers: { host: 'example.test' },
      requestContext: { identity: {} },
    }
    expect((await handler(event, {})).body).toContain(FIRST_VISIT)
  })
})
