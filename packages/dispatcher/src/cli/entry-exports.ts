import type { Router } from '@dispatchkit/router'
import { DispatcherError, messageOf } from '../error.js'
import type { Exports } from '../service-layer/module-loader.js'
import { failure } from './command.js'

/** Registered by the router, so the app may come from another copy of that package. */
const REGISTRY = Symbol.for('dispatchkit.router')
const USUAL_NAMES = ['default', 'app', 'router']
/** Only a function with such a name is called unasked, since any other might do anything. */
const FACTORY_NAME =
  /^(?:create|make|build|setup|init|load|get)(?:[A-Z]\w*)?(?:App|Application|Router|Server|Api|Site)$|^build$/

export function isRouter(value: unknown): value is Router {
  return typeof value === 'object' && value !== null && REGISTRY in value
}

/** Lifts the exports of a CommonJS module, which Node puts under `default`, to the top. */
export function flattenExports({ 'module.exports': _, ...exports }: Exports): Exports {
  const inner = exports.default
  const isNamespace = typeof inner === 'object' && inner !== null && !isRouter(inner) && !isPromise(inner)
  return isNamespace ? { ...exports, ...inner } : exports
}

/** Finds an app that is exported under a name that marks it as the main one. */
export function usualAppName(exports: Exports): string | undefined {
  return USUAL_NAMES.find((name) => isRouter(exports[name]))
}

/** Chooses the export that is the app or makes it. An app that exists is preferred to a function. */
export function chooseExport(file: string, exports: Exports): string | undefined {
  const names = Object.keys(exports)
  const apps = names.filter((name) => isRouter(exports[name]))
  const usualMaker = USUAL_NAMES.find(
    (name) => typeof exports[name] === 'function' || isPromise(exports[name]),
  )
  const factories = names.filter((name) => FACTORY_NAME.test(name) && typeof exports[name] === 'function')

  const chosen = usualAppName(exports) ?? usualMaker
  if (chosen !== undefined) return chosen
  const candidates = apps.length > 0 ? apps : factories
  if (new Set(candidates.map((name) => exports[name])).size <= 1) return candidates[0]
  throw failure(
    `${file} exports several apps: ${candidates.join(', ')}. Choose one, as in: --entry ${file}#${candidates[0]}`,
  )
}

/** Returns the value of an export, or what it returns if it is a function. */
export async function evaluateExport(file: string, exports: Exports, name: string): Promise<unknown> {
  if (!Object.hasOwn(exports, name)) throw failure(`${file} has no export ${name}. ${listExports(exports)}`)
  const value = exports[name]
  try {
    return await (typeof value === 'function' ? value() : value)
  } catch (cause) {
    const needsArguments = typeof value === 'function' && value.length > 0
    const advice = needsArguments
      ? '\nIt is called with no arguments. Give its parameters defaults, or export the app that it makes.'
      : ''
    const message = `The export ${name} of ${file} failed: ${messageOf(cause)}${advice}`
    throw new DispatcherError('LOAD_FAILED', message, { cause })
  }
}

/** Creates the error for a module in which no app was found. `name` is the export that was tried, if any. */
export function noAppError(file: string, exports: Exports, name: string | undefined): DispatcherError {
  const problem =
    name === undefined
      ? `${file} exports no app, and does not call listen().`
      : `The export ${name} of ${file} is not an app or a router, and does not return one.`
  const group = Object.keys(exports).find((key) => isGroup(exports[key]))
  const hint = group === undefined ? '' : ` The export ${group} is a group of routes, as derive() returns.`
  return failure(
    `${problem} ${listExports(exports)}${hint}\n` +
      'Export what createApp() or createRouter() returns, or a function that returns it, as the default or as "app". ' +
      `For another name, write: --entry ${file}#name`,
  )
}

function listExports(exports: Exports): string {
  const names = Object.keys(exports).filter((name) => name !== '__esModule')
  return names.length === 0 ? 'It exports nothing.' : `It exports: ${names.join(', ')}.`
}

function isGroup(value: unknown): boolean {
  return !isRouter(value) && typeof (value as Router | null | undefined)?.derive === 'function'
}

function isPromise(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
}
