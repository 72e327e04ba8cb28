/** Why a cookie reads as `undefined`. */
export type Refusal = 'missing' | 'malformed' | 'unknown-secret' | 'mismatch' | 'expired' | 'no-ip' | 'schema'

/** A cookie's value, or the reason that it has none. `detail` is what a schema or a custom `decode` said. */
export type Inspection<T> = { ok: true; value: T } | { ok: false; reason: Refusal; detail?: string }

/** What `encode` and `decode` know besides the value. An override passes it on to `super` as it is. */
export interface CookieContext {
  /** Holds the client's IP in canonical form, if it is known. */
  readonly ip: string | undefined
  /** Holds the current time, in milliseconds since 1970. */
  readonly now: number
  /** Tells `encode` when the value expires, in milliseconds since 1970, if it does. */
  readonly expires?: number | undefined
  /** @internal In `encode`: the attributes given to `set`, packed. */
  readonly overrides?: number
  /** @internal Set by `decode`: why it returned undefined. */
  refusal?: Refusal | undefined
  /** @internal Set by `decode` if an older secret sealed the value. */
  reissue?: Reissue | undefined
}

/** The expiry and attributes that a value was first sent with. */
export interface Reissue {
  readonly expires: number | undefined
  readonly overrides: number
}

/** Knows the client's IP. */
export interface Client {
  readonly ip: string | undefined
}

/** The context of one `encode` or `decode`. The IP is looked up only by a type that asks for it. */
export class Context implements CookieContext {
  readonly #client: Client
  readonly now: number
  readonly expires: number | undefined
  readonly overrides: number
  refusal: Refusal | undefined
  reissue: Reissue | undefined

  constructor(client: Client, now: number, expires?: number, overrides = 0) {
    this.#client = client
    this.now = now
    this.expires = expires
    this.overrides = overrides
  }

  get ip(): string | undefined {
    return this.#client.ip
  }
}
