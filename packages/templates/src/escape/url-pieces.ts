import { decodeReferences, escapeString, textOf } from './html.js'
import { isRaw } from './safe-html.js'
import type { PrintSite } from './site.js'
import { checkUrl, INERT_DATA, INVALID_URL, normalise, SCRIPT_SCHEME, schemeOf, type UrlUse } from './url.js'
import { escapeUrl, isSearchParams, type UrlHints, urlOpaque, urlPath, urlQuery } from './url-parts.js'

/**
 * The part of a URL that comes next. In `start` the scheme or the host may yet be chosen;
 * in `program` the URL is itself a script or a document.
 */
export type UrlPart = 'start' | 'host' | 'path' | 'opaque' | 'query' | 'program'

interface PrintedPiece {
  readonly value: string
  readonly hints: UrlHints | undefined
}

/** The template's own HTML, or a printed value. */
export type UrlPiece = string | PrintedPiece

const CHANGES_HOST = `This value would change the host before it, so the URL became ${INVALID_URL}. Begin it with "/".`
const IN_PROGRAM = `A value cannot go in a URL that is a script or a document, so the URL became ${INVALID_URL}. Use an event handler.`

const OBVIOUSLY_IN_PATH = /^(?:https?:\/\/[\w.:-]+\/|\/[\w.-])[^?#]*$/

export function partAfter(prefix: string, use: UrlUse): UrlPart {
  if (OBVIOUSLY_IN_PATH.test(prefix)) return 'path'
  const url = normalise(prefix)
  const scheme = schemeOf(url)
  if (SCRIPT_SCHEME.test(scheme ?? '')) return 'program'
  const isMedia = use === 'media' || use === 'image'
  if (scheme === 'data' && !isMedia && (use === 'code' || !INERT_DATA.test(url))) return 'program'
  if (/[?#]/.test(url)) return 'query'
  if (/^(?:[a-z][a-z\d+.-]*|[/\\])?$/i.test(url)) return 'start'
  if (/^(?:https?:[/\\]*|(?:[a-z][a-z\d+.-]*:)?[/\\]{2,})[^/\\]*$/i.test(url)) return 'host'
  return scheme === undefined || /^[^:]+:[/\\]/.test(url) ? 'path' : 'opaque'
}

const ENCODERS: Partial<Record<UrlPart, typeof urlPath>> = {
  start: urlPath,
  path: urlPath,
  opaque: urlOpaque,
  query: urlQuery,
}

/** A printed value, buffered until its URL is complete. */
export function urlPiece(value: unknown, hints?: UrlHints): UrlPiece {
  // Read now, so that an error points at the tag that printed it.
  if (isRaw(value)) return value.toString()
  const text = textOf(value)
  const isWholeQuery = hints?.startsParameter && isSearchParams(value)
  return { value: text, hints: isWholeQuery ? { ...hints, fixed: [text] } : hints }
}

/**
 * Puts together a URL whose scheme or host depends on what is printed, as in `<?= base ?>/posts/<?= id ?>`.
 * The values before the template's own first text count as one, and are checked with what follows them.
 */
export function joinUrl(pieces: readonly UrlPiece[], use: UrlUse, site?: PrintSite): string {
  let html = ''
  let url = ''
  let leading = true
  let needsCheck = false

  for (const [index, piece] of pieces.entries()) {
    if (typeof piece === 'string') {
      const followsValue = index > 0 && typeof pieces[index - 1] === 'object'
      // In `/<?= a ?>/<?= b ?>`, an empty `a` would make a host of `b`. A dot segment keeps it a path.
      const makesHost = followsValue && piece[0] === '/' && normalise(url) === '/'
      const text = makesHost ? `./${piece}` : piece
      html += text
      url += decodeReferences(text)
      leading &&= text.trim() === ''
    } else if (leading) {
      html += escapeString(piece.value)
      url += piece.value
      needsCheck ||= piece.value !== ''
    } else {
      const part = partAfter(url, use)
      const namesHost = part === 'host' && hostGoesOn(url, pieces[index + 1])
      const encoded = namesHost
        ? escapeUrl(piece.value).replaceAll('%3A', ':')
        : part === 'host'
          ? afterHost(piece.value)
          : ENCODERS[part]?.(piece.value, piece.hints, site)
      if (encoded === undefined) {
        site?.warn('TEMPLATE_URL_BLOCKED', part === 'host' ? CHANGES_HOST : IN_PROGRAM)
        return INVALID_URL
      }
      needsCheck ||= namesHost ? use === 'code' : encoded !== '' && part === 'start'
      html += encoded
      url += encoded
    }
  }
  return !needsCheck || checkUrl(url, use, site) ? html : INVALID_URL
}

function hostGoesOn(prefix: string, next: UrlPiece | undefined): boolean {
  return /[/\\.:@-]$/.test(prefix) || (typeof next === 'string' && /^[\w.-]/.test(next))
}

/** After `https://example.com` a value may be the rest of the URL, but may not add `.evil.example` to the host. */
function afterHost(value: string): string | undefined {
  const end = value.search(/[?#]|$/)
  const rest = escapeString(value.slice(end))
  if (end === 0) return rest
  return value.startsWith('/') ? `/${urlPath(value.slice(1, end), { isEncoded: true })}${rest}` : undefined
}
