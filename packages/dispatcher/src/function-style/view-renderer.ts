import { existsSync } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import { createViews, phtml, type SafeHtml, type Views } from '@dispatchkit/templates'
import { isXmlView } from '../app/views.js'
import { createAppViews } from '../app/views-source.js'
import { toPath } from '../config/to-path.js'
import type { AppViewsOptions } from '../contracts/options.js'
import { invalidOption } from '../error.js'

type ViewPath = string | URL

/** Renders a name from the configured views, else from the working folder; and an absolute path as it is. */
export class ViewRenderer {
  readonly options: AppViewsOptions
  readonly #roots: string[]
  readonly #extension: string
  readonly #views: Views

  constructor(options: AppViewsOptions) {
    this.options = options
    this.#roots = [options.root ?? [join(process.cwd(), 'views')].filter(existsSync), process.cwd()]
      .flat()
      .map(toPath)
    this.#extension = options.extension ?? '.phtml'
    this.#views = createAppViews({
      ...options,
      createViews: options.createViews ?? createViews,
      root: this.#roots,
      layout: false,
    })
  }

  render(
    place: ViewPath,
    locals: object | undefined,
    layoutPath: ViewPath | false | undefined,
    helpers: object,
  ): SafeHtml {
    const name = toPath(place)
    const layout = layoutPath ? toPath(layoutPath) : layoutPath
    if (isAbsolute(name) || (layout && isAbsolute(layout))) {
      return phtml(this.#locate(name), locals, layout && this.#locate(layout))
    }
    return asSafeHtml(
      this.#views.render(name, locals, { layout: layout as string | false | undefined, helpers }),
      !isXmlView(name, this.options),
    )
  }

  /** Returns the path of a template. A name may come from a request, so it reaches only templates below a root. */
  #locate(name: string): string {
    if (isAbsolute(name)) return name
    if (name.split(/[/\\]/).includes('..')) {
      const advice = 'Give a path below the views folder, or an absolute path.'
      throw invalidOption(`${JSON.stringify(name)} is not the name of a view. ${advice}`)
    }
    const file = name.endsWith(this.#extension) ? name : name + this.#extension
    const paths = this.#roots.map((root) => join(root, file))
    return paths.find(existsSync) ?? (paths[0] as string)
  }
}

/** Unlike `raw`, this is trusted only where markup belongs. XML is not trusted as HTML at all. */
function asSafeHtml(text: string, isHtml: boolean): SafeHtml {
  const markup = { [Symbol.for('dispatchkit.html')]: isHtml, toString: () => text, toJSON: () => text }
  return markup as unknown as SafeHtml
}
