import type { Cache } from '@dispatchkit/cache'
import { CookieManager } from '@dispatchkit/cookies'
import type { Flash, Session } from '@dispatchkit/cookies/session'
import { type ContextClass, html, isHttpError, isReply, type Logger, type Reply } from '@dispatchkit/router'
import { markPersonal } from '@dispatchkit/router/caching'
import type { PartialOptions, SafeHtml } from '@dispatchkit/templates'
import type { Config } from '../config/config.js'
import type { Context, ContextMembers, PageOptions } from '../contracts/context.js'
import type { CachingContext } from '../response-cache/cached-request.js'
import { makePrivate } from '../response-cache/headers.js'
import { ON_FINAL_REPLY, type TrackedContext } from '../response-cache/tracked-context.js'
import { COMPONENTS, RATE_LIMIT_STORE } from '../symbols.js'
import type { AppComponents } from './components.js'
import { CookieRequest } from './cookie-request.js'
import { viewHelpers } from './view-helpers.js'
import { isXmlView, xmlReply } from './views.js'

/** An app's context, with the members that only this package uses. */
export type InternalContext = ContextMembers & { readonly [COMPONENTS]: AppComponents } & CachingContext

export function internalContext(c: Context): InternalContext {
  return c as InternalContext
}

/** Creates an app's context class. Its members are documented on {@link ContextMembers}. */
export function createContextClass(
  Base: ContextClass<TrackedContext>,
  components: AppComponents,
): ContextClass<InternalContext> {
  let rateLimits: Cache | undefined
  class AppContext extends Base {
    #cookies: CookieManager | undefined
    #session: Promise<Session> | undefined
    #locals: Record<string, unknown> | undefined

    get cache(): Cache {
      return components.cache
    }

    get config(): Config {
      return components.config
    }

    get locals(): Record<string, unknown> {
      this.#locals ??= {}
      return this.#locals
    }

    get [COMPONENTS](): AppComponents {
      return components
    }

    /** A namespace of its own, so that clearing the app's values resets no limit. */
    get [RATE_LIMIT_STORE](): Cache {
      rateLimits ??= components.cache.namespace('rate-limit')
      return rateLimits
    }

    get cookies(): CookieManager {
      if (this.#cookies !== undefined) return this.#cookies
      markPersonal(this, 'a cookie, the session or the flash was used')
      this[ON_FINAL_REPLY]((reply) => this.#save(reply))
      this.#cookies = new CookieManager(new CookieRequest(this), {
        ip: () => this.ip,
        secure: components.isHttps || this.protocol === 'https',
      })
      return this.#cookies
    }

    get flash(): Flash {
      return components.flashes.load(this.cookies)
    }

    async session<Data extends object>(): Promise<Session<Data>> {
      this.#session ??= components.sessions.load(this.cookies)
      return (await this.#session) as unknown as Session<Data>
    }

    async #save(reply: Reply): Promise<void> {
      try {
        if (this.#session !== undefined) await commit(await this.#session, components.router.logger)
      } catch (err) {
        // A 5xx reply is kept: its handler may have caught this same error, and explained it.
        if (reply.status < 500) throw err
        components.router.logger.warn({ err }, 'A session could not be saved')
      } finally {
        // Through the context, so that they also reach the error page that a failed commit leads to.
        const lines = this.cookies.toHeaders()
        for (const line of lines) this.appendHeader('set-cookie', line)
        if (lines.length > 0 && reply.headers.has('cache-control')) makePrivate(reply)
      }
    }

    render(view: string, locals?: object, options?: PageOptions): Reply {
      try {
        return this.#page(view, components.views.render(view, locals, this.#forViews(options)), options)
      } catch (error) {
        throw unwrap(error)
      }
    }

    async renderAsync(view: string, locals?: object, options?: PageOptions): Promise<Reply> {
      try {
        const output = await components.views.renderAsync(view, locals, this.#forViews(options))
        return this.#page(view, output, options)
      } catch (error) {
        throw unwrap(error)
      }
    }

    partial(view: string, locals?: object, options?: PartialOptions): SafeHtml {
      try {
        return components.views.partial(view, locals, { helpers: this.#forViews(options).helpers })
      } catch (error) {
        throw unwrap(error)
      }
    }

    #page(view: string, output: string, options: PageOptions | undefined): Reply {
      const isXml = isXmlView(view, components.viewsOptions)
      return isXml ? xmlReply(this, output, options?.status) : html(output, options?.status)
    }

    #forViews(options: PageOptions | undefined): Omit<PageOptions, 'status'> {
      return { layout: options?.layout, helpers: viewHelpers(this, this.#locals, options?.helpers) }
    }
  }
  // `c.session.user = name`, as in Express, would write to the method, which all visitors share.
  Object.preventExtensions(AppContext.prototype.session)
  return AppContext
}

function commit(session: Session, logger: Logger): Promise<void> {
  const [key] = Object.keys(session)
  if (key !== undefined) {
    logger.warn({ key }, `session.${key} was assigned, and is not saved. Write session.set('${key}', value).`)
  }
  return session.commit()
}

/** An HttpError or a redirect that a template throws is an intended reply, not a template error. */
function unwrap(error: unknown): unknown {
  const cause = (error as Error | undefined)?.cause
  return isHttpError(cause) || isReply(cause) ? cause : error
}
