// The git half installs the last commit, not the working tree.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describeWith, freePort, launchBrowser, waitFor } from '@dispatchkit/test-support'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { PACKAGES } from '../../scripts/packages.mjs'
import { root } from '../repository.js'
import { emptyFolder, emptyProject } from './folder.js'

async function packTarballs(folder) {
  await folder.run('node', join(root, 'scripts/tarballs.mjs'), folder.path)
  return PACKAGES.map((name) => join(folder.path, `${name}.tgz`))
}

/** Runs a script that serves, in a process group of its own so that the server ends together with npm. */
async function serve(project, script) {
  const PORT = String(await freePort())
  const options = { cwd: project.path, env: { ...project.env, PORT }, detached: true, stdio: 'ignore' }
  const npm = spawn('npm', ['run', script], options)
  const ended = once(npm, 'exit')
  onTestFinished(async () => {
    process.kill(-npm.pid)
    await ended
  })
  const url = `http://127.0.0.1:${PORT}`
  await waitFor('the server', () => fetch(url), 60_000)
  return url
}

/** Opens a page, and collects its errors and its requests to other origins. */
async function open(url) {
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const trouble = []
  page.on('pageerror', (error) => trouble.push(error.message))
  page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()))
  page.on('request', (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(url)) trouble.push(request.url())
  })
  await page.goto(url)
  return { page, trouble }
}

/** Replaces text in a file until the test ends. */
function edit(project, file, from, to) {
  const original = project.read(file)
  expect(original).toContain(from)
  project.write({ [file]: original.replace(from, to) })
  onTestFinished(() => void project.write({ [file]: original }))
}

describe.each([
  { source: 'tarballs', name: '@dispatchkit/dispatcher', specs: packTarballs },
  { source: 'git', name: 'dispatchkit', specs: () => [`git+${pathToFileURL(root).href.replace(/\/$/, '')}`] },
])('from $source', ({ name, specs }) => {
  const installer = emptyProject()
  const tarballs = emptyFolder()
  const elsewhere = emptyFolder()
  const [api, site] = [elsewhere.at('api'), elsewhere.at('site')]

  beforeAll(async () => {
    await installer.run('npm', 'install', ...(await specs(tarballs)))
    await Promise.all([
      installer.npx('dispatchkit', 'new', api.path, '--template', 'api'),
      installer.npx('dispatchkit', 'new', site.path, '--template', 'site'),
    ])
  })

  it('the API passes its check and tests, and writes its document', async () => {
    expect(api.read('src/app.ts')).toContain(`from '${name}'`)
    expect(await api.run('npm', 'run', 'check')).toContain('No problems')
    expect(await api.run('npm', 'test')).toMatch(/pass 5\b/)
    await api.run('npm', 'run', 'openapi')
    expect(Object.keys(JSON.parse(api.read('openapi.json')).paths)).toEqual([
      '/health',
      '/notes',
      '/notes/{note}',
    ])
  })

  it('the site passes its check and tests', async () => {
    expect(site.read('src/app.ts')).toContain(`from '${name}'`)
    expect(await site.run('npm', 'run', 'check')).toContain('No problems. Routes: 3. Templates: 5.')
    expect(await site.run('npm', 'test')).toMatch(/pass 4\b/)
  })

  it.each([
    ['a handler', api, 'src/notes/routes.ts', 'c.valid.query', 'c.valid.body', /routes\.ts.*'body'/],
    [
      'a template',
      site,
      'views/guestbook/entry.phtml',
      'entry.date',
      'entry.name',
      /entry\.phtml:4:\d+: .*Date/,
    ],
    ['a render call', site, 'src/pages.ts', 'count: await', 'total: await', /pages\.ts/],
  ])('the check finds a mistake in %s', async (_, project, file, from, to, message) => {
    edit(project, file, from, to)
    await expect(project.run('npm', 'run', 'check')).rejects.toThrow(message)
  })

  it('the dev loop follows an edit', async () => {
    const url = await serve(site, 'dev')
    edit(site, 'src/pages.ts', 'Welcome', 'Edited')
    await waitFor('the edit', async () => (await (await fetch(url)).text()).includes('Edited'), 60_000)
  })

  describeWith(['chromium'], 'in a browser', () => {
    it('the reference calls the API, and loads nothing from elsewhere', async () => {
      const { page, trouble } = await open(await serve(api, 'start'))
      await page.getByRole('button', { name: 'Authorize', exact: true }).click()
      await page.locator('.modal-ux input').fill(/API_TOKEN=(\w+)/.exec(api.read('.env'))[1])
      await page.getByRole('button', { name: 'Apply credentials' }).click()
      await page.getByRole('button', { name: 'Close', exact: true }).last().click()
      await page.getByText('Add a note').click()
      await page.getByRole('button', { name: 'Execute' }).click()
      const answer = await page.locator('.live-responses-table tbody').innerText()
      expect(answer).toMatch(/201[\s\S]*Buy a towel/)
      expect(trouble).toEqual([])
    })

    it('the guestbook can be signed', async () => {
      const { page, trouble } = await open(await serve(site, 'start'))
      await page.getByRole('link', { name: 'Guestbook', exact: true }).click()
      await page.getByLabel('Name').fill('Ford')
      await page.getByLabel('Message').fill('<b>Hello</b>')
      await page.getByRole('button', { name: 'Sign' }).click()
      expect(await page.locator('article p').innerText()).toBe('<b>Hello</b>')
      expect(await page.getByRole('status').innerText()).toBe('Thank you for signing.')
      expect(trouble).toEqual([])
    })
  })
})
