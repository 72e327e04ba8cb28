import { isHttpError, isReply, type Reply } from '@dispatchkit/router'

/**
 * Returns the answer that a listener or a service's `setup` gave, or `undefined` for any other result.
 * Either may be a guard, so each form in which a hook can deny a request counts. An HttpError is thrown.
 */
export function earlyReplyOf(result: unknown): Reply | Response | undefined {
  if (isHttpError(result)) throw result
  return isReply(result) || isOwnResponse(result) ? result : undefined
}

/** A Response that was made here. One with a URL is the result of a `fetch` that was returned by accident. */
function isOwnResponse(value: unknown): value is Response {
  return (
    typeof value === 'object' &&
    value !== null &&
    'bodyUsed' in value &&
    'status' in value &&
    (value as Response).url === ''
  )
}
