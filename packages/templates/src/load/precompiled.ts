import { badOption, checkKeys, checkLayout } from '../render/arguments.js'
import type { TemplateLoader } from '../render/page.js'
import { createRenderer } from '../render/renderer.js'
import { createSettings, RENDERER_OPTIONS } from '../render/settings.js'
import { type Compiled, Template } from '../render/template.js'
import type { Renderer, RendererOptions } from '../render/types.js'
import { madeWith } from './made-with.js'
import { candidatesFor, type Kind, memoizeByName, notFound } from './names.js'

/** @internal The version of what `phtml build` writes. It changes whenever compiled code calls something new. */
export const FORMAT = 2

interface Bundle {
  readonly format: number
  readonly extension: string
  readonly escapes: boolean
  /** Whether every template was built as XML. */
  readonly xml?: boolean
  /** For each root, its templates by file name. */
  readonly roots: readonly ReadonlyMap<string, Compiled>[]
}

/** Creates the `createViews` of a module that `phtml build` wrote. Only such modules call it. */
export function precompiled(built: object): (options?: RendererOptions) => Renderer {
  const { format, extension, escapes, xml, roots } = built as Bundle
  if (format !== FORMAT && format !== 1) {
    throw badOption(`These views were built in format ${format}, not ${FORMAT}. Run "phtml build" again.`)
  }

  const finder = (kind: Kind): TemplateLoader[Kind] =>
    memoizeByName((name, caller) => {
      const groups = candidatesFor(name, kind, extension, caller?.file)
      const [compiled] = groups.flatMap((group) =>
        roots.flatMap((root) => group.flatMap((file) => root.get(file) ?? [])),
      )
      if (compiled === undefined) throw notFound(kind, name, groups.flat())
      return new Template(compiled)
    })
  const loader = { view: finder('view'), partial: finder('partial') }

  const createViews = (options: RendererOptions = {}): Renderer => {
    checkKeys(options, RENDERER_OPTIONS)
    if (format === 1 && options.allow !== undefined) {
      throw badOption('These views were built in format 1, which has no "allow". Run "phtml build" again.')
    }
    const views = createRenderer(
      createSettings(loader, escapes, options),
      checkLayout(options.layout ?? false),
    )
    return madeWith(views, { ...options, createViews })
  }
  return madeWith(createViews, { extension, escape: xml ? 'xml' : escapes })
}
