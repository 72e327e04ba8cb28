import { badOption, checkHelpers, checkKeys, checkLayout } from '../render/arguments.js'
import { createRenderer } from '../render/renderer.js'
import { type Compiled, Template } from '../render/template.js'
import type { Renderer, RendererOptions } from '../render/types.js'
import { candidatesFor, memoizeByName, notFound } from './names.js'

/** @internal The version of what `phtml build` writes. It changes whenever compiled code calls something new. */
export const FORMAT = 1

interface Bundle {
  readonly format: number
  readonly extension: string
  readonly escapes: boolean
  /** For each root, its templates by file name. */
  readonly roots: readonly ReadonlyMap<string, Compiled>[]
}

/** Creates the `createViews` of a module that `phtml build` wrote. Only such modules call it. */
export function precompiled(built: object): (options?: RendererOptions) => Renderer {
  const { format, extension, escapes, roots } = built as Bundle
  if (format !== FORMAT) {
    throw badOption(`These views were built in format ${format}, not ${FORMAT}. Run "phtml build" again.`)
  }

  const finder = (kind: 'view' | 'partial'): ((name: string) => Template) =>
    memoizeByName((name) => {
      const candidates = candidatesFor(name, kind, extension)
      const [compiled] = roots.flatMap((root) => candidates.flatMap((file) => root.get(file) ?? []))
      if (compiled === undefined) throw notFound(kind, name, candidates)
      return new Template(compiled)
    })
  const loader = { view: finder('view'), partial: finder('partial') }

  return (options = {}) => {
    checkKeys(options, ['layout', 'helpers'])
    const settings = { loader, helpers: checkHelpers(options.helpers), escapes }
    return createRenderer(settings, checkLayout(options.layout ?? false))
  }
}
