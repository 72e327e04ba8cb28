import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it, vi } from 'vitest'
import { codeSpansOf } from '../scripts/links.mjs'
import { brokenLinksOf } from './broken-links.js'
import { blocksOf, projectOf, secret, serveNode } from './guide.js'
import { manual, root } from './repository.js'

/** Runs the first TypeScript example of a page, which prints the URL that it serves. */
function serveFirstExample(page: string) {
  const { code } = blocksOf(page).find(({ lang }) => lang === 'ts')
  vi.stubEnv('APP_SECRET', secret)
  return serveNode(projectOf({ 'main.mts': code }), '--import', 'tsx', 'main.mts')
}

it.each([
  ['README.md', { '/hello/ford': '{"hello":"ford"}', '/visits': 'Visit 1' }],
  ['packages/dispatcher/README.md', { '/hello/ford': '{"hello":"ford"}', '/visits': 'Visit 1' }],
  ['docs/functions.md', { '/profiles/1': 'Hello Ford', '/count': '{"users":1}' }],
  ['docs/services.md', { '/hello': 'Hello world!', '/hello/Ford': 'Hello Ford!' }],
])('the first example of %s runs', async (page, expected) => {
  const url = await serveFirstExample(page)
  for (const [path, body] of Object.entries(expected))
    expect(await (await fetch(url + path)).text()).toBe(body)
})

it.each(manual)('the links of %s lead somewhere', (page) => {
  expect(brokenLinksOf(root, page)).toEqual([])
})

/** Whether a code span names a page, or a file or folder of the repository. Paths in the reader's project do not. */
function shouldBeLink(page: string, span: string) {
  const [path] = span.split('#')
  if (/^docs\/[\w-]+\.md$/.test(path)) return true
  if (/^[\w./-]+\.md$/.test(path))
    return [root, join(root, dirname(page))].some((from) => existsSync(join(from, path)))
  const isOurs = /^(apps|bench|docs|editors|interop|packages|scripts|test-support|tests)\/[\w./-]+$/.test(
    path,
  )
  // A folder that only a run makes, such as that of the profiles, is not in a clone.
  return isOurs && execFileSync('git', ['ls-files', path], { cwd: root }).length > 0
}

it.each(manual)('%s has a link wherever it names a path of the repository', (page) => {
  const spans = codeSpansOf(readFileSync(join(root, page), 'utf8'))
  expect(spans.filter((span) => shouldBeLink(page, span))).toEqual([])
})
