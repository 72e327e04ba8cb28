import { spawn } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { freePort, tempFolder, waitFor } from '@dispatchkit/test-support'
import { build } from 'esbuild'
import { expect, it, onTestFinished } from 'vitest'

const WORKER = `
import { waitUntil } from 'cloudflare:workers'
import { createCache, memory } from '@dispatchkit/cache'

const caches = { kept: createCache(memory(), { waitUntil }), dropped: createCache() }

export default {
  async fetch(request) {
    const { cache, key, value, ttl = '1ms', stale } = Object.fromEntries(new URL(request.url).searchParams)
    if (key === undefined) return new Response('up')
    const load = () => new Promise((resolve) => setTimeout(resolve, 50, value))
    return new Response(await caches[cache].remember(key, load, { ttl, stale }))
  },
}`

async function startWorker() {
  const { outputFiles } = await build({
    stdin: { contents: WORKER, resolveDir: import.meta.dirname },
    ...{ bundle: true, format: 'esm', platform: 'node', external: ['cloudflare:*'], write: false },
  })
  const port = await freePort()
  const folder = tempFolder({
    'worker.js': outputFiles[0].text,
    'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [(name = "main", worker = (
          modules = [(name = "worker.js", esModule = embed "worker.js")],
          compatibilityDate = "2026-04-01",
          compatibilityFlags = ["nodejs_compat"],
        ))],
        sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")],
      );`,
  })
  const binary = createRequire(import.meta.url)('workerd').default
  const child = spawn(binary, ['serve', join(folder, 'config.capnp')], {
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  onTestFinished(() => void child.kill('SIGKILL'))
  const ask = async (query = {}) =>
    (await fetch(`http://127.0.0.1:${port}/?${new URLSearchParams(query)}`)).text()
  await waitFor('workerd', ask)
  return ask
}

/** Stores a value that goes stale at once, and starts a refresh in a request that does not wait for it. */
async function beginRefresh(ask, query) {
  expect(await ask({ ...query, value: 'old', stale: '1h' })).toBe('old')
  await new Promise((resolve) => setTimeout(resolve, 20))
  expect(await ask({ ...query, value: 'refreshed', stale: '1h', ttl: '1h' })).toBe('old')
}

it('waitUntil keeps a refresh alive after its request has ended', async () => {
  const ask = await startWorker()
  const query = { cache: 'kept', key: 'a' }
  await beginRefresh(ask, query)
  expect(await ask({ ...query, value: 'loaded again' })).toBe('refreshed')
})

it('without it, nobody waits for ever on the refresh that was dropped', async () => {
  const ask = await startWorker()
  const query = { cache: 'dropped', key: 'a' }
  await beginRefresh(ask, query)
  expect(await ask({ ...query, value: 'loaded again' })).toBe('loaded again')
})
