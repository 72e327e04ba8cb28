import type { Views, ViewsOptions } from '@dispatchkit/templates'
import type { AppOptions, AppViewsOptions } from '../contracts/options.js'
import { invalidOption } from '../error.js'
import { loadOptional } from '../optional-modules.js'

/** The templates package records under this key the options that views, or a built module, were made with. */
const MADE_WITH = Symbol.for('dispatchkit.views')

type Recorded = { [MADE_WITH]?: AppViewsOptions }

/** Reduces each form of the `views` option to options. Views that exist are made again, with the app's helpers. */
export function readViewsOption(views: AppOptions['views'] = {}): AppViewsOptions {
  if (views === null || (typeof views !== 'object' && typeof views !== 'function')) {
    throw invalidOption(
      "The views option is an object, as in { root: './views' }, or what `phtml build` wrote.",
    )
  }
  if (typeof views === 'function') return readViewsOption({ createViews: views })
  if ('then' in views) throw invalidOption('The views option is a promise. Await it first.')
  // A loader that turns ES modules into CommonJS may add a default export.
  const { default: _, ...options } = ((views as Recorded)[MADE_WITH] ?? views) as AppViewsOptions & {
    default?: unknown
  }
  if (options.createViews === undefined) return options
  if (typeof options.createViews !== 'function') {
    throw invalidOption('views.createViews is the function that the module from `phtml build` exports.')
  }
  const built = (options.createViews as Recorded)[MADE_WITH]
  if (built === undefined) return options
  const fixed = ['root', 'extension', 'escape', 'lineEndings', 'reload'] as const
  const given = fixed.find((key) => options[key] !== undefined && options[key] !== built[key])
  if (given !== undefined) throw invalidOption(`Views from \`phtml build\` take no "${given}" option.`)
  return { ...options, ...built }
}

function isPrecompiled({ createViews }: AppViewsOptions): boolean {
  return createViews !== undefined && MADE_WITH in createViews
}

/** Creates an app's views, from a folder or from what `phtml build` wrote. */
export function createAppViews(resolved: AppViewsOptions): Views {
  const { createViews = compileViews, ...options } = resolved
  if (!isPrecompiled(resolved)) return createViews(options) as Views

  const { root, extension, escape: mode, lineEndings, reload, ...shared } = options
  // These methods take source text or a path, so only a call to one of them needs the compiler.
  let compiler: Views | undefined
  const withCompiler = (): Views => (compiler ??= compileViews({ ...shared, extension, escape: mode }))
  return {
    ...createViews(shared),
    renderString: (source, locals) => withCompiler().renderString(source, locals),
    compile: (source) => withCompiler().compile(source),
    engine: (path, locals, callback) => withCompiler().engine(path, locals, callback),
  }
}

function compileViews(options: ViewsOptions): Views {
  return loadOptional('@dispatchkit/templates', 'Compiling a template').createViews(options)
}
