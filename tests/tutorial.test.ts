// The commands that install from the registry are run by installing/tutorial.check.ts.
import { join } from 'node:path'
import { describeWith, launchBrowser } from '@dispatchkit/test-support'
import { expect, it, onTestFinished } from 'vitest'
import { blocksOf, filesOf, projectOf, runNode, secret, serveNode } from './guide.js'
import { root } from './repository.js'

const blocks = blocksOf('docs/tutorial.md')
const dispatchkit = join(root, 'packages/dispatcher/bin/dispatchkit.js')

/** The reader's files at the end of a step. */
function filesAfter(step: number) {
  const files = filesOf(blocks.filter(({ heading }) => Number.parseInt(heading, 10) <= step))
  return { ...files, '.env': `APP_SECRET=${secret}\nOWNER_PASSWORD=change-me\n` }
}

const serve = (step: number) =>
  serveNode(projectOf(filesAfter(step)), dispatchkit, 'serve', '--entry', 'app.ts')

it('the first page works before the later steps, and escapes the name', async () => {
  const page = await (await fetch(`${await serve(2)}/?name=<b>Ada</b>`)).text()
  expect(page).toMatch(/<h1>Welcome<\/h1>\s*<p>Hello, &lt;b&gt;Ada/)
})

it("the reader's tests pass", async () => {
  const args = ['--import', 'tsx', '--env-file=.env', '--test', 'app.test.ts']
  expect(await runNode(projectOf(filesAfter(6)), ...args)).toMatch(/pass 2\b/)
})

it('the check finds the misspelt name, and nothing else', async () => {
  const files = filesAfter(6)
  files['views/home.phtml'] = files['views/home.phtml'].replace('<?= name', '<?= nmae')
  const checked = runNode(projectOf(files), dispatchkit, 'check', '--entry', 'app.ts')
  await expect(checked).rejects.toThrow(/home\.phtml:3:\d+: .*nmae[\s\S]*\b1 problem/)
})

describeWith(['chromium'], 'in Chromium', () => {
  it('the finished site does what each step says', async () => {
    const [url, browser] = await Promise.all([serve(6), launchBrowser()])
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    const click = (role, name) =>
      Promise.all([page.waitForEvent('load'), page.getByRole(role, { name, exact: true }).click()])
    async function submit(label: string, value: string, button: string) {
      await page.getByLabel(label).fill(value)
      await click('button', button)
      return page.innerText('body')
    }

    await page.goto(`${url}/notices`)
    const rendered = await page.innerText('small')
    await page.reload()
    expect(await page.innerText('small')).toBe(rendered)

    await click('link', 'Write')
    expect(await submit('Password', 'wrong', 'Sign in')).toContain('That password is wrong.')
    expect(await submit('Password', 'change-me', 'Sign in')).toContain('Signed in as owner.')
    expect(await submit('Notice', 'Hi', 'Publish')).toContain('Write at least 5 characters.')
    expect(await page.getByLabel('Notice').inputValue()).toBe('Hi')
    expect(await submit('Notice', 'Café <b>open</b>', 'Publish')).toContain('Your notice is published.')
    await click('link', 'Notices')
    expect(await page.innerText('p')).toBe('Café <b>open</b>')

    await click('link', 'Write')
    expect(await page.innerText('body')).not.toContain('published')
    await click('button', 'Sign out')
    await page.goBack()
    expect(page.url()).toBe(`${url}/sign-in`)
    await click('link', 'Write')
    expect(page.url()).toBe(`${url}/sign-in`)
  })
})
