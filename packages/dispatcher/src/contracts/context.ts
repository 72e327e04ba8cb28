import type { Cache } from '@dispatchkit/cache'
import type { CookieManager } from '@dispatchkit/cookies'
import type { Flash, Session } from '@dispatchkit/cookies/session'
import type * as Bare from '@dispatchkit/router'
import type {
  PartialArguments,
  PartialName,
  RenderOptions,
  SafeHtml,
  ViewArguments,
  ViewName,
} from '@dispatchkit/templates'
import type { Config } from '../config/config.js'

/** Options of `c.render`. */
export interface PageOptions extends RenderOptions {
  /** Sets the status of the reply. Default 200. */
  status?: number | undefined
}

/** The members that an app adds to the router's context. Each is created on first use. */
export interface ContextMembers {
  /** Reads and sets cookies. Changes are saved to whichever reply is sent. */
  get cookies(): CookieManager
  /** Holds messages for the next page that shows them. */
  get flash(): Flash
  /** Returns the app's cache. */
  get cache(): Cache
  /** Returns the app's settings. */
  get config(): Config
  /** Holds values that every view, layout and partial of this request can use, such as the signed-in user. */
  get locals(): Partial<Phtml.Helpers> & Record<string, unknown>
  /**
   * Loads the visitor's session. Changes are committed before the reply is sent.
   *
   * @example
   * ```ts
   * import { createApp } from '@dispatchkit/dispatcher'
   *
   * createApp({ secret: process.env.APP_SECRET }).post('/sign-in', async (c) => {
   *   const session = await c.session()
   *   session.set('user', 'ford')
   *   return null
   * })
   * ```
   */
  session<Data extends object = Record<string, unknown>>(): Promise<Session<Data>>
  /**
   * Renders a view inside its layout, and returns an HTML reply.
   *
   * @example
   * ```ts
   * import { createApp } from '@dispatchkit/dispatcher'
   *
   * createApp({ views: { root: './views' } }).get('/', (c) => c.render('home', { title: 'Welcome' }))
   * ```
   */
  render<Name extends string>(view: ViewName<Name>, ...rest: ViewArguments<Name, PageOptions>): Bare.Reply
  /** Renders a view as `render` does, for templates that use `await`. */
  renderAsync<Name extends string>(
    view: ViewName<Name>,
    ...rest: ViewArguments<Name, PageOptions>
  ): Promise<Bare.Reply>
  /** Renders a partial, with no layout. A handler may return the result. */
  partial<Name extends string>(view: PartialName<Name>, ...rest: PartialArguments<Name>): SafeHtml
}

/**
 * One request, as an app's handlers, middleware and hooks see it.
 * What `derive` adds is an intersection: `Context & { user: User }`.
 *
 * @typeParam Params The type of `c.params`, such as `{ id: string }`.
 * @typeParam Deps The type of `c.deps`, which is that of the app's `deps` option.
 */
export type Context<Params = Record<string, unknown>, Deps = unknown> = Bare.Context<Params, Deps> &
  ContextMembers

/** Handles a route's requests. */
export type Handler<C = Context> = Bare.Handler<C>

/** Replies in the handler's place, or calls `next`. */
export type Middleware<C = Context> = Bare.Middleware<C>

declare global {
  namespace Phtml {
    interface Helpers {
      /** Returns the path of a named route. A name that starts with `/` is a path, and gets the base path. */
      url(name: string, params?: Bare.UrlParams): string
      /** Reads the flash messages of one kind. */
      flash(kind: string): string[]
      /** Reads all flash messages, by kind. */
      flash(): Record<string, string[]>
      /** Holds the request's CSP nonce, in an app that uses `secureHeaders()`. */
      nonce: string
    }
  }
}
