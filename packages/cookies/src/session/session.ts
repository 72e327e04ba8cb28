import { CookieError, show } from '../errors.js'
import { copyJson, equalsJson, type JsonObject, toJson } from '../values/json.js'
import { applyChanges, type Changes, type SessionBackend } from './backend.js'

/** One visitor's data, as one request sees it. Values are JSON. */
export interface Session<Data extends object = Record<string, unknown>> {
  /** Returns the value of a key. A change made inside an object or array is saved too. */
  get<Key extends keyof Data & string>(key: Key): Data[Key] | undefined
  /** Sets a key. `undefined` deletes it. */
  set<Key extends keyof Data & string>(key: Key, value: Data[Key]): this
  /** Removes a key. */
  delete(key: keyof Data & string): this
  /** Moves the data to a new id at the next commit. Call it at every login, to prevent session fixation. */
  regenerate(): this
  /** Empties the session, removes its cookie and revokes it in the store. A later `set` starts a new one. */
  destroy(): Promise<void>
  /** Saves what has changed, if anything has. Call it before the cookies are sent. */
  commit(): Promise<void>
}

const DONE = Promise.resolve()
const NO_CHANGES: Changes = new Map()

/** Tracks what a request does to a session, and leaves its storage to a {@link SessionBackend}. */
export class TrackedSession implements Session {
  readonly #backend: SessionBackend
  /** The data as last loaded or committed. It is never handed out, so it shows what has changed. */
  #saved: JsonObject
  /** All that can differ from `#saved`: values that were set or deleted, and objects that were handed out. */
  #touched: Map<string, unknown> | undefined
  /** The keys given to `set`, whether or not that changed them. */
  #assigned: Set<string> | undefined
  #regenerate = false
  #refusesCallbacks = false
  /** The end of the commits and destroys in flight. */
  #pending: Promise<void> | undefined

  constructor(backend: SessionBackend) {
    this.#backend = backend
    this.#saved = backend.loaded
  }

  get(key: string): unknown {
    if (this.#touched?.has(key)) return this.#touched.get(key)
    const value = this.#savedValue(key)
    if (typeof value !== 'object' || value === null) return value
    const copy = copyJson(value)
    this.#touch(key, copy)
    return copy
  }

  set(key: string, value: unknown): this {
    if (typeof key !== 'string') {
      throw new CookieError('COOKIE_INVALID_VALUE', `A session key is a string, and this is ${show(key)}.`)
    }
    // Tried now, so that the error points at the line that is wrong and not at the commit.
    if (value !== undefined) toJson(value, 'Session key', key)
    this.#touch(key, value)
    this.#assigned ??= new Set()
    this.#assigned.add(key)
    return this
  }

  delete(key: string): this {
    return this.set(key, undefined)
  }

  /** Makes a callback an error. Code written for express-session passes one, and would wait for it for ever. */
  refuseCallbacks(): void {
    this.#refusesCallbacks = true
  }

  regenerate(callback?: unknown): this {
    this.#checkNoCallback(callback, 'req.session.regenerate()')
    this.#regenerate = true
    return this
  }

  destroy(callback?: unknown): Promise<void> {
    this.#checkNoCallback(callback, 'await req.session.destroy()')
    this.#saved = {}
    this.#touched = undefined
    this.#assigned = undefined
    this.#regenerate = false
    return this.#enqueue(() => this.#backend.destroy())
  }

  /** Whether `commit` has anything to write, to wait for or to reject. */
  get needsCommit(): boolean {
    if (this.#regenerate || this.#pending !== undefined || this.#backend.needsRenewal) return true
    try {
      return this.#changes().size > 0
    } catch {
      return true
    }
  }

  commit(callback?: unknown): Promise<void> {
    this.#checkNoCallback(callback, 'await req.session.commit()')
    let changes: Changes
    try {
      changes = this.#changes()
    } catch (error) {
      return Promise.reject(error)
    }
    if (changes.size > 0 || this.#regenerate) return this.#save(changes)
    if (this.#backend.needsRenewal) return this.#enqueue(() => this.#backend.renew())
    return this.#pending ?? DONE
  }

  #checkNoCallback(argument: unknown, usage: string): void {
    if (!this.#refusesCallbacks || typeof argument !== 'function') return
    throw new CookieError('COOKIE_INVALID_OPTION', `A session takes no callbacks. Write ${usage}.`)
  }

  #savedValue(key: string): unknown {
    return Object.hasOwn(this.#saved, key) ? this.#saved[key] : undefined
  }

  #touch(key: string, value: unknown): void {
    this.#touched ??= new Map()
    this.#touched.set(key, value)
  }

  #changes(): Changes {
    if (this.#touched === undefined) return NO_CHANGES
    let changes: Map<string, unknown> | undefined
    for (const [key, value] of this.#touched) {
      const saved = this.#savedValue(key)
      // A key that this request cannot see may still be there to delete. And a login that another has
      // overtaken starts from nothing, so it needs all that it set, even what the old session had too.
      const always =
        value === undefined ? this.#backend.loadFailed : this.#regenerate && this.#assigned?.has(key)
      if (!always && equalsJson(saved, value)) continue
      const json = value === undefined ? undefined : JSON.parse(toJson(value, 'Session key', key))
      if (!always && equalsJson(saved, json)) continue
      changes ??= new Map()
      changes.set(key, json)
    }
    return changes ?? NO_CHANGES
  }

  async #save(changes: Changes): Promise<void> {
    const before = this.#saved
    const regenerate = this.#regenerate
    const after = applyChanges(before, changes)
    this.#saved = after
    this.#regenerate = false
    try {
      await this.#enqueue(() => this.#backend.save(after, changes, regenerate))
    } catch (error) {
      // Unless the session has moved on, the changes are pending again and the commit can be repeated.
      if (this.#saved === after) {
        this.#saved = before
        this.#regenerate ||= regenerate
      }
      throw error
    }
  }

  /** Runs `work` at once, or after what is in flight. A failure goes to its own caller only. */
  #enqueue(work: () => void | Promise<void>): Promise<void> {
    const result = this.#pending?.then(work) ?? (async () => work())()
    const settle = (): void => {
      if (this.#pending === busy) this.#pending = undefined
    }
    const busy = result.then(settle, settle)
    this.#pending = busy
    // A promise of its own, so that a failure nobody awaits is still reported as unhandled.
    return result.then()
  }
}
