import { join } from 'node:path'
import { manifestOf, PACKAGES, root, withAllInOneNames } from './packages.mjs'

const MANIFEST = './package.json'

/** npm packs the root's README as it is, so the all-in-one package holds the manual at the paths that it links to. */
const MANUAL = [
  'docs',
  'CONTRIBUTING.md',
  'SECURITY.md',
  'packages/*/README.md',
  'apps/*/README.md',
  'editors/*/README.md',
]

/**
 * The conditions of the entry whose files are `base` with an extension. Node (`module-sync`) and bundlers (`module`)
 * get the ES module from `require` too, so a program has one copy. The CommonJS file is for loaders such as Jest's.
 */
function conditions(base) {
  const esm = `${base}.js`
  return {
    require: { types: `${base}.d.cts`, 'module-sync': esm, module: esm, default: `${base}.cjs` },
    types: `${base}.d.ts`,
    default: esm,
  }
}

/** `main`, `types` and `typesVersions` serve resolvers that do not read `exports`, such as TypeScript's `node10`. */
function entryFields(entries) {
  const main = entries.find(({ path }) => path === '.')
  const others = entries.filter((entry) => entry !== main)
  return {
    main: `${main.base}.cjs`,
    types: `${main.base}.d.cts`,
    typesVersions: {
      '*': Object.fromEntries(others.map(({ path, base }) => [path.slice(2), [`${base}.d.cts`]])),
    },
    exports: {
      ...Object.fromEntries(entries.map(({ path, base }) => [path, conditions(base)])),
      [MANIFEST]: MANIFEST,
    },
  }
}

function entriesOf(manifest) {
  return Object.keys(manifest.exports)
    .filter((path) => path !== MANIFEST)
    .map((path) => ({ path, base: `./dist/${path === '.' ? 'index' : path.slice(2)}` }))
}

/** Replaces the entry fields, at the place of `exports`. */
function withEntries(manifest, entries) {
  const fields = entryFields(entries)
  const pairs = Object.entries(manifest).flatMap(([key, value]) => {
    if (key === 'exports') return Object.entries(fields)
    return key in fields ? [] : [[key, value]]
  })
  return Object.fromEntries(pairs)
}

function allInOne(packages) {
  const bundled = (name, path) => `./bundled/${name}/${path.slice(2)}`
  const entries = packages.flatMap(({ name, manifest }) =>
    entriesOf(manifest).map(({ path, base }) => ({
      path: withAllInOneNames(manifest.name + path.slice(1)).replace('dispatchkit', '.'),
      base: bundled(name, base),
    })),
  )
  const gathered = (field, except = {}) =>
    Object.fromEntries(
      packages
        .flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}))
        .filter(([name]) => !name.startsWith('@dispatchkit/') && !(name in except))
        .sort(([a], [b]) => (a < b ? -1 : 1)),
    )
  const dependencies = gathered('dependencies')
  const sideEffects = packages.flatMap(({ name, manifest }) =>
    (manifest.sideEffects || []).map((path) => bundled(name, path)),
  )
  return {
    ...withEntries(manifestOf(root), entries),
    files: ['bundled', ...MANUAL],
    sideEffects: sideEffects.length > 0 && sideEffects,
    dependencies,
    peerDependencies: gathered('peerDependencies', dependencies),
    peerDependenciesMeta: gathered('peerDependenciesMeta', dependencies),
  }
}

/** What the package.json of each package, and that of the root, should hold. */
export function derivedManifests() {
  const packages = PACKAGES.map((name) => {
    const folder = join(root, 'packages', name)
    const manifest = manifestOf(folder)
    return { name, folder, manifest: withEntries(manifest, entriesOf(manifest)) }
  })
  return [...packages, { name: 'dispatchkit', folder: root, manifest: allInOne(packages) }]
}
