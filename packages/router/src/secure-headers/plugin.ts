import { randomUUID } from 'node:crypto'
import type { ContextClass, ContextPlugin, Router } from '../api/router-types.js'
import { markPersonal, onSend, untracked } from '../caching.js'
import { invalid, show } from '../errors.js'
import { checkOptions, withPurpose } from '../options.js'
import { onEachRequest } from '../plugins/each-request.js'
import { outgoingHeader } from '../plugins/outgoing-header.js'
import { headerValue, type ReplyHeaders } from '../reply/headers.js'
import { isStream, type Reply } from '../reply/reply.js'
import { exchangeOf } from '../request/context.js'
import type { Context } from '../request/context-types.js'
import { ContentSecurityPolicy, type CspDirectives } from './csp.js'

type HeaderOption = string | false | undefined

/** Options of `secureHeaders()`. Each header's option takes its value, or `false` to leave it out. */
export interface SecureHeadersOptions {
  /** Sets directives of the Content Security Policy. Each replaces the default of its name, and the others stay. */
  contentSecurityPolicy?: CspDirectives | false | undefined
  /** Sends the policy as Content-Security-Policy-Report-Only, so that browsers report and do not block. */
  reportOnly?: boolean | undefined
  /** Sets Cross-Origin-Embedder-Policy, which is not sent by default. */
  crossOriginEmbedderPolicy?: HeaderOption
  /** Sets Cross-Origin-Opener-Policy. `'same-origin'` by default. */
  crossOriginOpenerPolicy?: HeaderOption
  /** Sets Cross-Origin-Resource-Policy. `'same-origin'` by default. */
  crossOriginResourcePolicy?: HeaderOption
  /** Sets Origin-Agent-Cluster. `'?1'` by default. */
  originAgentCluster?: HeaderOption
  /** Sets Permissions-Policy, which is not sent by default. */
  permissionsPolicy?: HeaderOption
  /** Sets Referrer-Policy. `'same-origin'` by default, which tells other sites nothing. */
  referrerPolicy?: HeaderOption
  /** Sets Strict-Transport-Security (HSTS). `'max-age=31536000; includeSubDomains'` by default. */
  strictTransportSecurity?: HeaderOption
  /** Sets X-Content-Type-Options. `'nosniff'` by default. */
  xContentTypeOptions?: HeaderOption
  /** Sets X-DNS-Prefetch-Control. `'off'` by default. */
  xDnsPrefetchControl?: HeaderOption
  /** Sets X-Download-Options. `'noopen'` by default. */
  xDownloadOptions?: HeaderOption
  /** Sets X-Frame-Options. `'SAMEORIGIN'` by default. */
  xFrameOptions?: HeaderOption
  /** Sets X-Permitted-Cross-Domain-Policies. `'none'` by default. */
  xPermittedCrossDomainPolicies?: HeaderOption
  /** Sets X-XSS-Protection. `'0'` by default, which turns off a filter that old browsers got wrong. */
  xXssProtection?: HeaderOption
}

/** What `secureHeaders()` adds to the context. */
export interface NonceMembers {
  /** Returns this request's CSP nonce, for `<script nonce>`. Reading it adds it to the policy, and makes the reply private. */
  get nonce(): string
}

const DEFAULTS = {
  crossOriginEmbedderPolicy: false,
  crossOriginOpenerPolicy: 'same-origin',
  crossOriginResourcePolicy: 'same-origin',
  originAgentCluster: '?1',
  permissionsPolicy: false,
  // Under `no-referrer` a site's own forms send `Origin: null`, which a CSRF check has to refuse.
  referrerPolicy: 'same-origin',
  strictTransportSecurity: 'max-age=31536000; includeSubDomains',
  xContentTypeOptions: 'nosniff',
  xDnsPrefetchControl: 'off',
  xDownloadOptions: 'noopen',
  xFrameOptions: 'SAMEORIGIN',
  xPermittedCrossDomainPolicies: 'none',
  xXssProtection: '0',
} satisfies SecureHeadersOptions

const CDN_HEADERS = ['cdn-cache-control', 'cloudflare-cdn-cache-control', 'surrogate-control']
const STATE = Symbol('secure headers')

interface Settings {
  headers: [name: string, value: string][]
  csp: { header: string; http: ContentSecurityPolicy; https: ContentSecurityPolicy } | undefined
}

/** What is known of one request. */
interface State {
  /** Those of the innermost router that has the plugin. */
  settings: Settings | undefined
  nonce: string | undefined
  sent: boolean
}

/**
 * Puts security headers, a Content Security Policy among them, on every reply, and adds `c.nonce`.
 * A header that a reply has already is left as it is.
 *
 * @example
 * ```ts
 * import { createRouter, html } from '@dispatchkit/router'
 * import { secureHeaders } from '@dispatchkit/router/secure-headers'
 *
 * createRouter()
 *   .use(secureHeaders({ contentSecurityPolicy: { imgSrc: ["'self'", 'https://cdn.example.com'] } }))
 *   .get('/', (c) => html(`<script nonce="${c.nonce}">console.log('allowed')</script>`))
 * ```
 */
