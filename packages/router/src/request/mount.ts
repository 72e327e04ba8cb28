import type { AsyncLocalStorage } from 'node:async_hooks'
import type { HostMount } from '../incoming.js'

/** What Express adds to a request that it passes to mounted middleware. */
export interface HostedRequest {
  readonly url?: string | undefined
  readonly baseUrl?: unknown
  readonly originalUrl?: unknown
}

const NOT_PATH_TEXT = /[^\w/.~%!$&()*+,;=:@-]/g

export function hostMountOf({ baseUrl, originalUrl, url }: HostedRequest): HostMount | undefined {
  // With equal URLs, a wrapper has put the prefix back.
  if (typeof baseUrl !== 'string' || baseUrl === '' || originalUrl === url) return undefined
  // The client chooses the text of a mount such as `/:shop`, and `/\host` or `//host` would link to another site.
  const path = `/${baseUrl}`.replace(/\/+/g, '/').replace(/\/$/, '').replace(NOT_PATH_TEXT, percentEncode)
  return { path, isBare: String(originalUrl).split('?', 1)[0] === baseUrl }
}

function percentEncode(character: string): string {
  return Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&')
}

/** Tells `url()`, which is given no request, the mount of the request in whose course it is called. */
export class MountStorage {
  /** Made for the first mounted request, since it slows down every promise of the process. */
  #storage: AsyncLocalStorage<string> | undefined

  get current(): string {
    return this.#storage?.getStore() ?? ''
  }

  run<T>(mountPath: string, work: () => T): T {
    this.#storage ??= new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)<string>()
    return this.#storage.run(mountPath, work)
  }
}
