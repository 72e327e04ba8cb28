// These symbols are registered, because a bundle may bring its own copy of this package. Their keys never change.

/** Keys the app's components on each of its contexts. */
export const COMPONENTS = Symbol.for('dispatchkit.parts')

/** Keys the method with which a service handles a request. */
export const HANDLE_REQUEST = Symbol.for('dispatchkit.service')

/** Keys, on each context, the store that the router's `rateLimit` uses by default. */
export const RATE_LIMIT_STORE = Symbol.for('dispatchkit.rate-limit-store')

/** Marks bytes that never change, so that a busy server can write them later in its turn without a copy. */
export const CONSTANT_BYTES = Symbol.for('dispatchkit.constant-bytes')
