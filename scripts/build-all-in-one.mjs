// Builds bundled/, the content of the root package. npm cannot install a sub-folder of a git repository, so
// the root offers all five packages. This runs where npm has installed the root's dependencies and no others.
import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundle, tsc } from './compile.mjs'
import { manifestOf, PACKAGES, root, withAllInOneNames } from './packages.mjs'

const bundled = join(root, 'bundled')

rmSync(bundled, { recursive: true, force: true })
tsc('--project', join(root, 'scripts/tsconfig.all-in-one.json'))

// Each package keeps its own layout, so the relative paths in it hold.
for (const name of PACKAGES) {
  const [source, target] = [join(root, 'packages', name), join(bundled, name)]
  const manifest = manifestOf(source)
  renameSync(join(target, 'src'), join(target, 'dist'))
  await bundle(target, manifest)
  for (const part of manifest.files.filter((one) => one !== 'dist')) {
    cpSync(join(source, part), join(target, part), { recursive: true })
  }
}

for (const name of readdirSync(bundled, { recursive: true }).filter((one) => /\.c?[jt]s$/.test(one))) {
  const file = join(bundled, name)
  writeFileSync(file, withAllInOneNames(readFileSync(file, 'utf8')))
}
