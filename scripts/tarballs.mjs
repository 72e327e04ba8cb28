// Packs the five packages into tarballs/, or into the folder given. The names hold no version, so that an
// install command stays the same.
import { mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { holdLock } from './lock.mjs'
import { PACKAGES, root } from './packages.mjs'
import { runQuietly, setUp } from './workspace.mjs'

const [given = 'tarballs'] = process.argv.slice(2)
const folder = resolve(root, given)

// Two runs at once would empty each other's staged copies.
await holdLock('tarballs')
setUp()
mkdirSync(folder, { recursive: true })
for (const name of PACKAGES) {
  const tarball = join(folder, `${name}.tgz`)
  // Not npm, which would leave `workspace:^` in the manifest.
  runQuietly('pnpm', '--dir', `packages/${name}`, 'pack', '--out', tarball)
  console.log(tarball)
}
