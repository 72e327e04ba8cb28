import { dirname, extname } from 'node:path'
import { Markup, type SafeHtml, XmlMarkup } from '../escape/safe-html.js'
import { checkLocals } from '../render/arguments.js'
import type { Settings } from '../render/page.js'
import { renderPage } from '../render/renderer.js'
import { createSettings } from '../render/settings.js'
import type { Template } from '../render/template.js'
import { FolderLoader, statOf, toPath } from './folder-loader.js'
import { notFound } from './names.js'

const EXTENSION = '.phtml'

// Only a cache: it holds compiled files by their full path, and nothing that belongs to one app.
const files = new Map<string, { template: Template; settings: Settings }>()
const folders = new Map<string, { loader: FolderLoader; settings: Settings }>()

/**
 * Renders one file with no set-up, inside the file `layout` if one is given. Either may leave out `.phtml`.
 * Partials, and layouts that the templates name, are found from the folder of `path`.
 */
export function phtml(path: string | URL, locals?: object, layout?: string | URL | false): SafeHtml {
  const { template, settings } = load(toPath(path), 'view')
  const request = {
    layout: layout ? load(toPath(layout), 'layout').template : (false as const),
    forcesLayout: layout !== undefined,
    helpers: undefined,
  }
  const output = renderPage(settings, template, checkLocals(locals), request)
  return template.xml ? new XmlMarkup(output) : new Markup(output)
}

function load(path: string, kind: string): { template: Template; settings: Settings } {
  const known = files.get(path)
  if (known) return known
  const tried = path.endsWith(EXTENSION) ? [path] : [path + EXTENSION, ...(extname(path) ? [path] : [])]
  const file = tried.find((one) => statOf(one)?.isFile())
  if (file === undefined) throw notFound(kind, path, tried)

  const { loader, settings } = folderAt(dirname(file))
  const loaded = { template: loader.file(file), settings }
  files.set(path, loaded)
  return loaded
}

function folderAt(root: string): { loader: FolderLoader; settings: Settings } {
  let folder = folders.get(root)
  if (folder === undefined) {
    const loader = new FolderLoader({
      roots: [root],
      extension: EXTENSION,
      escape: true,
      lineEndings: 'lf',
      reloads: false,
    })
    folder = { loader, settings: createSettings(loader, true, {}) }
    folders.set(root, folder)
  }
  return folder
}
