// biome-ignore-all lint/suspicious/noTemplateCurlyInString: configuration files use that syntax
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { loadApp } from '../src/services.js'
import { cli, link, packageFolder, project, recordingLogger, status } from './support.js'

const logged = (folder, name) =>
  readFileSync(join(folder, name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).msg)

describe("the files that comodojo's installer writes", () => {
  const files = {
    'config/comodojo-configuration.yml': `static-config: config
routing-table-cache: true
routing-table-ttl: 86400
log:
  enable: true
  name: shop
  providers:
    all: { type: StreamHandler, level: debug, stream: logs/all.log, useLocking: true }
    errors: { type: stream_handler, level: ERROR, stream: logs/errors.log }
    none: { type: NullHandler }
cache: { enable: true, pick_mode: PICK_FIRST, providers: { local: { type: Filesystem, cache_folder: cache } } }`,
    'config/comodojo-routes.yml':
      'gone: { type: ERROR, route: gone, class: null, parameters: { error-code: 410 }, package_name: a/b }',
    'config/comodojo-plugins.yml':
      'a/b:\n  - { class: A\\P, event: dispatcher.request, priority: 0, onetime: false, package_name: a/b }',
    'config/comodojo-commands.yml': 'a/b:\n  - { class: A\\C, scope: extender, package_name: a/b }',
    'plugins/P.js': "export default ({ context }) => { context.setHeader('x-plugin', 'ran') }",
    'commands/C.js': "export default { name: 'c', description: '', run() {} }",
  }

  it('load, with a warning for each thing that is ignored', async () => {
    const folder = project(files)
    const app = await loadApp(folder)
    const response = await app.request('/gone')
    expect([response.status, response.headers.get('x-plugin')]).toEqual([410, 'ran'])
    app.logger.debug({}, 'detail')
    app.logger.error({}, 'failure')
    expect(logged(folder, 'logs/errors.log')).toEqual(['failure'])
    expect(logged(folder, 'logs/all.log')).toEqual(
      expect.arrayContaining([
        expect.stringContaining('configuration.yml:8: "log.providers.all.useLocking" is ignored'),
        expect.stringContaining('commands.yml:2: "a/b.0.scope" is ignored'),
        'detail',
        'failure',
      ]),
    )
  })

  it('pass the check, which shows the warnings and any PHP source in public/', async () => {
    const folder = project({
      ...files,
      'public/index.php': '<?php',
      'public/old/Db.PHP.bak': '<?php',
      'public/php.js': '',
    })
    const { code, stderr } = await cli(folder, 'check')
    expect(code).toBe(0)
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringContaining('public/index.php is not run'),
      expect.stringContaining('public/old/Db.PHP.bak is not run'),
      expect.stringContaining('scope" is ignored'),
      expect.stringContaining('useLocking" is ignored'),
    ])
  })

  it('log to standard error, once, in place of syslog', async () => {
    const log = 'log: { providers: [{ type: SyslogHandler, ident: a }, { type: ErrorLogHandler }] }'
    const { code, stderr } = await cli(project({ 'config/configuration.yml': log }), 'routes')
    const logged = stderr.match(/^\{.*/gm).map((line) => JSON.parse(line).msg)
    expect([code, logged]).toEqual([0, [expect.stringContaining('.0.type" is not supported')]])
  })
})

it('fills the configuration from .env, and logs what it skips there', async () => {
  const logger = recordingLogger()
  const folder = project({
    '.env': 'SHOP_NAME=Shop\n  \nSHOP_FROM="${SHOP_NAME} team"\nSHOP_PORT 25',
    'config/configuration.yml': 'from: ${SHOP_FROM}',
  })
  expect((await loadApp(folder, { logger })).config.get('from')).toBe('Shop team')
  expect(logger.lines).toEqual([expect.stringMatching(/^warn: .*\.env:4: this line is skipped/)])
})

it('starts when .env is a folder', async () => {
  expect(await status((await loadApp(project({ '.env/pyvenv.cfg': '' }))).request('/'))).toBe(404)
})

it.each([
  ['yml', 'a: { type: ERROR, error-code: 410, parameters: { headers: { X-V: 1.10, X-On: off } } }'],
  ['json', '{"a":{"type":"ERROR","error-code":410,"parameters":{"headers":{"X-V":1.10,"X-On":"off"}}}}'],
  ['ini', '[a]\ntype = ERROR\nerror-code = 410\n[a.parameters.headers]\nX-V = 1.10\nX-On = off'],
])('sends the headers in routes.%s as they are written', async (ending, content) => {
  const app = await loadApp(project({ [`config/routes.${ending}`]: content }))
  const { headers } = await app.request('/a')
  expect([headers.get('x-v'), headers.get('x-on')]).toEqual(['1.10', 'off'])
})

describe('a syntax error', () => {
  const importing = (path) => ({
    'config/routes.yml': 'a: { class: A }',
    'services/A.js': `import '${path}'`,
  })

  it.each([
    ['lib/my db.js:3', { ...importing('../lib/my db.js'), 'lib/my db.js': '\n\nexport const = 1' }],
    ['lib/db.js:2', { ...importing('../lib/db.js'), 'lib/db.js': '\nexport function a() {' }],
    ['lib/db.cjs:2', { ...importing('../lib/db.cjs'), 'lib/db.cjs': '\nconst = 1' }],
    ['lib/db.js:2', { ...importing('../lib/db.js'), 'lib/db.js': "\nimport { no } from 'node:os'" }],
    ['plugins/P.js:2', { 'config/plugins.yml': '- { class: P, event: dispatcher }', 'plugins/P.js': '\n)' }],
  ])('is reported at %s', async (place, files) => {
    const { code, stderr } = await cli(project(files), 'routes')
    expect([code, stderr]).toEqual([1, expect.stringContaining(`${place}: SyntaxError: `)])
    expect(stderr).not.toMatch(/\.yml|A\.js/)
  })

  it('is reported at its line in TypeScript', async () => {
    const folder = project({
      'config/routes.yml': 'a: { class: A }',
      'services/A.ts': "import '../lib/db.ts'",
      'lib/db.ts': '\nconst a: = 1',
    })
    link(join(packageFolder, 'node_modules/tsx'), join(folder, 'node_modules/tsx'))
    expect((await cli(folder, 'routes')).stderr).toContain('lib/db.ts:2: SyntaxError: ')
  })

  it('is looked for without running a module again', async () => {
    const folder = project({
      ...importing('../lib/db.js'),
      'lib/db.js': "import fs from 'node:fs'\nfs.appendFileSync('runs', 'x')\nJSON.parse('{')",
    })
    expect((await cli(folder, 'routes')).stderr).toContain('A.js could not be loaded')
    expect(existsSync(join(folder, 'runs')) && readFileSync(join(folder, 'runs'), 'utf8')).toBe('x')
  })
})
