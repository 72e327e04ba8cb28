import { createRequire } from 'node:module'
import { filesystem, manager } from '@dispatchkit/cache'
import { memcached } from '@dispatchkit/cache/memcached'
import { redis, redisBus } from '@dispatchkit/cache/redis'
import { shared } from '@dispatchkit/cache/shared'
import { createViews } from '@dispatchkit/templates'
import type Dotenv from 'dotenv'
import type Pino from 'pino'
import type * as Yaml from 'yaml'
import { DispatcherError, messageOf } from './error.js'

/**
 * The modules that only configuration or a folder of templates asks for. A bundler cannot see whether an app needs
 * them, and they are larger than all the rest, so a bundle holds them only if the app imports `bundle.ts`.
 */
interface OptionalModules {
  '@dispatchkit/cache': { filesystem: typeof filesystem; manager: typeof manager }
  '@dispatchkit/cache/memcached': { memcached: typeof memcached }
  '@dispatchkit/cache/redis': { redis: typeof redis; redisBus: typeof redisBus }
  '@dispatchkit/cache/shared': { shared: typeof shared }
  '@dispatchkit/templates': { createViews: typeof createViews }
  dotenv: typeof Dotenv
  pino: typeof Pino
  yaml: typeof Yaml
}

type Name = keyof OptionalModules
type Links = { [Key in Name]?: () => OptionalModules[Key] | undefined }

const links: Links = {}

/** Makes modules available without a search of node_modules. */
export function link(modules: Links): void {
  Object.assign(links, modules)
}

export function linkOwnPackages(): void {
  link({
    '@dispatchkit/cache': () => ({ filesystem, manager }),
    '@dispatchkit/cache/memcached': () => ({ memcached }),
    '@dispatchkit/cache/redis': () => ({ redis, redisBus }),
    '@dispatchkit/cache/shared': () => ({ shared }),
    '@dispatchkit/templates': () => ({ createViews }),
  })
}

let bundled = true

function linkOutsideBundle(): void {
  bundled = false
  linkOwnPackages()
}

// A runtime makes this call, and so shares one copy of each package with the app. The annotation has a bundler drop
// the call, and with it the imports above.
/* @__PURE__ */ linkOutsideBundle()

/** Whether a bundler has processed this package. */
export function isBundled(): boolean {
  return bundled
}

export function isLinked(name: Name): boolean {
  return links[name] !== undefined
}

/** Returns a module, from the bundle or else from node_modules. `purpose` starts the error if it is in neither. */
export function loadOptional<Key extends Name>(name: Key, purpose: string): OptionalModules[Key] {
  try {
    // A CommonJS bundle has no import.meta.url.
    return links[name]?.() ?? createRequire(import.meta.url ?? __filename)(name)
  } catch (cause) {
    throw new DispatcherError(
      'LOAD_FAILED',
      `${purpose} needs ${name}, which could not be loaded (${messageOf(cause).split('\n')[0]}). If the app is ` +
        "bundled, make this the first line of its entry: import '@dispatchkit/dispatcher/bundle'",
      { cause },
    )
  }
}
