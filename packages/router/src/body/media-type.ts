import { type HttpError, requestError } from '../errors.js'

/** A Content-Type, reduced to what parsing needs. */
export interface MediaType {
  /** In lower case, without parameters. Empty if the header is missing. */
  essence: string
  kind: 'json' | 'form' | 'multipart' | 'other'
  charset: string | undefined
  boundary: string | undefined
}

const PARAMETER = /;\s*([\w-]+)\s*=\s*(?:"([^"]*)"|([^;\s]*))/g
const PLAIN_JSON: MediaType = {
  essence: 'application/json',
  kind: 'json',
  charset: undefined,
  boundary: undefined,
}

export function parseMediaType(header = ''): MediaType {
  if (header === 'application/json') return PLAIN_JSON
  const end = header.indexOf(';')
  const essence = (end === -1 ? header : header.slice(0, end)).trim().toLowerCase()
  const type: MediaType = { essence, kind: kindOf(essence), charset: undefined, boundary: undefined }
  if (end === -1) return type
  for (const [, name = '', quoted, bare] of header.matchAll(PARAMETER)) {
    const key = name.toLowerCase()
    if (key === 'charset' || key === 'boundary') type[key] ??= (quoted ?? bare) || undefined
  }
  return type
}

function kindOf(essence: string): MediaType['kind'] {
  if (essence === 'application/x-www-form-urlencoded') return 'form'
  if (essence === 'multipart/form-data') return 'multipart'
  return essence === 'application/json' || essence.endsWith('+json') ? 'json' : 'other'
}

export function malformed(message: string): HttpError {
  return requestError(400, 'ROUTER_BAD_BODY', message)
}

export function unsupported(message: string): HttpError {
  return requestError(415, 'ROUTER_UNSUPPORTED_BODY', message)
}
