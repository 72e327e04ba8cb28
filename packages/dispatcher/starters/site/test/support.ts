import { buildApp } from '../src/app.ts'

/** Builds a fresh app, and a visitor who keeps cookies as a browser does. Requests to it need no socket. */
export function testSite() {
  const app = buildApp({
    secret: 'a secret that is only for these tests',
    logger: { ...console, debug() {}, info() {} },
  })
  const cookies = new Map<string, string>()

  async function send(path: string, init: RequestInit = {}) {
    const cookie = [...cookies].map(([name, value]) => `${name}=${value}`).join('; ')
    const response = await app.request(path, { ...init, headers: { cookie }, ip: '127.0.0.1' })
    for (const line of response.headers.getSetCookie()) {
      const [, name = '', value] = /^(.*?)=([^;]*)/.exec(line) ?? []
      if (value) cookies.set(name, value)
      else cookies.delete(name)
    }
    return { status: response.status, html: await response.text() }
  }

  return {
    get: (path: string) => send(path),
    post: (path: string, fields: Record<string, string>) =>
      send(path, { method: 'POST', body: new URLSearchParams(fields) }),
  }
}
