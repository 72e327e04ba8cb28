import type { Monitor } from '../cache/monitor.js'
import type { Cache } from '../cache/types.js'

/** The part of an express-session session that a store looks at. */
export interface SessionData {
  cookie?: { expires?: Date | string | null | false; originalMaxAge?: number | null }
}

/** What the store held for a session when a request last read or wrote it. */
interface Version {
  readonly id: string
  readonly maxAge: number | null | undefined
}

/** Reads and writes the sessions of express-session. Each is its JSON text, under its id. */
export class SessionRecords {
  readonly #cache: Cache
  readonly #defaultSeconds: number
  readonly #monitor: Monitor
  /** The session objects that have been in the store. Their cookies are keys too, to recognise a shallow copy. */
  readonly #stored = new WeakMap<object, Version>()

  constructor(cache: Cache, defaultSeconds: number, monitor: Monitor) {
    this.#cache = cache
    this.#defaultSeconds = defaultSeconds
    this.#monitor = monitor
  }

  async get(id: string): Promise<SessionData | null> {
    const [data, seconds] = await Promise.all([this.#read(id), this.#cache.ttl(id)])
    if (data === undefined || seconds === undefined) return null
    // A touch leaves the text alone, so its date may have passed, and saving it again would end the session.
    if (data.cookie?.expires && seconds !== Infinity) {
      data.cookie.expires = new Date(Date.now() + seconds * 1000).toISOString()
    }
    this.markStored(id, data)
    return data
  }

  async set(id: string, data: SessionData): Promise<void> {
    const text = JSON.stringify(data)
    const seconds = this.#lifetimeOf(data)
    if (this.#versionOf(id, data) === undefined) await this.#cache.set(id, text, seconds)
    else if (!(await this.#cache.replace(id, text, seconds))) {
      this.#monitor.info('A session was not saved, because it ended or expired during the request.')
    }
    this.markStored(id, data)
  }

  async touch(id: string, data: SessionData): Promise<void> {
    const version = this.#versionOf(id, data)
    const current = await this.#read(id)
    // Another request has saved a new lifetime, as "remember me" does, and this one knows only the old.
    if (version !== undefined && version.maxAge !== current?.cookie?.originalMaxAge) return
    await this.#cache.touch(id, this.#lifetimeOf(data))
  }

  async destroy(id: string): Promise<void> {
    await this.#cache.delete(id)
  }

  async clear(): Promise<void> {
    await this.#cache.clear()
  }

  /** Records that `data` stands for a stored session. From then on, it is saved only while that session exists. */
  markStored(id: string, data: SessionData): void {
    const version = { id, maxAge: data.cookie?.originalMaxAge }
    this.#stored.set(data, version)
    if (data.cookie) this.#stored.set(data.cookie, version)
  }

  #versionOf(id: string, data: SessionData): Version | undefined {
    const version = this.#stored.get(data) ?? (data.cookie && this.#stored.get(data.cookie))
    return version?.id === id ? version : undefined
  }

  async #read(id: string): Promise<SessionData | undefined> {
    const text = await this.#cache.get<string>(id)
    return text === undefined ? undefined : JSON.parse(text)
  }

  #lifetimeOf({ cookie }: SessionData): number {
    return cookie?.expires ? (new Date(cookie.expires).getTime() - Date.now()) / 1000 : this.#defaultSeconds
  }
}
