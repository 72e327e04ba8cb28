import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import {
  type Browser,
  describeWith,
  launchBrowser,
  type Page,
  startRedis,
  waitFor,
} from '@dispatchkit/test-support'
import type axe from 'axe-core'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { startSite } from './support/site.js'
import { PASSWORD, PNG, Visitor } from './support/visitor.js'

const SCREENS = { phone: { width: 320, height: 640 }, desktop: { width: 1280, height: 800 } }

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')
// Every rule runs. Describing each node that passes, and sending that here, would take longer than the rules do.
const VIOLATIONS = "axe.run({ resultTypes: ['violations'] }).then(({ violations }) => violations)"

let browser: Browser

function useBrowser(): void {
  beforeAll(async () => {
    browser = await launchBrowser()
  })
  afterAll(() => browser.close())
}

/** A page that fails its test if it loads from elsewhere, breaks the content security policy, or throws. */
async function openPage(baseURL: string, options = {}): Promise<Page> {
  const page = await browser.newPage({ baseURL, ...options })
  const problems: string[] = []
  page.on('request', (request) => request.url().startsWith(baseURL) || problems.push(request.url()))
  page.on(
    'console',
    (message) => /Content Security Policy/i.test(message.text()) && problems.push(message.text()),
  )
  page.on('pageerror', (error) => problems.push(error.message))
  onTestFinished(async () => {
    await page.close()
    expect(problems).toEqual([])
  })
  return page
}

/** Presses Tab until the control with this text has the focus, and then Enter. */
async function activate(page: Page, name: string): Promise<void> {
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press('Tab')
    if ((await page.evaluate("document.querySelector(':focus')?.innerText")) === name)
      return page.keyboard.press('Enter')
  }
  throw new Error(`The keyboard does not reach "${name}".`)
}

const paper = (page: Page) => page.evaluate('getComputedStyle(document.body).backgroundColor')

