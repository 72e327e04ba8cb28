import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { createViews } from '../src/index.js'
import { PACKAGE, projectOf } from './project.js'

const root = join(PACKAGE, 'test/fixtures/views')
const x = '<a b>'

const APP = `import { createViews } from './out/views.js'
const views = createViews({ layout: 'layout', onWarning() {} })
const x = ${JSON.stringify(x)}
const failure = await views.renderAsync('page', { x: 1 }).catch((error) => error)
console.log(JSON.stringify([
  views.render('page', { x }),
  await views.renderAsync('slow', { x }, { layout: false }),
  [failure.file, failure.line, failure.reason, failure.chain[0].line],
]))`

function expectToRun({ node }) {
  const { output } = node('--disallow-code-generation-from-strings', 'app.js')
  expect(JSON.parse(output)).toEqual([
    createViews({ root, layout: 'layout', onWarning() {} }).render('page', { x }),
    '&lt;a b&gt;\n',
    ['_item.phtml', 1, 'x.trim is not a function', 3],
  ])
}

/** Prints every module that `entry` imports, at any depth. */
function importsOf(entry) {
  const hooks = `import { writeSync } from 'node:fs'
    export async function load(url, context, next) {
      const loaded = await next(url, context)
      // A bundled file names each of its modules in a comment.
      writeSync(1, [url, String(loaded.source).match(/^[/]{2} dist.*/gm)] + '\\n')
      return loaded
    }`
  const app = `import { createRequire, register } from 'node:module'
    register('./hooks.js', import.meta.url)
    await import('${entry}')
    console.log(Object.keys(createRequire(import.meta.url).cache).join())`
  return projectOf({ 'hooks.js': hooks, 'app.js': app }).node('app.js').output
}

it('precompiles to a module that runs where eval is forbidden', () => {
  const project = projectOf({ 'app.js': APP })
  expect(project.phtml('build', root, '--out', 'out/views.js').status).toBe(0)
  expect(readFileSync(join(project.folder, 'out/views.js'), 'utf8')).not.toContain(PACKAGE)
  expectToRun(project)
})

it('runs a module that was built in format 1, and refuses an unknown format', () => {
  const built = readFileSync(join(PACKAGE, 'test/fixtures/format-1.js.txt'), 'utf8')
  expectToRun(projectOf({ 'app.js': APP, 'out/views.js': built }))
  const future = projectOf({ 'views.js': built.replace('format: 1', 'format: 99') })
  expect(future.node('views.js').output).toContain('Run "phtml build" again')
})

it('runs a module that was built in format 2', () => {
  const built = readFileSync(join(PACKAGE, 'test/fixtures/format-2.js.txt'), 'utf8')
  const fresh = projectOf({}).phtml(
    'build',
    join(PACKAGE, 'test/fixtures/views-2'),
    '--line-endings',
    'crlf',
  ).output
  const app = `import { createViews } from './views.js'
    const warnings = []
    const views = createViews({ allow: { schemes: ['sms'] }, onWarning: ({ file, line }) => warnings.push([file, line]) })
    const locals = { x: "sms:'" }
    console.log(JSON.stringify([views.render('posts/show', locals), views.render('feed.xml', locals), warnings]))`
  for (const module of [built, fresh]) {
    const { output } = projectOf({ 'app.js': app, 'views.js': module }).node('app.js')
    expect(JSON.parse(output)).toEqual([
      '<a href="sms:&#39;" onclick="go(\'sms\\u003a\\u0027\')">\r\n<b style="sms\\3a \\27 "><i online="&quot;sms:&#39;&quot;"/>',
      '<f><![CDATA[sms:\']]><i online="sms:&#39;"/></f>',
      [
        ['posts/show.phtml', 2],
        ['_item.xml.phtml', 1],
      ],
    ])
  }
})

it('writes types beside the module', () => {
  const app = `import { createViews } from './views.js'
    export const html: string = createViews().render('page')
    createViews({ root: '.' })`
  const { phtml, tsc } = projectOf(
    { 'app.ts': app, 'tsconfig.json': '{"compilerOptions":{"module":"nodenext"}}' },
    7,
  )
  phtml('build', root, '--out', 'views.js')
  expect(tsc().output.match(/^\S+\(\d+/gm)).toEqual(['app.ts(3'])
})

it('imports from another specifier on request, and stops at a broken template', () => {
  const { phtml } = projectOf({ 'views/a.phtml': '\n<?js ) ?>' })
  expect(phtml('build', root, '--runtime', 'kit/runtime').output).toContain('from "kit/runtime"')
  expect(phtml('build', 'views')).toMatchObject({
    status: 1,
    output: expect.stringContaining('views/a.phtml:2:6'),
  })
})

it('loads no parser and no file system for precompiled views', () => {
  const loaded = importsOf('@dispatchkit/templates/runtime')
  expect(loaded).toContain('dist/render/frame.js')
  expect(loaded).not.toMatch(/node:|acorn|dist\/compile/)
})

it('loads no parser and no tool with the main entry', () => {
  const loaded = importsOf('@dispatchkit/templates')
  expect(loaded).toContain('dist/load/views.js')
  expect(loaded).not.toMatch(/acorn|child_process|dist\/(?:check|build|cli)/)
})
