import { readdirSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { isWithin, statOf } from './folder-loader.js'

/** A template file, with its path below its root in forward slashes. */
export interface TemplateFile {
  readonly root: string
  readonly name: string
  readonly file: string
}

/** Every template below the roots, in a steady order. Dot folders and node_modules are skipped. */
export function listTemplates(roots: readonly string[], extension: string): TemplateFile[] {
  const walk = (root: string, prefix: string, ancestors: readonly string[]): TemplateFile[] => {
    const folder = join(root, prefix)
    const real = realpathSync.native(folder)
    if (ancestors.includes(real)) return []
    return readdirSync(folder)
      .filter((entry) => !entry.startsWith('.') && entry !== 'node_modules')
      .sort()
      .flatMap((entry) => {
        const file = join(folder, entry)
        const stats = statOf(file)
        if (stats?.isDirectory()) return walk(root, `${prefix}${entry}/`, [...ancestors, real])
        const isTemplate = stats?.isFile() && entry.endsWith(extension) && isWithin(file, roots)
        return isTemplate ? { root, name: prefix + entry, file } : []
      })
  }
  return [...new Set(roots)].flatMap((root) => walk(root, '', []))
}
