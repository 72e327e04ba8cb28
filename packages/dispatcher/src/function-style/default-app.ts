import { type Reply, response, type Server } from '@dispatchkit/router'
import { createApp } from '../app/create-app.js'
import { internalsOf } from '../app/internals.js'
import type { App } from '../contracts/app.js'
import type { AppOptions } from '../contracts/options.js'
import { invalidOption } from '../error.js'
import { isBuffered } from '../response-cache/page.js'
import { type Registration, RequestScope, routeRegistration } from './registrations.js'
import type { Action, ConfigureOptions, NotFoundHandler } from './types.js'
import { ViewRenderer } from './view-renderer.js'

/**
 * The one app behind the function style. Handlers are registered before the arguments that they will be
 * given are known, so calls are recorded, and replayed on an app when `dispatch` or `serve` has them.
 */
export class DefaultApp {
  readonly scope = new RequestScope()
  notFound: NotFoundHandler | undefined
  #options: AppOptions = {}
  /** The app that the next `dispatch` serves. */
  #next: App | undefined
  #pages: ViewRenderer | undefined
  /** Plugins, binds and middleware, which `serve` uses too; and routes, which it does not. */
  readonly #shared: Registration[] = []
  readonly #routes: Registration[] = []
  readonly #serving = new Map<App, readonly unknown[]>()

  get #app(): App {
    this.#next ??= createApp(this.#options)
    return this.#next
  }

  /** The app whose views, cache and logger are in use. */
  get #current(): App {
    const [serving] = this.#serving.keys()
    return serving ?? this.#app
  }

  get pages(): ViewRenderer {
    const { viewsOptions } = internalsOf(this.#current).components
    if (this.#pages?.options !== viewsOptions) this.#pages = new ViewRenderer(viewsOptions)
    return this.#pages
  }

  configure({ plugins = [], ...options }: ConfigureOptions): void {
    if (this.#serving.size > 0) throw invalidOption('Call configure() before dispatch().')
    const merged = { ...this.#options, ...options }
    this.#next = createApp(merged)
    this.#options = merged
    for (const plugin of plugins) this.#shared.push((app) => app.use(plugin))
  }

  add(step: Registration, kind: 'route' | 'shared'): void {
    for (const [app, args] of this.#serving) step(app, args)
    ;(kind === 'route' ? this.#routes : this.#shared).push(step)
  }

  async dispatch(args: readonly unknown[]): Promise<Server> {
    const app = this.#app
    this.#next = undefined
    this.#replay(app, this.#routes, args)
    this.#serving.set(app, args)
    app.extend({ close: () => void this.#serving.delete(app) })
    try {
      return await app.listen({ port: process.env.PORT || undefined, host: process.env.HOST || undefined })
    } catch (error) {
      this.#serving.delete(app)
      throw error
    }
  }

  async serve(
    actions: readonly Action[],
    method: string,
    path: string,
    args: readonly unknown[],
  ): Promise<Reply> {
    const { cache, logger } = this.#current
    const app = this.#replay(
      createApp({ ...this.#options, cache, logger }),
      actions.map(routeRegistration),
      args,
    )
    let answer: Reply | undefined
    app.extend({
      async around(_, run) {
        const reply = await run()
        answer = response(reply)
        // The router frees a stream when its request ends, so what the caller gets is read from the Response.
        return isBuffered(reply.body) ? response(null) : reply
      },
    })
    const sent = await app.request(path.startsWith('/') ? path : `/${path}`, { method: method.toUpperCase() })
    await internalsOf(app).components.close()
    return answer !== undefined && isBuffered(answer.body) ? answer : response(sent)
  }

  #replay(app: App, routes: readonly Registration[], args: readonly unknown[]): App {
    app.error(404, () => this.notFound?.(...(args as never[])))
    for (const step of [...this.#shared, ...routes]) step(app, args)
    return this.scope.install(app)
  }
}
