import type { JsonObject } from '../values/json.js'

/** The keys that a request changed, each with its new JSON value, or undefined if it was deleted. */
export type Changes = ReadonlyMap<string, unknown>

/** Loads and saves one request's session, in a cookie or in a store. Its calls never overlap. */
export interface SessionBackend {
  /** The data as loaded. Nothing changes it. */
  readonly loaded: JsonObject
  /** Whether the load may have failed: the request has an id, but the store returned no session. */
  readonly loadFailed: boolean
  /** Whether the idle deadline is due to be moved. */
  readonly needsRenewal: boolean
  /** `data` is this request's view, with `changes` already in it. */
  save(data: JsonObject, changes: Changes, regenerate: boolean): void | Promise<void>
  renew(): void | Promise<void>
  /** Afterwards, `save` starts a new session. */
  destroy(): void | Promise<void>
}

/** A copy of `data` with the changes made. Any key is safe, `__proto__` included. */
export function applyChanges(data: JsonObject, changes: Changes): JsonObject {
  const entries = new Map([...Object.entries(data), ...changes])
  return Object.fromEntries([...entries].filter(([, value]) => value !== undefined))
}

export function isEmpty(data: JsonObject): boolean {
  return Object.keys(data).length === 0
}
