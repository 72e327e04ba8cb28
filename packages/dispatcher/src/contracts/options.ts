import type { Cache } from '@dispatchkit/cache'
import type { Secret } from '@dispatchkit/cookies'
import type { SessionOptions, SessionStore } from '@dispatchkit/cookies/session'
import type * as Bare from '@dispatchkit/router'
import type { ViewsOptions } from '@dispatchkit/templates'
import type { ConfigInput } from '../config/config.js'

/** Options of `createApp`. Each wins over its counterpart in `config`. */
export interface AppOptions<Deps = unknown> extends Bare.RouterOptions<Deps> {
  /** Files or settings, loaded in order before anything else. */
  config?: ConfigInput | undefined
  /** Where the templates are, and their layout and helpers. By default `./views`, with no layout. */
  views?: ViewsOptions | undefined
  /** At least 32 characters, for sessions and flash messages. In a list, the first seals and all open. */
  secret?: Secret | undefined
  /** By default, the one that `config` describes, or else a memory cache. One given here is never closed. */
  cache?: Cache | undefined
  session?: AppSessionOptions | undefined
  /** Cross-site writes are refused unless this is `false` or trusts their origin. */
  csrf?: boolean | { trustedOrigins?: readonly string[] | undefined } | undefined
  /** Shows an error's stack and source in the browser. It does nothing when NODE_ENV is `production`. */
  debug?: boolean | undefined
}

/** How an app keeps sessions. */
export interface AppSessionOptions extends Omit<SessionOptions, 'secret' | 'store' | 'onError'> {
  /** `true` keeps sessions on one provider of the app's cache. By default they are in an encrypted cookie. */
  store?: boolean | SessionStore | undefined
}
