import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { manifestOf, PACKAGES, root } from '../scripts/packages.mjs'

export { root }

/** Every page of the manual, relative to the root. */
export const manual = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
  ...['packages', 'apps'].flatMap((group) =>
    readdirSync(join(root, group)).map((name) => `${group}/${name}/README.md`),
  ),
].filter((path) => path.endsWith('.md') && existsSync(join(root, path)))

/** The five packages, each with its folder and its package.json. */
export const packages = PACKAGES.map((name) => {
  const folder = join(root, 'packages', name)
  return { name, folder, manifest: manifestOf(folder) }
})

/** Every entry point, as in `{ name: 'cache', specifier: '@dispatchkit/cache/redis', types, script }`. */
export const entries = packages.flatMap(({ name, folder, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([path]) => path !== './package.json')
    .map(([path, target]) => ({
      name,
      specifier: manifest.name + path.slice(1),
      types: join(folder, target.types),
      script: join(folder, target.default),
    })),
)
