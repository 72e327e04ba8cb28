import { isPromise } from '../awaitable.js'
import { invalid, show } from '../errors.js'
import { methodName } from '../match/matcher.js'
import { checkOptions, toList } from '../options.js'
import { response } from '../reply/factories.js'
import { headerName } from '../reply/headers.js'
import type { Reply } from '../reply/reply.js'
import type { Context } from '../request/context-types.js'
import type { OriginPolicy, PolicyRequest } from '../request/scope.js'
import { type Lifetime, parseLifetime } from '../units.js'

/** Which other sites may read a route's replies from a browser. */
export interface CorsOptions {
  /**
   * Names the allowed origins, `'*'` by default. Each is a scheme, a host and perhaps a port. A function must be
   * synchronous.
   */
  origin?: string | readonly string[] | ((origin: string, c: Context) => boolean)
  /** Lets named origins send cookies. It cannot be combined with `'*'`. */
  credentials?: boolean
  /** Lists the methods that a preflight allows. By default, the one that it asks for. */
  methods?: readonly string[]
  /** Lists the request headers that a preflight allows. By default, those that it asks for. */
  headers?: readonly string[]
  /** Lists the reply headers that scripts may read, beyond the basic ones. */
  exposeHeaders?: readonly string[]
  /** Sets how long a browser may cache a preflight. */
  maxAge?: Lifetime
}

/** The policy behind the route option `cors`. The plugin of that name sets one for a whole router. */
export class CorsPolicy implements OriginPolicy {
  readonly #test: (origin: string, c: Context) => boolean
  readonly allowsAny: boolean
  readonly #credentials: boolean
  readonly #methods: string | undefined
  readonly #headers: string | undefined
  readonly #exposed: string | undefined
  readonly #maxAge: number | undefined

  constructor(options: CorsOptions) {
    checkOptions('cors', options, ['origin', 'credentials', 'methods', 'headers', 'exposeHeaders', 'maxAge'])
    const { origin = '*', credentials = false, methods, headers, exposeHeaders, maxAge } = options
    const listed = typeof origin === 'function' ? [] : toList(origin)
    const named = new Set(listed.filter((entry) => entry !== '*').map(parseOrigin))
    this.#test = typeof origin === 'function' ? origin : (candidate) => named.has(candidate)
    this.allowsAny = listed.includes('*')
    if (this.allowsAny && credentials) {
      throw invalid(
        "cors cannot allow credentials from '*': any site could act as the visitor. Name the origins.",
      )
    }
    this.#credentials = credentials
    this.#methods = methods && toList(methods).map(methodName).join(', ')
    this.#headers = headers && toList(headers).map(headerName).join(', ')
    this.#exposed = exposeHeaders && toList(exposeHeaders).map(headerName).join(', ')
    this.#maxAge = maxAge === undefined ? undefined : parseLifetime('maxAge', maxAge)
  }

  /** Whether the request's Origin is allowed by name. A function that fails, or returns a promise, allows no origin. */
  names(request: PolicyRequest): boolean {
    const origin = request.header('origin')
    if (origin === undefined || !/^[!-~]+$/.test(origin)) return false
    try {
      const result: unknown = this.#test(origin, request.context)
      if (!isPromise(result)) return Boolean(result)
      result.catch((error) => request.log(error))
      throw invalid('The origin function of cors gave a promise. It must answer at once.')
    } catch (error) {
      request.log(error, 'could not have its origin checked')
      return false
    }
  }

  /** Adds pending headers, so that they stay if a hook replaces the reply. */
  decorate(request: PolicyRequest): void {
    if (this.allowsAny) {
      request.addHeader('access-control-allow-origin', '*', false)
    } else {
      request.addHeader('vary', 'Origin', true)
      if (!this.names(request)) return
      request.addHeader('access-control-allow-origin', request.header('origin') as string, false)
    }
    if (this.#credentials) request.addHeader('access-control-allow-credentials', 'true', false)
    if (this.#exposed) request.addHeader('access-control-expose-headers', this.#exposed, false)
  }

  preflight(request: PolicyRequest, method: string): Reply {
    if (!this.allowsAny && !this.names(request)) return response(null, 204)
    return response(null, 204, {
      'access-control-allow-methods': this.#methods ?? method,
      'access-control-allow-headers': this.#headers ?? request.header('access-control-request-headers'),
      'access-control-max-age': this.#maxAge,
      vary: 'Access-Control-Request-Method, Access-Control-Request-Headers',
    })
  }
}

/** In the form in which browsers send it, so that a trailing slash, capitals or a default port do no harm. */
function parseOrigin(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (url?.host && !url.host.includes('*') && /^\/?$/.test(url.pathname + url.search)) {
    return `${url.protocol}//${url.host}`
  }
  throw invalid(
    `${show(text)} is not an origin such as 'https://example.com'. For a family of them, give a function.`,
  )
}
