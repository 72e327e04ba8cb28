import { type CacheError, messageOf } from '../input/errors.js'

/** Thrown by a store that works, but does not permit this request. It fails the call, and suspends nothing. */
export class AccessDenied extends Error {
  override readonly name = 'AccessDenied'

  constructor(cause: unknown) {
    super(messageOf(cause), { cause })
  }
}

export function isDenied(failure: CacheError): boolean {
  return failure.cause instanceof AccessDenied
}
