import { execFile } from 'node:child_process'
import { createRequire } from 'node:module'
import { promisify } from 'node:util'
import { startServer, tempFolder } from '@dispatchkit/test-support'
import { expect, it, onTestFinished } from 'vitest'
import { blocks, SCRATCH, secret, visitor } from './support.js'

const next = createRequire(import.meta.url).resolve('next/dist/bin/next')
const env = { COOKIE_SECRET: secret, NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' }

it("the manual's recipe keeps a session in a built Next app", { timeout: 600_000 }, async () => {
  const [session, route] = blocks('docs/cookie-recipes.md', 'Next.js')
  const files = {
    'package.json': '{ "type": "module" }',
    'session.js': session,
    'app/visits/route.js': route,
    'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>',
    'app/page.js': `import { redirect } from 'next/navigation'
      import { getSession } from '../session.js'
      async function logOut() {
        'use server'
        const { session, save } = await getSession()
        await session.destroy()
        await save()
        redirect('/')
      }
      export default async function Page() {
        const { session } = await getSession()
        return <form action={logOut}>{'Seen ' + (session.get('visits') ?? 0)}</form>
      }`,
  }
  const folder = tempFolder(files, SCRATCH)
  await promisify(execFile)(process.execPath, [next, 'build', folder], { env: { ...process.env, ...env } })
  const server = await startServer('node', ({ port }) => ({
    args: [next, 'start', folder, '--port', String(port), '--hostname', '127.0.0.1'],
    env,
  }))
  onTestFinished(() => server.stop())
  const url = `http://${server.address}`
  const [ada, bob] = [visitor(), visitor()]
  const count = (client) => client.text(`${url}/visits`, { method: 'POST' })

  const first = await ada.send(`${url}/visits`, { method: 'POST' })
  const [line] = first.headers.getSetCookie()
  for (const attribute of [/; Max-Age=2592000/, /; Path=\//, /; HttpOnly/, /; Secure/, /; SameSite=Lax/i]) {
    expect(line).toMatch(attribute)
  }
  expect([await count(ada), await count(bob), await count(ada)]).toEqual(['Visit 2', 'Visit 1', 'Visit 3'])

  const page = await ada.text(url)
  expect(page).toContain('Seen 3')
  const body = new FormData()
  body.set(/name="(\$ACTION_ID_\w+)"/.exec(page)[1], '')
  expect((await ada.send(url, { method: 'POST', body })).status).toBe(303)
  expect([...ada.jar.keys()]).toEqual([])
})
