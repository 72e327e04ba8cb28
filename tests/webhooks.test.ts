import { createHmac } from 'node:crypto'
import { createApp, html } from '@dispatchkit/dispatcher'
import { type Browser, describeWith, launchBrowser } from '@dispatchkit/test-support'
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest'
import { importExample, listen, secret } from './guide.js'

vi.stubEnv('WEBHOOK_KEY', 'key').stubEnv('APP_SECRET', secret).stubEnv('API_TOKEN', 'token')

it('the webhook takes a signed Latin-1 body, and nothing else', async () => {
  const { app } = await importExample('docs/webhooks.md', "Verify a webhook's signature")
  const url = `${await listen(app, '127.0.0.1')}/hooks/payments`
  const body = 'name=J%F6rg'
  const post = (signature: string, sent = body) =>
    fetch(url, {
      method: 'POST',
      body: sent,
      headers: {
        'content-type': 'application/x-www-form-urlencoded',
        origin: 'https://bank.test',
        'x-signature': signature,
      },
    })
  const signature = createHmac('sha256', 'key').update(body).digest('hex')
  expect(await (await post(signature)).json()).toEqual({ payer: 'Jörg' })
  const refused = await Promise.all([post(''), post('zz'), post(signature, 'name=J%f6rg')])
  expect(refused.map(({ status }) => status)).toEqual([401, 401, 401])
})

// To a browser, localhost and 127.0.0.1 are two sites.
describeWith(['chromium'], 'in Chromium', () => {
  let browser: Browser
  beforeAll(async () => {
    browser = await launchBrowser()
  })
  afterAll(() => browser.close())

  /** A tab, and another site whose page /?to=URL&name=value has a form that posts those fields to URL. */
  async function open() {
    const form = ({ query }) => {
      const fields = [...query].map(([name, value]) => `<input name="${name}" value="${value}">`)
      return html(
        `<form method="post" action="${query.get('to')}">${fields.join('')}<button>Go</button></form>`,
      )
    }
    const elsewhere = await listen(createApp().get('/', form), '127.0.0.1')
    const context = await browser.newContext()
    onTestFinished(() => context.close())
    const page = await context.newPage()
    const submit = async (from: string, until: string) => {
      await page.goto(from)
      await Promise.all([page.waitForURL(until), page.click('button')])
      return page.innerText('body')
    }
    return { elsewhere, page, submit }
  }

  it('the sign-in callback signs in, and refuses a login that the visitor did not start', async () => {
    const { signIn } = await importExample('docs/webhooks.md', 'Take a POST from a sign-in provider')
    const { elsewhere, page, submit } = await open()
    const loginUrl = (state, code = 'ada') =>
      `${elsewhere}/?to=${site}/login/callback&state=${state}&code=${code}`
    const app = signIn({ loginUrl, redeem: async (code) => code }, secret)
    const site = await listen(
      app.get('/', async (c) => `Hello ${(await c.session()).get('user')}`),
      'localhost',
    )
    expect(await submit(`${site}/login`, `${site}/`)).toBe('Hello ada')
    expect(await submit(loginUrl('guess', 'bob'), `${site}/login/callback`)).toContain('Forbidden')
    expect(await (await page.goto(site)).text()).toBe('Hello ada')
  })

  it('a visitor comes back from the bank signed in, even if the handler sets a session key', async () => {
    const { app } = await importExample('docs/webhooks.md', 'Take a POST from a payment page')
    app.get('/in', async (c) => (await c.session()).set('user', 'ada') && 'in')
    app.post('/careless', { csrf: false }, async (c) => (await c.session()).set('paid', true) && 'ok')
    const { elsewhere, page, submit } = await open()
    const site = await listen(app, 'localhost')
    await page.goto(`${site}/in`)
    expect(await submit(`${elsewhere}/?to=${site}/careless`, `${site}/careless`)).toBe('ok')
    expect(await submit(`${elsewhere}/?to=${site}/paid`, `${site}/thanks`)).toBe('Thank you, ada')
  })

  it("another site's script can call the API with a token, and its form cannot", async () => {
    const { app } = await importExample('docs/csrf.md', 'An API for other origins')
    const { elsewhere, page, submit } = await open()
    const url = `${await listen(app, 'localhost')}/notes`
    await page.goto(elsewhere)
    const init = {
      method: 'POST',
      body: '{"a":1}',
      headers: { authorization: 'Bearer token', 'content-type': 'application/json' },
    }
    const reply = await page.evaluate(async ([url, init]) => (await fetch(url, init)).json(), [url, init])
    expect(reply).toEqual({ saved: { a: 1 } })
    expect(await submit(`${elsewhere}/?to=${url}`, url)).toContain('another site')
  })
})
