import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { describe, expect, it } from 'vitest'
import { derivedManifests } from '../scripts/derived-manifests.mjs'
import { manifestOf, withAllInOneNames } from '../scripts/packages.mjs'
import { entries, packages, root } from './repository.js'

const allInOne = manifestOf(root)

/** One field of all five packages as a list of pairs, in which two ranges for one name would both show. */
function gathered(field) {
  const pairs = packages.flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}))
  return pairs.filter(([name]) => !name.startsWith('@dispatchkit/'))
}

const lines = (pairs) => [...new Set(pairs.map((pair) => JSON.stringify(pair)))].sort()
const bundled = (path) => `./bundled/${relative(join(root, 'packages'), path)}`

it('the scripts know every package', () => {
  expect(packages.map(({ name }) => name).sort()).toEqual(readdirSync(join(root, 'packages')).sort())
})

it.each(derivedManifests())(
  'the manifest of $name is as `npm run manifests` writes it',
  ({ folder, manifest }) => {
    expect(manifestOf(folder)).toEqual(manifest)
  },
)

describe('the all-in-one package', () => {
  it('exports every entry', () => {
    const expected = entries.map(({ specifier, types, script }) => [
      withAllInOneNames(specifier).replace('dispatchkit', '.'),
      expect.objectContaining({ types: bundled(types), default: bundled(script) }),
    ])
    expect(allInOne.exports).toEqual({ ...Object.fromEntries(expected), './package.json': './package.json' })
  })

  it('has every command', () => {
    const expected = packages.flatMap(({ folder, manifest }) =>
      Object.entries(manifest.bin ?? {}).map(([name, path]) => [name, bundled(join(folder, path))]),
    )
    expect(allInOne.bin).toEqual(Object.fromEntries(expected))
  })

  it('depends on what the packages depend on', () => {
    expect(lines(Object.entries(allInOne.dependencies))).toEqual(lines(gathered('dependencies')))
  })

  it.each(['peerDependencies', 'peerDependenciesMeta'])('has their %s, less those it brings', (field) => {
    const expected = gathered(field).filter(([name]) => !(name in allInOne.dependencies))
    expect(lines(Object.entries(allInOne[field]))).toEqual(lines(expected))
  })

  it("tells phtml check of the dispatcher's helpers", () => {
    const { phtml } = manifestOf(join(root, 'packages/dispatcher'))
    expect(allInOne.phtml).toEqual({ types: withAllInOneNames(phtml.types) })
  })

  it('holds nothing that only pnpm understands', () => {
    expect(JSON.stringify(allInOne)).not.toMatch(/"workspaces"|"workspace:|"catalog:/)
  })
})

it.each(packages)('$name has the same licence and asks for the same Node', ({ folder, manifest }) => {
  expect([manifest.license, manifest.engines]).toEqual([allInOne.license, allInOne.engines])
  expect(readFileSync(join(folder, 'LICENSE'), 'utf8')).toBe(readFileSync(join(root, 'LICENSE'), 'utf8'))
})
