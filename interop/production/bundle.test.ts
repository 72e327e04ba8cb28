import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { tempFolder } from '@dispatchkit/test-support'
import { build } from 'esbuild'
import { expect, it } from 'vitest'

const require = createRequire(import.meta.url)
const SETTINGS = { bundle: true, platform: 'node', logLevel: 'silent' } as const

/** Opens a WebSocket to itself, and prints the status and any error. */
const APP = `import { get } from 'node:http'
  import { createRouter } from '@dispatchkit/router'
  import { compress } from '@dispatchkit/router/compress'
  import { websocket } from '@dispatchkit/router/websocket'
  const logger = { error: ({ err }) => console.log(err.message) }
  const headers = { connection: 'upgrade', upgrade: 'websocket', 'sec-websocket-version': 13, 'sec-websocket-key': 'A'.repeat(22) + '==' }
  const finish = (response) => process.stdout.write(String(response.statusCode), () => process.exit())
  createRouter({ logger }).use(compress()).get('/', () => websocket({})).listen({ port: 0 })
    .then(({ url }) => get(url, { headers }, finish).on('upgrade', finish))`

/** A project with a copy of the router and links to its dependencies, so that only `peers` can be found beside them. */
function project(peers: string[]) {
  const manifest = require.resolve('@dispatchkit/router/package.json')
  const folder = tempFolder({ 'main.js': APP })
  const alias = Object.fromEntries(
    [...Object.keys(require(manifest).dependencies), ...peers].map((name) => [
      name,
      join(dirname(manifest), 'node_modules', name),
    ]),
  )
  for (const part of ['package.json', 'dist']) {
    cpSync(join(dirname(manifest), part), join(folder, 'node_modules/@dispatchkit/router', part), {
      recursive: true,
    })
  }
  for (const [name, path] of Object.entries(alias)) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true })
    symlinkSync(path, join(folder, 'node_modules', name))
  }
  return folder
}

it.each([
  ['esm', ['ws'], '101'],
  ['cjs', ['ws'], '101'],
  ['esm', [], 'websocket() needs the package ws. Run: npm install ws\n500'],
  ['cjs', [], 'websocket() needs the package ws. Run: npm install ws\n500'],
] as const)('a bundle in %s builds with the peers %j, and runs', async (format, peers, expected) => {
  const outfile = join(tempFolder(), format === 'esm' ? 'app.mjs' : 'app.cjs')
  await build({ ...SETTINGS, format, outfile, entryPoints: [join(project([...peers]), 'main.js')] })
  const { stdout } = await promisify(execFile)(process.execPath, [outfile], { env: {} })
  expect(stdout).toBe(expected)
})

it('the bundle of an app holds only the features that it imports', async () => {
  const marks = [
    'ROUTER_RATE_LIMITED',
    'brotliQuality',
    'unsafe-inline',
    'x-request-id',
    'sec-websocket-key',
    'takes no error middleware',
  ]
  const found = async (names: string) => {
    const contents = `import { ${names} } from '@dispatchkit/dispatcher'; console.log(${names})`
    const stdin = { contents, resolveDir: import.meta.dirname }
    const { outputFiles } = await build({ ...SETTINGS, stdin, format: 'esm', minify: true, write: false })
    return marks.filter((mark) => outputFiles[0].text.includes(mark))
  }
  expect(await found('createApp')).toEqual([])
  expect(await found('rateLimit, compress, secureHeaders, requestLog, websocket, fromConnect')).toEqual(marks)
})
