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
  status?: number | undefined
}

/** What an app adds to the router's context. Nothing is made until it is read. */
export interface ContextMembers {
  /** The request's cookies. Changes are saved to whichever reply goes out. */
  get cookies(): CookieManager
  /** Messages for the next page that shows them. */
  get flash(): Flash
  get cache(): Cache
  get config(): Config
  /** Names that every view, layout and partial of this request can use, such as the signed-in user. */
  get locals(): Partial<Phtml.Helpers> & Record<string, unknown>
  /** The visitor's session. Changes are committed before the reply goes out. */
  session<Data extends object = Record<string, unknown>>(): Promise<Session<Data>>
  /** A view inside its layout, as an HTML reply. */
  render<Name extends string>(view: ViewName<Name>, ...rest: ViewArguments<Name, PageOptions>): Bare.Reply
  /** As `render`, for templates that use `await`. */
  renderAsync<Name extends string>(
    view: ViewName<Name>,
    ...rest: ViewArguments<Name, PageOptions>
  ): Promise<Bare.Reply>
  /** A partial, with no layout. A handler may return it. */
  partial<Name extends string>(view: PartialName<Name>, ...rest: PartialArguments<Name>): SafeHtml
}

/** One request, as an app's handlers, middleware and hooks see it. */
export type Context<Params = Record<string, unknown>, Deps = unknown> = Bare.Context<Params, Deps> &
  ContextMembers

/** Answers a route's requests. */
export type Handler<C = Context> = Bare.Handler<C>

/** Answers in the handler's place, or calls `next`. */
export type Middleware<C = Context> = Bare.Middleware<C>

declare global {
  namespace Phtml {
    interface Helpers {
      /** The path of a named route; or for a name that starts with `/`, that path under the base path. */
      url(name: string, params?: Bare.UrlParams): string
      /** Reads the flash messages of one kind. */
      flash(kind: string): string[]
      /** Reads all flash messages, by kind. */
      flash(): Record<string, string[]>
    }
  }
}
