import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import type { ListenOptions, Router, Server } from '@dispatchkit/router'
import { displayPath } from '../config/origin.js'
import { environmentOf, isFolder } from '../project/layout.js'
import { type Exports, ModuleLoader, TYPESCRIPT_FILE } from '../service-layer/module-loader.js'
import { failure } from './command.js'
import {
  chooseExport,
  evaluateExport,
  flattenExports,
  isRouter,
  noAppError,
  usualAppName,
} from './entry-exports.js'

/** Every copy of the router hands its `listen()` calls to the global function with this key. */
const LISTEN_INTERCEPTOR = Symbol.for('dispatchkit.listen')
/** How long a module that exports no app, and still has work pending, may take to call `listen()`. */
const LISTEN_WAIT_MS = 10_000

/** Answers a call of `listen()`. `start` is what the call would have done. */
export type ListenInterceptor = (
  app: Router,
  options: ListenOptions,
  start: (options: ListenOptions) => Promise<Server>,
) => Promise<Server>

/** The app that `--entry` names. */
export interface Entry {
  app: Router
  /** The module's exports. There are none if it is still waiting in `listen()`. */
  exports: Exports
  /** Settles when the module has run to its end, which may be after its `listen()`, or never. */
  loaded: Promise<unknown>
}

/** Splits `src/app.ts#admin` into an absolute path and the name of an export. */
export function parseEntry(root: string, reference: string): { path: string; name: string | undefined } {
  const [, given = reference, name] = /^(.+)#([\w$]+)$/.exec(reference) ?? []
  const path = resolve(root, given)
  if (isFolder(path)) throw failure(`--entry takes a file, and ${displayPath(path)} is a folder.`)
  if (!existsSync(path)) throw failure(`There is no file ${displayPath(path)}, which --entry names.`)
  return { path, name }
}

/** Loads the module that `reference` names, and finds its app among its exports and the callers of `listen()`. */
export async function loadEntry(
  root: string,
  reference: string,
  onListen: ListenInterceptor,
): Promise<Entry> {
  const { path, name } = parseEntry(root, reference)
  await enterProject(root)
  const file = displayPath(path)
  const listening = interceptListen(onListen)
  let exports: Exports = {}
  let chosen = name

  async function findExported(): Promise<Router> {
    const modules = new ModuleLoader(root)
    if (TYPESCRIPT_FILE.test(path)) await modules.registerTypeScript()
    exports = flattenExports(await modules.exportsOf(path))
    chosen ??= usualAppName(exports)
    if (chosen === undefined && listening.app !== undefined) return listening.app
    chosen ??= chooseExport(file, exports)
    const value = chosen === undefined ? undefined : await evaluateExport(file, exports, chosen)
    if (isRouter(value)) return value
    // A `main()` that is not awaited may yet call listen().
    const app = await Promise.race([listening.first, idle(LISTEN_WAIT_MS)])
    if (app === undefined) throw noAppError(file, exports, chosen)
    return app
  }

  /** An awaited `listen()` may never return, and the module then never finishes loading. */
  async function findListening(): Promise<Router> {
    const app = await listening.first
    // A module that does not await it runs to its end meanwhile.
    await setImmediate()
    if (name === undefined || name in exports) return app
    await idle(LISTEN_WAIT_MS)
    throw failure(`${file} waits in listen(), so its export ${name} cannot be read. Leave out "#${name}".`)
  }

  async function detectDeadlock(): Promise<never> {
    await idle()
    // The other two may be waiting for the same moment, and have a more exact error.
    await setImmediate()
    throw failure(`${file} does not finish loading: it awaits a promise that never settles.`)
  }

  const loaded = findExported()
  const app = await Promise.race([loaded, findListening(), detectDeadlock()])
  return { app, exports, loaded }
}

/** Makes the process what the app would have under `npm start`: in the project's folder, with its `.env`. */
async function enterProject(root: string): Promise<void> {
  if (!isFolder(root)) throw failure(`There is no folder ${root}, which --project names.`)
  process.chdir(root)
  const { environment, warnings } = await environmentOf(root)
  for (const warning of warnings) console.error(`Warning: ${warning}`)
  for (const [key, value] of Object.entries(environment)) if (value !== undefined) process.env[key] ??= value
}

interface Listening {
  /** The first app that called `listen()`, if one has. */
  app?: Router
  first: Promise<Router>
}

function interceptListen(onListen: ListenInterceptor): Listening {
  const listening: Listening = {
    first: new Promise((announce) => {
      const intercept: ListenInterceptor = (app, options, start) => {
        listening.app ??= app
        announce(app)
        return onListen(app, options, start)
      }
      Reflect.set(globalThis, LISTEN_INTERCEPTOR, intercept)
    }),
  }
  return listening
}

/** Resolves when the process has nothing left to do, at which point Node would exit silently, or after `limit` ms. */
function idle(limit?: number): Promise<undefined> {
  return new Promise((done) => {
    process.once('beforeExit', () => done(undefined))
    if (limit !== undefined) setTimeout(done, limit, undefined).unref()
  })
}
