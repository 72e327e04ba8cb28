import { dirname, relative, resolve, sep } from 'node:path'
import type { Analysis } from '../compile/6-generate.js'
import type { TemplateFile } from '../load/list.js'
import { candidatesFor, type Kind } from '../load/names.js'

/** A template under check. It has no analysis if it did not compile. */
export interface Entry extends TemplateFile {
  readonly analysis: Analysis | undefined
}

/** The templates under check, found by name as they are at run time. */
export class TemplateIndex {
  readonly entries: readonly Entry[]
  readonly #extension: string
  readonly #roots = new Map<string, Map<string, Entry>>()

  constructor(entries: readonly Entry[], extension: string) {
    this.entries = entries
    this.#extension = extension
    for (const entry of entries) {
      this.#roots.set(entry.root, (this.#roots.get(entry.root) ?? new Map()).set(entry.name, entry))
    }
  }

  find(name: string, kind: Kind, caller?: Entry): Entry | undefined {
    return this.findAll(name, kind, caller)[0]
  }

  /** What each reading of a name finds: from the root, and for `./name` also from the caller. */
  findAll(name: string, kind: Kind, caller?: Entry): Entry[] {
    return candidatesFor(name, kind, this.#extension, caller?.name).flatMap((group) =>
      [...this.#roots.values()].flatMap((root) => group.flatMap((file) => root.get(file) ?? [])).slice(0, 1),
    )
  }

  /** The members of an interface that maps each name to its template's locals. */
  members(kind: 'view' | 'partial', typeOf: (entry: Entry) => string): string[] {
    const names = this.entries.flatMap(({ name }) => {
      const bare = name.slice(0, -this.#extension.length)
      return kind === 'view' ? bare : [bare.replace(/(?<=^|\/)_(?=[^/]+$)/, ''), bare]
    })
    return [...new Set(names)].sort().flatMap((name) => {
      const entry = this.find(name, kind)
      if (entry === undefined) return []
      return `${JSON.stringify(name)}: ${entry.analysis?.parsed.props ? typeOf(entry) : 'object'}`
    })
  }
}

/** The relative path in an `import('./…')` type. */
export const RELATIVE_IMPORT = /(?<=\bimport\(\s*)(['"])(\.{1,2}(?:\/.*?)?)\1/g

export function specifierOf(path: string): string {
  return JSON.stringify(path.split(sep).join('/'))
}

/** The file that lets TypeScript check each `render` call against the view's `<?props ?>`. */
export function declarationFor(templates: TemplateIndex, path: string): string {
  const typeOf = ({ analysis, file }: Entry): string =>
    (analysis?.parsed.props?.body ?? '').trim().replace(RELATIVE_IMPORT, (_, _quote, target: string) => {
      const moved = relative(dirname(path), resolve(dirname(file), target))
      return specifierOf(moved.startsWith(`..${sep}`) ? moved : `./${moved}`)
    })
  const members = (kind: 'view' | 'partial'): string =>
    templates
      .members(kind, typeOf)
      .map((member) => `${member.replace(/^/gm, '    ')}\n`)
      .join('')

  return `// Written by "phtml check". Edit the <?props ?> of the templates, and run it again.
declare namespace Phtml {
  interface Views {
${members('view')}  }
  interface Partials {
${members('partial')}  }
}
`
}
