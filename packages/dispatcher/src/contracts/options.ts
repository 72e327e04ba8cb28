import type { Cache } from '@dispatchkit/cache'
import type { Secret } from '@dispatchkit/cookies'
import type { SessionOptions, SessionStore } from '@dispatchkit/cookies/session'
import type * as Bare from '@dispatchkit/router'
import type { Views, ViewsOptions } from '@dispatchkit/templates'
import type { ConfigInput } from '../config/config.js'

/** Options of `createApp`. Each wins over its counterpart in `config`. */
export interface AppOptions<Deps = unknown> extends Bare.RouterOptions<Deps> {
  /** Loads these files or settings, in order, before anything else. */
  config?: ConfigInput | undefined
  /**
   * Sets the folder, layout and helpers of the templates. By default `./views`, with no layout. It also takes the
   * module that `phtml build` wrote, that module's `createViews`, or the views that it returns.
   */
  views?: AppViewsOptions | (ViewsOptions & (CreateViews | Renderer)) | undefined
  /**
   * Encrypts sessions and flash messages, and needs at least 32 characters.
   * In a list, the first secret encrypts and any listed secret can decrypt.
   */
  secret?: Secret | undefined
  /** Sets the cache, which the app then never closes. By default the one in `config`, or else a memory cache. */
  cache?: Cache | undefined
  /** Sets the cookie, lifetimes and store of sessions. */
  session?: AppSessionOptions | undefined
  /** Controls CSRF protection. Cross-site writes are refused unless this is `false` or trusts their origin. */
  csrf?: boolean | { trustedOrigins?: readonly string[] | undefined } | undefined
  /** Shows an error's stack and source in the browser. It does nothing when NODE_ENV is `production`. */
  debug?: boolean | undefined
}

type Renderer = Pick<Views, 'render' | 'renderAsync' | 'partial'>
type CreateViews = (options: Pick<ViewsOptions, 'layout' | 'helpers' | 'onWarning' | 'allow'>) => Renderer

/** How an app finds and renders its templates. */
export interface AppViewsOptions extends ViewsOptions {
  /** Takes the templates from the module that `phtml build` wrote, which exports this function, and not from a folder. */
  createViews?: CreateViews | undefined
}

/** How an app keeps sessions. */
export interface AppSessionOptions extends Omit<SessionOptions, 'secret' | 'store' | 'onError'> {
  /** Stores sessions on the server: `true` uses one provider of the app's cache. By default they are in an encrypted cookie. */
  store?: boolean | SessionStore | undefined
}

declare module '@dispatchkit/router' {
  interface RouteOptions {
    /** Turns CSRF protection off for this route of an app, if `false`. It is for webhooks and sign-in callbacks. */
    csrf?: false | undefined
  }
}
