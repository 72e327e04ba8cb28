// The `prepack` script of each package. It copies the package to its `publishConfig.directory`, which is what pnpm
// packs, and adds the pages that the README links to. The project has no public URL that the links could use.
import { cpSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, posix, resolve } from 'node:path'
import { linksOf, replaceLinks } from './links.mjs'
import { manifestOf, root } from './packages.mjs'

const { publishConfig, scripts: _, ...manifest } = manifestOf('.')
const stage = resolve(publishConfig.directory)
const readme = `packages/${basename(process.cwd())}/README.md`

const read = (path) => readFileSync(join(root, path), 'utf8')
/** A link to a folder stands for its README. */
const fileOf = (path) => (statSync(join(root, path)).isDirectory() ? `${path}/README.md` : path)

/** The place in the package of each file that is packed. Links are followed only one step, to keep it small. */
const places = new Map([[readme, 'README.md']])
for (const { path } of linksOf(readme, read(readme))) {
  const file = fileOf(path)
  if (!places.has(file)) places.set(file, `docs/${file.replace(/^docs\//, '')}`)
}

/** Points the links of a page at the packed files. A link to anything else becomes text that names its path. */
function withPackedLinks(page) {
  return replaceLinks(page, read(page), ({ text, label, target, path, anchor }) => {
    if (target.startsWith('#')) return text
    const place = places.get(fileOf(path))
    if (place === undefined) return `${label} (\`${path}\` in the repository)`
    const relative = posix.relative(posix.dirname(places.get(page)), place)
    return `${text.slice(0, text.lastIndexOf(']('))}](${relative}${anchor ? `#${anchor}` : ''})`
  })
}

rmSync(stage, { recursive: true, force: true })
for (const part of [...manifest.files, 'LICENSE']) cpSync(part, join(stage, part), { recursive: true })
for (const [file, place] of places) {
  const target = join(stage, place)
  mkdirSync(dirname(target), { recursive: true })
  writeFileSync(target, file.endsWith('.md') ? withPackedLinks(file) : readFileSync(join(root, file)))
}
const staged = { ...manifest, files: [...manifest.files, 'docs'] }
writeFileSync(join(stage, 'package.json'), `${JSON.stringify(staged, null, 2)}\n`)
