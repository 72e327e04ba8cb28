// Writes the fields of each package.json that follow from others: the conditions and `typesVersions` of every
// entry, and all that the all-in-one package repeats of the five. To add an entry, add its key to `exports`.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { derivedManifests } from './derived-manifests.mjs'
import { run } from './workspace.mjs'

for (const { folder, manifest } of derivedManifests()) {
  const file = join(folder, 'package.json')
  writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`)
  run('biome', 'format', '--write', '--log-level=none', file)
}
