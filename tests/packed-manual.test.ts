import { execFileSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { afterAll, expect, it } from 'vitest'
import { linksOf } from '../scripts/links.mjs'
import { manifestOf } from '../scripts/packages.mjs'
import { brokenLinksOf } from './broken-links.js'
import { manual, packages, root } from './repository.js'

const scratch = mkdtempSync(join(tmpdir(), 'packed-manual-'))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

const env = {
  ...process.env,
  PATH: [join(root, '.tools/node_modules/.bin'), process.env.PATH].join(delimiter),
}
const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
const linksIn = (folder: string, page: string) => linksOf(page, readFileSync(join(folder, page), 'utf8'))

/** Packs a folder, and returns the folder of the unpacked tarball. */
function pack(name: string, source: string, program: string) {
  const target = join(scratch, name)
  mkdirSync(target)
  run(source, program, 'pack', '--pack-destination', target)
  run(target, 'tar', '-xzf', readdirSync(target)[0])
  return join(target, 'package')
}

it.each(packages)(
  'the tarball of $name holds the pages that its README links to, and no others',
  ({ name, folder, manifest }) => {
    const before = readFileSync(join(folder, 'README.md'), 'utf8')
    const packed = pack(name, folder, 'pnpm')
    const links = linksIn(packed, 'README.md')
    const pages = readdirSync(packed, { recursive: true }).filter((path) => /^docs\/.*\.md$/.test(path))

    expect(links.map(({ label }) => label)).toEqual(linksIn(folder, 'README.md').map(({ label }) => label))
    expect(links.map(({ path }) => path)).toEqual(expect.arrayContaining(pages))
    expect(['README.md', ...pages].flatMap((page) => brokenLinksOf(packed, page))).toEqual([])
    expect(readFileSync(join(folder, 'README.md'), 'utf8')).toBe(before)

    expect(manifest.files.filter((part) => !existsSync(join(packed, part)))).toEqual([])
    expect(JSON.stringify(manifestOf(packed))).not.toMatch(/"workspace:|publishConfig/)
  },
  60_000,
)

it('the all-in-one package holds what its README links to, and every page of the manual', () => {
  // A copy with no scripts, since npm would build bundled/ first.
  const copy = join(scratch, 'clone')
  for (const path of run(root, 'git', 'ls-files', '-z').split('\0')) {
    if (path && existsSync(join(root, path))) cpSync(join(root, path), join(copy, path))
  }
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifestOf(root), scripts: {} }))
  const packed = pack('all-in-one', copy, 'npm')

  expect(brokenLinksOf(packed, 'README.md')).toEqual([])
  const linked = manual.flatMap((page) => linksIn(packed, page)).filter(({ path }) => path.endsWith('.md'))
  expect(linked.filter(({ path }) => !existsSync(join(packed, path)))).toEqual([])
}, 60_000)
