import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { examples } from '@dispatchkit/test-support'
import { onTestFinished } from 'vitest'

export const secret = 'a secret that is long enough for the tests'
export const SCRATCH = join(import.meta.dirname, '../.scratch')

/** The code of the blocks under a heading of the manual. */
export function blocks(page: string, heading: string): string[] {
  const all = examples(join(import.meta.dirname, '../..', page))
  return all.filter((example) => example.heading === heading).map(({ code }) => code)
}

export async function listen(handler): Promise<string> {
  const server = createServer(handler).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

/** A client that keeps cookies. */
export function visitor(jar = new Map<string, string>()) {
  async function send(url: string, init = {}) {
    const cookie = [...jar].map((pair) => pair.join('=')).join('; ')
    const response = await fetch(url, { redirect: 'manual', ...init, headers: { cookie } })
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line)
      if (value === '') jar.delete(name)
      else jar.set(name, value)
    }
    return response
  }
  return { jar, send, text: async (url: string, init?) => (await send(url, init)).text() }
}