export function secureHeaders(options: SecureHeadersOptions = {}): ContextPlugin<NonceMembers> {
  const settings = parseOptions(options)
  const plugin = (router: Router): void => {
    router.extend({ context: withNonce })
    onEachRequest(router, (c) => {
      const state = stateOf(c)
      if (state.settings === undefined) onSend(c, (reply) => addHeaders(c, reply, state))
      state.settings = settings
    })
  }
  return withPurpose(plugin, { name: 'secureHeaders()', kind: 'plugin' }) as ContextPlugin<NonceMembers>
}

function parseOptions(options: SecureHeadersOptions): Settings {
  checkOptions('secureHeaders()', options, ['contentSecurityPolicy', 'reportOnly', ...Object.keys(DEFAULTS)])
  const { contentSecurityPolicy: directives = {}, reportOnly = false } = options
  if (typeof reportOnly !== 'boolean') throw invalid(`reportOnly is true or false, not ${show(reportOnly)}.`)
  const headers = Object.entries(DEFAULTS).flatMap(([option, fallback]): Settings['headers'] => {
    const value = options[option as keyof typeof DEFAULTS] ?? fallback
    if (value === false) return []
    if (typeof value !== 'string' || value.trim() === '')
      throw invalid(`${option} is the header's value or false, not ${show(value)}.`)
    const name = option.replace(/[A-Z]/g, '-$&').toLowerCase()
    return [[name, headerValue(name, value)]]
  })
  if (directives === false) return { headers, csp: undefined }
  const csp = {
    header: reportOnly ? 'content-security-policy-report-only' : 'content-security-policy',
    http: new ContentSecurityPolicy(directives, false),
    https: new ContentSecurityPolicy(directives, true),
  }
  return { headers, csp }
}

function withNonce(Base: ContextClass): ContextClass<Context & NonceMembers> {
  return class extends Base {
    get nonce(): string {
      markPersonal(this, 'c.nonce was used')
      const state = stateOf(this)
      if (state.nonce === undefined && state.sent) {
        const message = `${this.path} read c.nonce after its headers were sent. Read it before returning the stream.`
        exchangeOf(this).environment.logger.warn?.({}, message)
      }
      state.nonce ??= createNonce()
      return state.nonce
    }
  }
}

function stateOf(c: Context & { [STATE]?: State }): State {
  c[STATE] ??= { settings: undefined, nonce: undefined, sent: false }
  return c[STATE]
}

/** Node draws the bytes of UUIDs in bulk, which makes two of them far cheaper than 16 random bytes. */
function createNonce(): string {
  // One has 122 random bits, and CSP asks for 128.
  return randomUUID().replaceAll('-', '') + randomUUID().slice(0, 4)
}

function addHeaders(c: Context, reply: Reply, state: State): void {
  const { headers, csp } = state.settings as Settings
  const { flat } = reply.headers
  // These were checked at start-up, so they skip the checks of `set`.
  for (const [name, value] of headers) if (!reply.headers.has(name)) flat.push(name, value)
  removeHostHeader(c, 'x-powered-by')
  if (mayUseNonceLater(reply)) state.nonce ??= createNonce()
  state.sent = true
  if (state.nonce !== undefined) keepFromSharedCaches(c, reply.headers)
  // The policy of a 304 would replace the stored one, which has the nonce of the stored page. A file has no nonce.
  if (csp === undefined || reply.headers.has(csp.header) || (reply.status === 304 && !reply.revalidate))
    return
  const value = (mayBeHttps(c) ? csp.https : csp.http).value(state.nonce)
  if (value !== '') flat.push(csp.header, value)
}

/** A streamed page is rendered after its headers are sent. One that is meant for caches has no use for a nonce. */
function mayUseNonceLater({ body, headers }: Reply): boolean {
  if (!isStream(body) || headers.has('etag') || !/^text\/html\b/i.test(headers.get('content-type') ?? ''))
    return false
  return /^$|private|no-store/i.test(headers.get('cache-control') ?? '')
}

/** An untrusted X-Forwarded-Proto will do, since it can only make the policy stricter. */
function mayBeHttps(c: Context): boolean {
  const exchange = exchangeOf(c)
  return (
    exchange.incoming.secure ||
    exchange.environment.base.baseUrl?.startsWith('https:') === true ||
    /https/i.test(exchange.header('x-forwarded-proto') ?? '')
  )
}

function removeHostHeader(c: Context, name: string): void {
  const res = untracked(c).node?.res
  if (res?.hasHeader(name) && !res.headersSent) res.removeHeader(name)
}

function keepFromSharedCaches(c: Context, headers: ReplyHeaders): void {
  for (const name of CDN_HEADERS) {
    headers.delete(name)
    removeHostHeader(c, name)
  }
  const directives = outgoingHeader(c, headers, 'cache-control')?.match(/(?:[^,"]|"[^"]*")+/g) ?? []
  const kept = directives
    .map((text) => text.trim())
    .filter((text) => !/^(?:public|private|s-maxage)\b/i.test(text))
  headers.set('cache-control', ['private', ...kept].join(', '))
}
