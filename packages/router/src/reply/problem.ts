import { type HttpError, statusText } from '../errors.js'
import { json, response } from './factories.js'
import { preferredType } from './negotiation.js'
import type { Reply } from './reply.js'

const OFFERS = ['text/plain', 'application/problem+json', 'application/json']

/** The reply for an error that no handler took: problem JSON (RFC 9457) if the client prefers JSON, else text. */
export function problem(error: HttpError, accept: string | undefined): Reply {
  const { status, message, code, data } = error
  const headers = { vary: 'Accept', 'x-content-type-options': 'nosniff' }
  if (!prefersJson(accept)) return response(message, status, headers)
  const title = statusText(status)
  const body = {
    title,
    status,
    detail: message === title ? undefined : message,
    code: code === 'HTTP_ERROR' ? undefined : code,
    data,
  }
  return json(body, status, { ...headers, 'content-type': 'application/problem+json' })
}

function prefersJson(accept: string | undefined): boolean {
  if (accept === undefined || !/json/i.test(accept)) return false
  return preferredType(accept, OFFERS)?.endsWith('json') ?? false
}

/** The answer when even handling the error failed. */
export function plainServerError(): Reply {
  return response(statusText(500), 500)
}
