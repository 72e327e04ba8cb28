import { dirname, extname } from 'node:path'
import { Markup, type SafeHtml } from '../escape/safe-html.js'
import { checkLocals } from '../render/arguments.js'
import { renderPage } from '../render/renderer.js'
import type { Template } from '../render/template.js'
import { FolderLoader, statOf, toPath } from './folder-loader.js'
import { notFound } from './names.js'

const EXTENSION = '.phtml'

// Only a cache: it holds compiled files by their full path, and nothing that belongs to one app.
const files = new Map<string, { template: Template; loader: FolderLoader }>()
const loaders = new Map<string, FolderLoader>()

/**
 * Renders one file with no set-up, inside the file `layout` if one is given. Either may leave out `.phtml`.
 * Partials, and layouts that the templates name, are found from the folder of `path`.
 */
export function phtml(path: string | URL, locals?: object, layout?: string | URL | false): SafeHtml {
  const { template, loader } = load(toPath(path), 'view')
  const request = {
    layout: layout ? load(toPath(layout), 'layout').template : (false as const),
    forcesLayout: layout !== undefined,
    helpers: undefined,
  }
  return new Markup(
    renderPage({ loader, helpers: {}, escapes: true }, template, checkLocals(locals), request),
  )
}

function load(path: string, kind: string): { template: Template; loader: FolderLoader } {
  const known = files.get(path)
  if (known) return known
  const tried = path.endsWith(EXTENSION) ? [path] : [path + EXTENSION, ...(extname(path) ? [path] : [])]
  const file = tried.find((one) => statOf(one)?.isFile())
  if (file === undefined) throw notFound(kind, path, tried)

  const root = dirname(file)
  const loader =
    loaders.get(root) ??
    new FolderLoader({ roots: [root], extension: EXTENSION, escapes: true, reloads: false })
  const loaded = { template: loader.file(file), loader }
  loaders.set(root, loader)
  files.set(path, loaded)
  return loaded
}
