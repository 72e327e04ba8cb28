import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Plugin } from '../api/router-types.js'
import { invalid, show } from '../errors.js'
import { joinPatterns } from '../match/pattern.js'
import { checkOptions } from '../options.js'
import { toPath } from '../reply/file.js'
import { checkPrefix, registryOf } from '../routing/registry.js'
import { type Lifetime, parseLifetime } from '../units.js'
import { StaticFolder } from './static-folder.js'

/** Options of `serveStatic()`. */
export interface StaticOptions {
  /** Names the file that answers for a folder. `'index.html'` by default. */
  index?: string | false
  /** Sets how long a client may use its copy without revalidating. By default it revalidates each time. */
  maxAge?: Lifetime
  /** Sends `app.js.br` or `app.js.gz` in place of `app.js`, if it exists and the client accepts it. Off by default. */
  precompressed?: boolean
}

/**
 * Serves a folder's files under `prefix`, behind the `apply` middleware that covers them. A path with no file
 * goes on to the routes. Dot files and links out of the folder are never served.
 *
 * @example
 * ```ts
 * import { createRouter, serveStatic } from '@dispatchkit/router'
 *
 * createRouter().use(serveStatic('/assets', './public', { maxAge: '1h' }))
 * ```
 */
export function serveStatic(prefix: string, folder: string | URL, options: StaticOptions = {}): Plugin {
  checkOptions('serveStatic()', options, ['index', 'maxAge', 'precompressed'])
  if (typeof folder !== 'string' && !folder?.href) {
    throw invalid(`serveStatic(prefix, folder) needs a folder as its second argument, not ${show(folder)}.`)
  }
  checkPrefix(prefix)
  const { index = 'index.html', precompressed = false } = options
  if (typeof precompressed !== 'boolean')
    throw invalid(`precompressed is true or false, not ${show(precompressed)}.`)
  if (index !== false && !/^[^./\\][^/\\]*$/.test(index)) {
    throw invalid(`index is a file's name or false, not ${show(index)}.`)
  }
  const maxAge = options.maxAge === undefined ? undefined : parseLifetime('maxAge', options.maxAge)
  const root = resolve(toPath(folder))
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) {
    throw invalid(`serveStatic() cannot serve ${root}: there is no such folder.`)
  }
  return (router) => {
    const registry = registryOf(router)
    const served = new StaticFolder(root, index, { maxAge }, precompressed)
    registry.add({
      kind: 'folder',
      folder: served,
      layer: registry.layer,
      method: 'GET',
      pattern: joinPatterns(prefix, '*'),
      middleware: [],
      handler: served.handler,
    })
  }
}
