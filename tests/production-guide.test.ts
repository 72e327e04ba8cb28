import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import {
  describeWith,
  examples,
  freePort,
  startNginx,
  startRedis,
  tempFolder,
  waitFor,
} from '@dispatchkit/test-support'
import { expect, it, onTestFinished } from 'vitest'
import { root } from './repository.js'

const BLOCKS = examples(join(root, 'docs/deploying.md'))
const block = (heading: string) => BLOCKS.find((example) => example.heading === heading).code
const TSX = join(root, 'packages/dispatcher/node_modules/tsx/dist/loader.mjs')

async function start(cwd: string, env: Record<string, string>) {
  const child = spawn(process.execPath, ['--import', TSX, 'server.ts'], { cwd, env })
  const exited = once(child, 'close')
  onTestFinished(() => void child.kill('SIGKILL'))
  const server = { output: '', stop: () => child.kill('SIGTERM') && exited }
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      server.output += chunk
    })
  }
  await waitFor('the server to start', () => server.output.includes('\n'))
  expect(server.output).toContain('Listening at')
  return server
}

describeWith(['nginx', 'redis-server'], "the guide's server, as two processes behind its nginx block", () => {
  it('shares sessions and limits, and outlives Redis and one of the processes', async () => {
    const redis = await startRedis()
    onTestFinished(redis.stop)
    const ports = [await freePort(), await freePort()]
    const nginx = await startNginx((port) =>
      block('nginx')
        .replace('listen 80;', `listen 127.0.0.1:${port};`)
        .replace(/:300([12]);/g, (_, which) => `:${ports[which - 1]};`),
    )
    onTestFinished(nginx.stop)
    const variables = block('Two processes').replace('example.com', nginx.address).trim().split('\n')
    const env = { ...Object.fromEntries(variables.map((line) => line.split('='))), REDIS_URL: redis.url }
    const files = { 'server.ts': block('The server'), 'package.json': '{ "type": "module" }' }
    const cwd = tempFolder(files, join(root, 'tests/.scratch'))
    const APP_SECRET = `${'n'.repeat(32)},${'o'.repeat(32)}`
    const servers = await Promise.all(
      ports.map((port) => start(cwd, { ...env, APP_SECRET, PORT: String(port) })),
    )

    let cookie = ''
    for (const visits of [1, 2, 3, 4]) {
      const reply = await fetch(`${env.BASE_URL}/visits`, { headers: { cookie } })
      cookie = reply.headers.getSetCookie()[0]?.split(';')[0] ?? cookie
      expect(await reply.json()).toEqual({ visits, ip: '127.0.0.1' })
      expect(reply.headers.get('ratelimit-remaining')).toBe(String(300 - visits))
      expect(reply.headers.has('strict-transport-security')).toBe(true)
    }
    await waitFor('both to log a visit', () => servers.every(({ output }) => output.includes('/visits')))

    const health = async () => (await fetch(`${env.BASE_URL}/health`)).json()
    expect(await servers[0].stop()).toEqual([0, null])
    await redis.kill()
    expect([await health(), await health()]).toEqual([{ ok: true }, { ok: true }])
    expect(await servers[1].stop()).toEqual([0, null])
    expect(servers[1].output).not.toContain('"path":"/health"')
  })
})
