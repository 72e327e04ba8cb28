import { invalid, show } from '../errors.js'
import { toList } from '../options.js'

/**
 * The directives of a Content Security Policy, by names such as `scriptSrc` or `'script-src'`. A value is a source,
 * a list of them, `true` for a directive that takes none, or `false` to leave a default out.
 */
export type CspDirectives = Readonly<Record<string, string | readonly string[] | boolean | undefined>>

type Directives = Map<string, readonly string[]>

const DEFAULTS: CspDirectives = {
  defaultSrc: "'self'",
  baseUri: "'self'",
  fontSrc: "'self' https: data:",
  formAction: "'self'",
  frameAncestors: "'self'",
  imgSrc: "'self' data:",
  objectSrc: "'none'",
  scriptSrc: "'self'",
  scriptSrcAttr: "'none'",
  styleSrc: "'self' https: 'unsafe-inline'",
}

/** Browsers ignore a directive that they do not know, so a misspelt one would protect nothing. */
const KNOWN_DIRECTIVE =
  /^(?:(?:default|child|connect|fenced-frame|font|frame|img|manifest|media|object|prefetch|worker)-src|(?:script|style)-src(?:-elem|-attr)?|base-uri|sandbox|form-action|frame-ancestors|navigate-to|plugin-types|report-(?:to|uri)|require-(?:sri|trusted-types)-for|trusted-types|upgrade-insecure-requests|block-all-mixed-content|webrtc)$/
/** Without its quotes, a keyword is the name of a host. */
const UNQUOTED_KEYWORD =
  /^(?:self|none|strict-dynamic|report-sample|(?:wasm-)?unsafe-[a-z]+|(?:nonce|sha256|sha384|sha512)-[\w+/=-]+)$/i
/** All that may stand in quotes. Browsers ignore anything else, such as a misspelt keyword. */
const QUOTED_SOURCE =
  /^'(?:self|none|strict-dynamic|report-(?:sample|sha\d+)|(?:wasm|trusted-types)-eval|wasm-unsafe-eval|unsafe-(?:inline|eval|hashes|allow-redirects|webtransport-hashes)|inline-speculation-rules|script|allow|allow-duplicates|block|(?:nonce|(?:eval-|url-)?sha(?:256|384|512))-[\w+/=-]+)'$/i
/** Without its colon, a scheme is the name of a host. */
const BARE_SCHEME = /^(?:https?|wss?|data|blob)$/i
/** Stands for the nonce in a prepared header. No source can hold it. */
const NONCE_MARK = '\0'

/** A policy as a header's value, prepared with and without a nonce. */
export class ContentSecurityPolicy {
  readonly #plain: string
  readonly #aroundNonce: string[]

  /** `given` is merged over the defaults, one directive at a time. */
  constructor(given: CspDirectives, isHttps: boolean) {
    if (typeof given !== 'object' || given === null || Array.isArray(given)) {
      throw invalid(
        `contentSecurityPolicy is an object such as { imgSrc: ["'self'"] }, or false, not ${show(given)}.`,
      )
    }
    // On a site that has no HTTPS, upgrading its requests would break every image, style sheet and script.
    const directives = merge([DEFAULTS, { upgradeInsecureRequests: isHttps }, given])
    this.#plain = format(directives)
    this.#aroundNonce = format(withNonce(directives)).split(NONCE_MARK)
  }

  value(nonce: string | undefined): string {
    return nonce === undefined ? this.#plain : this.#aroundNonce.join(nonce)
  }
}

function merge(layers: CspDirectives[]): Directives {
  const directives: Directives = new Map()
  for (const [key, value] of layers.flatMap((layer) => Object.entries(layer))) {
    const name = key.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase()
    if (!KNOWN_DIRECTIVE.test(name)) {
      throw invalid(
        `${show(key)} is not a CSP directive. Give the directives themselves, as in { scriptSrc: "'self'" }.`,
      )
    }
    if (value === false) directives.delete(name)
    else if (value !== undefined) directives.set(name, value === true ? [] : parseSources(key, value))
  }
  return directives
}

function parseSources(key: string, value: string | readonly string[]): string[] {
  return toList(value).flatMap((text) => {
    if (typeof text !== 'string' || /[^\s!-~]|[;,]/.test(text)) {
      throw invalid(
        `${show(text)} cannot be a source of ${key}. A source is ASCII text with no comma or semicolon.`,
      )
    }
    const sources = text.match(/\S+/g) ?? []
    for (const source of sources) {
      const fault = faultOf(source)
      if (fault !== undefined) throw invalid(`The source ${source} of ${key} ${fault}.`)
    }
    return sources
  })
}

function faultOf(source: string): string | undefined {
  if (UNQUOTED_KEYWORD.test(source)) return `needs its quotes: "'${source}'"`
  if (BARE_SCHEME.test(source)) return `needs its colon: "${source}:"`
  if (!/^['"]|['"]$/.test(source) || QUOTED_SOURCE.test(source)) return undefined
  return `is no keyword, nonce or hash in single quotes, as "'self'" is. A host or a scheme takes no quotes`
}

/** Adds the nonce to each directive that governs script or style elements. */
function withNonce(directives: Directives): Directives {
  const result = new Map(directives)
  for (const name of ['script-src', 'script-src-elem', 'style-src', 'style-src-elem']) {
    const sources =
      directives.get(name) ?? (name.endsWith('-src') ? directives.get('default-src') : undefined)
    if (sources === undefined || allowsAnyInline(sources)) continue
    result.set(name, [...sources.filter((source) => source !== "'none'"), `'nonce-${NONCE_MARK}'`])
  }
  return result
}

/** There a nonce is not needed, and would turn `'unsafe-inline'` off for the rest of the page. */
function allowsAnyInline(sources: readonly string[]): boolean {
  const overridden = sources.some((source) => /^'(?:strict-dynamic'|nonce-|sha\d+-)/.test(source))
  return sources.includes("'unsafe-inline'") && !overridden
}

function format(directives: Directives): string {
  return Array.from(directives, ([name, sources]) => [name, ...sources].join(' ')).join(';')
}
