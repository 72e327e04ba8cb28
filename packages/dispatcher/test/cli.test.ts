import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { loadApp } from '@dispatchkit/dispatcher/services'
import { describeWith, startRedis, tempFolder, waitFor } from '@dispatchkit/test-support'
import { describe, expect, it, onTestFinished } from 'vitest'
import {
  cli,
  link,
  packageFolder,
  project,
  secret,
  service,
  startCli,
  startNode,
  text,
  visitor,
} from './support.js'

const site = {
  'config/routes.yml': 'home: { route: "", class: Home }\nold: { type: REDIRECT, redirect-location: / }',
  'services/Home.js': service('Home', "get() { return 'one' }"),
}

describe('new', () => {
  it('makes a project that passes its own test and check', async () => {
    const parent = tempFolder()
    const folder = join(parent, 'My Site')
    expect(await cli(parent, 'new', 'My Site', '--no-install')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('cd "My Site"'),
    })
    expect(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))).toMatchObject({
      name: 'my-site',
      dependencies: { '@dispatchkit/dispatcher': `file:${packageFolder.replace(/\/$/, '')}` },
    })
    expect(statSync(join(folder, '.env')).mode & 0o077).toBe(0)
    link(packageFolder, join(folder, 'node_modules/@dispatchkit/dispatcher'))
    link(join(packageFolder, '../../node_modules/typescript'), join(folder, 'node_modules/typescript'))
    expect(await startNode(folder, ['--test']).ended).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('pass 3'),
    })
    expect(await cli(folder, 'check')).toMatchObject({
      code: 0,
      stdout: 'No problems. Routes: 2. Templates: 3.\n',
    })
  })

  it('leaves a folder that holds something alone', async () => {
    const folder = tempFolder({ 'package.json': 'mine' })
    expect(await cli(folder, 'new', '.')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Nothing was written'),
    })
    expect(readFileSync(join(folder, 'package.json'), 'utf8')).toBe('mine')
  })
})

describe('serve', () => {
  it('finishes a running request at SIGTERM, and exits though a module holds a timer', async () => {
    const slow =
      "async get() { console.log('begun'); await new Promise((done) => process.once('SIGTERM', () => setTimeout(done, 100))); return 'whole' }"
    const serving = startCli(
      project({ ...site, 'services/Home.js': `setInterval(() => {}, 1000)\n${service('Home', slow)}` }),
      ['serve'],
    )
    const answer = text(fetch(await serving.url()))
    await waitFor('the request to begin', () => serving.output.stdout.includes('begun'))
    serving.child.kill('SIGTERM')
    expect([await answer, (await serving.ended).code]).toEqual(['whole', 0])
  })

  it('says that the port is taken', async () => {
    const folder = project(site)
    const { port } = new URL(await startCli(folder, ['serve']).url())
    expect(await cli(folder, 'serve', '--port', port)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(port),
    })
  })

  it('with --watch follows edits, outlives a mistake, and takes its server with it', async () => {
    const folder = project(site)
    const serving = startCli(folder, ['serve', '--watch'])
    const latest = () => serving.output.stdout.match(/http:\S+/g).at(-1)
    expect(await text(fetch(await serving.url()))).toBe('one')
    writeFileSync(join(folder, 'services/Home.js'), 'export default {')
    await waitFor('the mistake to be shown', () => serving.output.stderr.includes('Waiting for a change'))
    writeFileSync(join(folder, 'services/Home.js'), service('Home', "get() { return 'two' }"))
    await waitFor('the edit to be served', async () => (await text(fetch(latest()))) === 'two')
    serving.child.kill('SIGTERM')
    // The pipes close only once the server, which shares them, has ended too.
    expect((await serving.ended).code).toBe(0)
  })
})

it('lists routes, from another folder too', async () => {
  const { stdout } = await cli(tempFolder(), 'routes', `--project=${project(site)}`)
  expect(stdout.split('\n').map((line) => line.split(/ {2,}/))).toEqual([
    ['METHOD', 'PATTERN', 'NAME', 'TARGET'],
    ['*', '/', 'home', 'Home'],
    ['*', '/old', 'old', 'REDIRECT /'],
    [''],
  ])
})

it('checks templates and configuration', async () => {
  const template = await cli(project({ ...site, 'templates/a.phtml': 'one\n<?= 1 + ?>' }), 'check')
  expect(template).toMatchObject({ code: 1, stderr: expect.stringMatching(/^templates\/a\.phtml:2:\d+: /) })
  const config = await cli(project({ 'config/configuration.yml': 'cache:\n  pick_mode: x' }), 'check')
  expect(config).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^config\/configuration\.yml:2: [^\n]*\n$/),
  })
})

