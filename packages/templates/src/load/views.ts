import { resolve } from 'node:path'
import { compile } from '../compile/compile.js'
import { badOption, checkFlag, checkKeys, checkLayout, checkLocals } from '../render/arguments.js'
import { createRenderer, type RenderRequest, renderPage, renderPageAsync } from '../render/renderer.js'
import { createSettings, RENDERER_OPTIONS } from '../render/settings.js'
import type { Renderer, RendererOptions } from '../render/types.js'
import { checkExtension, checkRoots, FolderLoader } from './folder-loader.js'
import { madeWith } from './made-with.js'
import { checkEscape, checkLineEndings, modeOf, sourceOf } from './source.js'

/** Options of `createViews`. */
export interface ViewsOptions extends RendererOptions {
  /** Sets the folder of templates, or several that are searched in order. Default: `./views`. */
  root?: string | URL | readonly (string | URL)[] | undefined
  /** Sets the file extension of templates. Default: `.phtml`. */
  extension?: string | undefined
  /** Reads each file again when it is used, to pick up edits during development. Default: `false`. */
  reload?: boolean | undefined
  /** Escapes each value for its context. `'xml'` is for feeds, and `false` for plain text. Default: `true`. */
  escape?: boolean | 'xml' | undefined
  /** Sets how the line breaks of templates are printed. `'keep'` prints those of the file. Default: `'lf'`. */
  lineEndings?: 'lf' | 'crlf' | 'keep' | undefined
}

/** A set of templates. Its methods need no `this`, so they can be passed around. */
export interface Views extends Renderer {
  /** Renders template source, with no layout. The source is code: never take it from a visitor. */
  renderString(source: string, locals?: object): string
  /**
   * Compiles template source once, for use many times.
   *
   * @example
   * ```ts
   * import { createViews } from '@dispatchkit/templates'
   *
   * const greet = createViews().compile<{ name: string }>('<p>Hello, <?= name ?></p>')
   * greet({ name: 'Ada' })
   * ```
   */
  compile<Locals extends object = object>(source: string): (locals?: Locals) => string
  /** Renders a file for Express: `app.engine('phtml', views.engine)`. */
  engine(path: string, locals: object, callback: (error: unknown, html?: string) => void): void
}

const NO_LAYOUT: RenderRequest = { layout: false, forcesLayout: false, helpers: undefined }

/**
 * Creates a set of views. Each template is compiled when it is first used.
 *
 * @example
 * ```ts
 * import { createViews } from '@dispatchkit/templates'
 *
 * const views = createViews({ root: './views', layout: 'layout' })
 * const html = views.render('posts/show', { title: 'Hello' })
 * ```
 */
export function createViews(options: ViewsOptions = {}): Views {
  checkKeys(options, ['root', ...RENDERER_OPTIONS, 'extension', 'reload', 'escape', 'lineEndings'])
  const layout = checkLayout(options.layout ?? false)
  const folderOptions = {
    roots: options.root === undefined ? [resolve('views')] : checkRoots(options.root),
    extension: checkExtension(options.extension),
    reloads: checkFlag('reload', options.reload, false),
    escape: checkEscape(options.escape),
    lineEndings: checkLineEndings(options.lineEndings),
  }
  const folders = new FolderLoader(folderOptions)
  const settings = createSettings(folders, folderOptions.escape !== false, options)

  const compileString = (text: string): ((locals?: object) => string) => {
    if (typeof text !== 'string') throw badOption('The source of a template must be a string.')
    const template = compile(sourceOf(text, '<string>', folderOptions.lineEndings), modeOf('', folderOptions))
    return (locals) => renderPage(settings, template, checkLocals(locals), NO_LAYOUT)
  }

  // Express mixes its options with the locals, which may come from a request. So none of them names a file.
  const renderFile = async (path: string, given: object): Promise<string> => {
    const { layout: wanted, ...others } = given as { layout?: unknown }
    const [locals, request] =
      wanted === false ? [others, { ...NO_LAYOUT, forcesLayout: true }] : [given, { ...NO_LAYOUT, layout }]
    return renderPageAsync(settings, folders.file(path), locals, request)
  }

  const views: Views = {
    ...createRenderer(settings, layout),
    compile: compileString,
    renderString: (text, locals) => compileString(text)(locals),
    engine(path, locals, callback) {
      renderFile(path, locals).then((html) => callback(null, html), callback)
    },
  }
  return madeWith(views, options)
}
