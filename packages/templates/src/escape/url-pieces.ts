import { decodeReferences, escapeString, textOf } from './html.js'
import { isRaw } from './safe-html.js'
import {
  INVALID_URL,
  isAllowed,
  normalise,
  schemeOf,
  type UrlUse,
  urlOpaque,
  urlPath,
  urlQuery,
} from './url.js'

/**
 * The part of a URL that comes next. In `start` the scheme or the host may yet be chosen;
 * in `program` the URL is itself a script or a document.
 */
export type UrlPart = 'start' | 'host' | 'path' | 'opaque' | 'query' | 'program'

/** The template's own HTML, or a printed value. */
export type UrlPiece = string | { readonly value: string }

const INERT_DATA =
  /^data:(?:image\/(?:png|gif|jpeg|webp|avif)|text\/(?:plain|csv|calendar|vcard)|application\/(?:json|pdf|octet-stream)|(?:font|audio|video)\/[\w.-]+)[;,]/i

const OBVIOUSLY_IN_PATH = /^(?:https?:\/\/[\w.:-]+\/|\/[\w.-])[^?#]*$/

export function partAfter(prefix: string, use: UrlUse): UrlPart {
  if (OBVIOUSLY_IN_PATH.test(prefix)) return 'path'
  const url = normalise(prefix)
  const scheme = schemeOf(url)
  if (scheme === 'javascript' || scheme === 'vbscript') return 'program'
  if (scheme === 'data' && use !== 'media' && (use === 'code' || !INERT_DATA.test(url))) return 'program'
  if (/[?#]/.test(url)) return 'query'
  if (/^(?:[a-z][a-z\d+.-]*|[/\\])?$/i.test(url)) return 'start'
  if (/^(?:https?:[/\\]*|(?:[a-z][a-z\d+.-]*:)?[/\\]{2,})[^/\\]*$/i.test(url)) return 'host'
  return scheme === undefined || /^[^:]+:[/\\]/.test(url) ? 'path' : 'opaque'
}

const ENCODERS: Partial<Record<UrlPart, (value: string) => string>> = {
  start: urlPath,
  path: urlPath,
  opaque: urlOpaque,
  query: urlQuery,
}

/** A printed value, buffered until its URL is complete. */
export function urlPiece(value: unknown): UrlPiece {
  // Read now, so that an error points at the tag that printed it.
  return isRaw(value) ? value.toString() : { value: textOf(value) }
}

/**
 * Puts together a URL whose scheme or host depends on what is printed, as in `<?= base ?>/posts/<?= id ?>`.
 * The values before the template's own first text count as one, and are checked with what follows them.
 */
export function joinUrl(pieces: readonly UrlPiece[], use: UrlUse): string {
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
      const encoded =
        part === 'host'
          ? encodeInHost(url, piece.value, pieces[index + 1], use)
          : ENCODERS[part]?.(piece.value)
      if (encoded === undefined) return INVALID_URL
      needsCheck ||= encoded !== '' && part === 'start'
      html += encoded
      url += encoded
    }
  }
  return !needsCheck || isAllowed(url, use) ? html : INVALID_URL
}

/** The value as it may follow `prefix`, or undefined if it may not. */
function encodeInHost(
  prefix: string,
  value: string,
  next: UrlPiece | undefined,
  use: UrlUse,
): string | undefined {
  const hostGoesOn = /[/\\.:@-]$/.test(prefix) || (typeof next === 'string' && /^[\w.-]/.test(next))
  if (hostGoesOn) return use === 'code' ? undefined : urlQuery(value).replaceAll('%3A', ':')
  // After `https://example.com` a value may begin the path, but may not add `.evil.example` to the host.
  if (value === '') return ''
  return value.startsWith('/') ? `/${urlPath(value.slice(1))}` : undefined
}
