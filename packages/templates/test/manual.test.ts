import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { examples } from '@dispatchkit/test-support'
import { expect, it } from 'vitest'
import { PACKAGE, projectOf } from './project.js'
import { render } from './support.js'

it("prints what the README's quick start shows, and passes the check", () => {
  const blocks = examples(join(PACKAGE, 'README.md')).filter(({ heading }) => heading === 'Quick start')
  const [layout, post, app, output, warning] = blocks.map(({ code }) => code)
  const { node, phtml } = projectOf(
    { 'views/layout.phtml': layout, 'views/post.phtml': post, 'app.js': app },
    7,
  )
  expect(node('app.js').output.trimEnd()).toBe(`${output.trimEnd()}\n\n${warning.trimEnd()}`)
  expect(phtml('check', 'views')).toEqual({ status: 0, output: '2 templates, 0 problems.\n' })
})

it('escapes URLs as the table in the manual says', () => {
  const page = readFileSync(join(PACKAGE, '../../docs/templates-escaping.md'), 'utf8')
  const rows = [...page.matchAll(/^\| `(href=.*?)` \| `(.*?)` \| `(.*?)` \|$/gm)]
  expect(rows.length).toBeGreaterThan(5)
  for (const [, source, x, result] of rows)
    expect(render(`<a ${source}>`, { x })).toBe(`<a href="${result}">`)
})

it('escapes each attribute that the manual lists as a URL or as code', () => {
  const page = readFileSync(join(PACKAGE, '../../docs/templates-escaping.md'), 'utf8')
  const namesAfter = (start) =>
    page
      .split(start)[1]
      .split('\n\n')[0]
      .match(/(?<=`)[a-z:-]*[a-z](?=`)/g)
  const print = (name) => render(`<b ${name}="<?= x ?>">`, { x: 'a:b' }).split('"')[1]
  const [urls, code] = [
    namesAfter('These attributes hold a URL'),
    namesAfter('Attributes that hold code are'),
  ]
  expect(urls.map(print)).toEqual(Array(21).fill('about:invalid'))
  expect(code.filter((name) => print(name) !== '&quot;a:b&quot;').join(' ')).toBe(
    'x-ref x-transition x-teleport x-mask',
  )
})
