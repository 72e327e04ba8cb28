import { isPromise } from '../awaitable.js'
import { invalid, requestError, show } from '../errors.js'
import type { HeadersInput } from '../header-types.js'
import { wellFormed } from '../match/url.js'
import { HTML, jsonReply, type Result, toJson, toReply } from './convert.js'
import { copyHeaders } from './headers.js'
import { jsonpBody } from './jsonp.js'
import { Reply } from './reply.js'

const CALLBACK = /^[A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*|\[\d+\])*$/
const REDIRECTS = [300, 301, 302, 303, 307, 308]
/** Runs of characters that cannot stand in a URL, and percent signs that do not begin an escape. */
const NOT_URL_TEXT = /[^\w!#$%&'()*+,./:;=?@[\]~-]+|%(?![\da-f]{2})/gi

function complete(reply: Reply, status: number | undefined, headers: HeadersInput | undefined): Reply {
  if (status !== undefined) reply.status = status
  if (headers === undefined) return reply
  const given = copyHeaders(headers)
  if (given.has('content-type')) reply.impliedType = undefined
  const { flat } = reply.headers
  for (let at = flat.length - 2; at >= 0; at -= 2) {
    if (flat[at] !== 'set-cookie' && given.has(flat[at] as string)) flat.splice(at, 2)
  }
  flat.push(...given.flat)
  return reply
}

/** Creates a reply from anything that a handler may return. `headers` are copied. */
export function response(body: Result, status?: number, headers?: HeadersInput): Reply {
  return complete(toReply(body), status, headers)
}

/** Creates an HTML reply. The markup is sent as it is, so it must already be escaped. */
export function html(
  markup: string | { toString(): string },
  status?: number,
  headers?: HeadersInput,
): Reply {
  if (markup === undefined || markup === null || isPromise(markup)) {
    throw invalid(`html() needs markup, not ${isPromise(markup) ? 'a promise; await it' : markup}.`)
  }
  if (Array.isArray(markup) && 'raw' in markup && status !== undefined) {
    throw invalid(
      'html() is not a template tag, and escapes nothing. Render a view, or pass it a string of safe markup.',
    )
  }
  return complete(new Reply(String(markup), HTML), status, headers)
}

/**
 * Creates a JSON reply from any value, strings, numbers and null included.
 *
 * @example
 * ```ts
 * import { createRouter, json } from '@dispatchkit/router'
 *
 * createRouter().post('/notes', () => json({ id: 7 }, 201, { location: '/notes/7' }))
 * ```
 */
export function json(value: unknown, status?: number, headers?: HeadersInput): Reply {
  return complete(jsonReply(value), status, headers)
}

/** Creates a script that calls `callback` with the value, or plain JSON without one. An invalid name is a 400. */
export function jsonp(value: unknown, callback: string | null | undefined): Reply {
  if (callback === null || callback === undefined || callback === '') return json(value)
  if (callback.length > 128 || !CALLBACK.test(callback)) {
    throw requestError(
      400,
      'ROUTER_BAD_CALLBACK',
      'The JSONP callback must be a name such as "show" or "app.show".',
    )
  }
  const reply = new Reply(jsonpBody(callback, toJson(value)), 'text/javascript; charset=utf-8')
  reply.jsonValue = value
  reply.headers.set('x-content-type-options', 'nosniff')
  return reply
}

/**
 * Creates a redirect, to return or to throw. The status is 302 by default; use 303 after a form.
 * Characters that a URL cannot hold are percent-encoded, and existing escapes are kept.
 *
 * @example
 * ```ts
 * import { createRouter, redirect } from '@dispatchkit/router'
 *
 * createRouter().post('/notes', () => redirect('/notes', 303))
 * ```
 */
export function redirect(location: string | URL, status = 302, headers?: HeadersInput): Reply {
  if (!REDIRECTS.includes(status)) {
    throw invalid(`A redirect's status is one of ${REDIRECTS.join(', ')}, not ${show(status)}.`)
  }
  if (typeof location !== 'string' && !(location instanceof URL)) {
    throw invalid(`redirect() needs a string or a URL, not ${show(location)}.`)
  }
  const reply = complete(new Reply(null), status, headers)
  reply.headers.set('location', wellFormed(String(location)).replace(NOT_URL_TEXT, encodeURIComponent))
  return reply
}

/** Returns a copy of the reply that no browser or proxy will store. */
export function noCache(reply: Result): Reply {
  return response(reply, undefined, {
    'cache-control': 'no-store, no-cache, must-revalidate',
    pragma: 'no-cache',
    expires: '0',
  })
}