describeWith(['chromium'], 'in a browser', () => {
  useBrowser()

  it('an author signs up, publishes, edits, deletes and signs out, by keyboard and without JavaScript', async () => {
    const page = await openPage((await startSite()).url, { javaScriptEnabled: false })
    const go = async (name: string, text: string) => {
      await activate(page, name)
      await page.getByText(text).first().waitFor()
      await page.waitForLoadState()
    }
    await page.goto('/')
    await go('Sign up', 'Create account')
    await activate(page, 'Skip to content')
    for (const text of ['Ada', 'editors', PASSWORD]) {
      await page.keyboard.press('Tab')
      await page.keyboard.type(text)
    }
    await go('Create account', 'That username is taken.')
    await page.locator('#username:focus').fill('ada')
    await page.getByLabel('Password').fill(PASSWORD)
    await go('Create account', 'Your account is ready, Ada.')

    await go('Write', 'Write a post')
    await page.getByLabel('Title').fill('<script>alert(1)</script>')
    await page.getByLabel('Text').fill('One.\n\nTwo.')
    await page
      .getByLabel('Image', { exact: true })
      .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: PNG })
    await page.getByLabel('What the image shows').fill('A dot')
    await go('Publish', 'Your post is published.')
    expect(await page.locator('h1').innerText()).toBe('<script>alert(1)</script>')

    await go('Edit or delete', 'Edit your post')
    await page.getByLabel('Title').fill('Better')
    await go('Save changes', 'Your changes are saved.')
    expect(await page.title()).toBe('Better · Dispatches')
    expect(await page.locator('.prose p').allInnerTexts()).toEqual(['One.', 'Two.'])
    expect(await page.getByAltText('A dot').evaluate((image) => image.naturalWidth)).toBe(1)

    await go('Edit or delete', 'Edit your post')
    await activate(page, 'Delete this post')
    await go('Yes, delete it', 'Your post is deleted.')
    await go('Sign out', 'You are signed out.')
  })

  it('the theme follows the system until the visitor picks one', async () => {
    const page = await openPage((await startSite()).url, { colorScheme: 'dark' })
    await page.goto('/posts/1')
    const dark = await paper(page)
    await page.emulateMedia({ colorScheme: 'light' })
    expect(await paper(page)).not.toBe(dark)
    await page.getByRole('button', { name: 'Dark' }).click()
    await page.getByRole('button', { name: 'Dark', pressed: true }).waitFor()
    await page.waitForLoadState()
    expect([await paper(page), new URL(page.url()).pathname]).toEqual([dark, '/posts/1'])
  })

  it('the feed is well-formed XML, whatever a post holds', async () => {
    const { url } = await startSite()
    const ada = await new Visitor(url).signUp('ada')
    await ada.publish({ title: `</title>]]> & "it's"\u00a0\x01\uffff🎉` })
    const page = await openPage(url)
    const found = await page.evaluate(
      (xml) =>
        new DOMParser().parseFromString(xml, 'application/xml').querySelector('parsererror, entry title')
          .textContent,
      await ada.read('/feed.xml'),
    )
    expect(found).toBe(`</title>]]> & "it's"\u00a0🎉`)
  })

  // Set SCREENSHOTS to a folder to see each page.
  it.each([
    ['phone', 'dark'],
    ['desktop', 'light'],
  ] as const)(
    'every page fits a %s and passes axe, in %s',
    async (screen, colorScheme) => {
      const site = await startSite()
      const ada = await new Visitor(site.url).signUp('ada')
      await site.admin('grant', 'ada')
      const post = await ada.publish({
        title: 'W'.repeat(120),
        body: 'w'.repeat(400),
        image: new File([PNG], 'a.png'),
      })
      const page = await openPage(site.url, { viewport: SCREENS[screen], colorScheme })

      const inspect = async (name: string) => {
        if (process.env.SCREENSHOTS) {
          const path = join(process.env.SCREENSHOTS, `${screen}${name.replace(/\W/g, '-')}.png`)
          await page.screenshot({ path, fullPage: true })
        }
        expect(await page.evaluate('document.documentElement.scrollWidth'), name).toBe(SCREENS[screen].width)
        await page.evaluate(AXE)
        const violations = await page.evaluate<axe.Result[]>(VIOLATIONS)
        expect(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          name,
        ).toEqual([])
      }
      const visit = async (...paths: string[]) => {
        for (const path of paths) {
          await page.goto(path)
          await inspect(path)
        }
      }

      await visit('/', '/posts/8', '/authors/editors', '/cache', '/nowhere', '/sign-up', '/sign-in')
      expect(await page.locator('[aria-current]').allInnerTexts()).toEqual(['Sign in'])
      await page.getByLabel('Username').fill('ada')
      await page.getByLabel('Password').fill('wrong')
      await page.keyboard.press('Enter')
      await page.getByText('do not match').waitFor()
      await page.waitForLoadState()
      await inspect('/sign-in, refused')
      expect(await page.locator('[aria-invalid=true]').getAttribute('aria-describedby')).toBe(
        'password-error',
      )
      await page.getByLabel('Password').fill(PASSWORD)
      await page.keyboard.press('Enter')
      await page.waitForURL('/')
      await inspect('/, signed in')
      await visit(post, `${post}/edit`, '/write', '/account', '/admin')
    },
    120_000,
  )
})

describeWith(['chromium', 'redis-server'], 'the cache page', () => {
  useBrowser()

  it('shows hits, a failover and the return, without a reload', async () => {
    const redis = await startRedis()
    onTestFinished(redis.stop)
    const { url } = await startSite({ REDIS_URL: redis.url })
    const reader = new Visitor(url)
    const page = await openPage(url)
    const shows = (provider: string, text: RegExp) =>
      waitFor(`${provider} to show ${text}`, async () =>
        text.test(await page.locator(`#${provider}`).innerText()),
      )
    await page.goto('/cache')

    for (let count = 0; count < 4; count++) await reader.read('/')
    await shows('redis', /Serving\s+Hit rate\s+75%/)
    await shows('filesystem', /Standby/)

    await redis.kill()
    await shows('redis', /Down/)
    await reader.read('/')
    await shows('filesystem', /Serving\s+Hit rate\s+100%/)
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: join(process.env.SCREENSHOTS, 'failover.png') })

    await redis.start()
    await shows('redis', /Serving/)
  })
})
