import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it, vi } from 'vitest'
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

function anchorsOf(file: string) {
  const headings = readFileSync(file, 'utf8').match(/(?<=^#+ ).*/gm) ?? []
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
}

it.each(manual)('the links of %s lead somewhere', (page) => {
  const from = join(root, page)
  const prose = readFileSync(from, 'utf8').replace(/^```[\s\S]*?^```$/gm, '')
  const links = [...prose.matchAll(/\]\((?!https?:)([^)\s]+)\)|`(docs\/[\w-]+\.md)`/g)]
  const broken = links.filter(([, link, named]) => {
    const [path, anchor] = (link ?? named).split('#')
    const file = path === '' ? from : join(named ? root : dirname(from), path)
    return !existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor))
  })
  expect(broken.map(([text]) => text)).toEqual([])
})