describe('check warns, without failing,', () => {
  const listeningTo = (events: string[]) => ({
    'config/routes.yml': 'panel: { route: admin/users, class: Home }',
    'config/configuration.yml': 'auto-route: true',
    'config/plugins.yml': ['dispatcher.routingtable', ...events.map((event) => `dispatcher.${event}`)]
      .map((event) => `- { class: P, event: "${event}" }`)
      .join('\n'),
    'plugins/P.js': "export default ({ table }) => void table.set('late', { class: 'services/Late.js' })",
    'services/Home.js': site['services/Home.js'],
    'services/Late.js': service('Late', "get() { return 'late' }"),
    'services/Feed.js': service('Feed', "get() { return 'feed' }"),
  })

  it('of a plugin whose event no route emits', async () => {
    const events = [
      'serviceroute.Admin',
      'serviceroute.route',
      'request.admn',
      'request.post',
      'request.panel',
    ]
    const { code, stderr } = await cli(project(listeningTo(events)), 'check')
    expect(code).toBe(0)
    expect(stderr.match(/(?<=^Warning: A plugin listens to dispatcher\.)[\w.]+/gm)).toEqual(events)
  })

  it('and not of one that has a route', async () => {
    const events = [
      ...['panel', 'admin', 'Home', 'Late', 'Feed', 'feed', 'ROUTE', '#'].map(
        (name) => `serviceroute.${name}`,
      ),
      ...['admin', 'POST', '#'].map((name) => `request.${name}`),
      'error.404',
    ]
    expect(await cli(project(listeningTo(events)), 'check')).toMatchObject({ code: 0, stderr: '' })
  })

  it('of a file in config/ that is not read', async () => {
    const folder = project({ ...site, 'config/plugns.yml': '', 'config/notes.md': '' })
    expect(await cli(folder, 'check')).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/^Warning: config\/plugns\.yml is not read[^\n]*plugins[^\n]*\n$/),
    })
  })
})

it('prints a new secret each time, and info without secrets', async () => {
  const folder = project({ ...site, 'config/configuration.yml': `secret: ${secret}` })
  const [one, two, info] = await Promise.all([
    cli(folder, 'secret'),
    cli(folder, 'secret'),
    cli(folder, 'info'),
  ])
  expect(one.stdout).toMatch(/^[\da-f]{64}\n$/)
  expect(one.stdout).not.toBe(two.stdout)
  expect(info.stdout).toMatch(/Routes +2\nCache +memory/)
  expect(info.stdout).not.toContain(secret)
})

it("runs a project's commands", async () => {
  const folder = project({
    'config/commands.yml': 'my/app:\n  - class: \\App\\Commands\\Greet',
    'config/configuration.yml': 'word: Hi',
    'commands/Greet.js': `export default class {
  name = 'greet'
  description = 'Says a word'
  async run([who], app) {
    if (who === 'fail') throw new Error('no greeting')
    console.log(app.config.get('word'), who)
    return who === '--three' ? 3 : undefined
  }
}`,
  })
  expect(await cli(folder, 'greet', 'Ford')).toMatchObject({ code: 0, stdout: 'Hi Ford\n' })
  expect(await cli(folder, 'greet', '--three')).toMatchObject({ code: 3 })
  expect(await cli(folder, 'greet', 'fail')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^no greeting\n.*Greet\.js:5/),
  })
  expect((await cli(folder, 'greet', '--help')).stdout).toContain('Says a word')
  expect((await cli(folder)).stdout).toMatch(/greet +Says a word/)
})

it.each(['new', 'serve', 'routes', 'check', 'cache:stats', 'cache:clear', 'secret', 'info'])(
  '%s has help, and refuses an unknown option',
  async (name) => {
    const folder = project(site)
    const [help, wrong] = await Promise.all([cli(folder, name, '--help'), cli(folder, name, '--wrong')])
    expect(help).toMatchObject({ code: 0, stdout: expect.stringContaining(`Usage: dispatchkit ${name}`) })
    expect(wrong).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^Unknown option '--wrong'[^\n]*\n$/),
    })
  },
)

it.each([
  [['sevre'], 'There is no command "sevre"'],
  [['serve'], 'is no project'],
  [['routes', '--project'], '--project takes a folder'],
  [['serve', '--port', 'x'], 'The port is a number'],
  [['new'], 'Name one folder'],
])('%j in an empty folder fails plainly', async (args, message) => {
  expect(await cli(tempFolder(), ...args)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  })
})

describeWith(['redis-server'], 'cache commands', () => {
  it('show and clear the cache, spare sessions, and fail while a provider is down', async () => {
    const redis = await startRedis()
    onTestFinished(redis.stop)
    const folder = project({
      'config/configuration.yml': `secret: ${secret}\nsession: { store: true }
cache: { providers: [{ type: Redis, url: "${redis.url}", timeout: 5 }, { type: Filesystem }] }`,
    })
    const app = await loadApp(folder)
    app.get('/', async (c) => {
      const session = await c.session()
      return [session.set('n', (session.get('n') ?? 0) + 1).get('n')]
    })
    const server = await app.listen({ port: 0 })
    const go = visitor(fetch)
    await go(server.url)
    await app.cache.set('a', 1)

    expect((await cli(folder, 'cache:stats')).stdout).toMatch(/redis +ok +\d+\nfilesystem +ok +\d+/)
    expect((await cli(folder, 'cache:clear')).code).toBe(0)
    expect([await app.cache.get('a'), await text(go(server.url))]).toEqual([undefined, '[2]'])
    await server.close()
    await redis.kill()
    for (const name of ['cache:stats', 'cache:clear']) {
      expect(await cli(folder, name)).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('Could not reach: redis'),
      })
    }
  })
})
