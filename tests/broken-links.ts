import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { linksOf } from '../scripts/links.mjs'

function anchorsOf(file: string) {
  const headings = readFileSync(file, 'utf8').match(/(?<=^#+ ).*/gm) ?? []
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
}

/** Returns the links of a page that lead outside `folder`, to no file, or to no heading. */
export function brokenLinksOf(folder: string, page: string): string[] {
  return linksOf(page, readFileSync(join(folder, page), 'utf8'))
    .filter(({ path, anchor }) => {
      const file = join(folder, path)
      if (path.startsWith('..') || !existsSync(file)) return true
      return anchor !== undefined && !anchorsOf(file).includes(anchor)
    })
    .map(({ text }) => text)
}
