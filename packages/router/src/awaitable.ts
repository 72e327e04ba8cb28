/** A value or a promise of it. The pipeline stays synchronous for as long as the app's own functions do. */
export type Awaitable<T> = T | Promise<T>

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
}

/** Unlike `instanceof`, this also knows the promises of another realm, such as those of Node's own modules under Jest. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return isThenable(value) && typeof (value as Promise<unknown>).catch === 'function'
}

/** Calls `next` with the value: synchronously, unless the value is a promise. */
export function andThen<T, U>(value: T | PromiseLike<T>, next: (value: T) => Awaitable<U>): Awaitable<U> {
  return isThenable(value) ? Promise.resolve(value as PromiseLike<T>).then(next) : next(value as T)
}

/** Runs `action`, and passes a throw or a rejection to `onError`. */
export function attempt<T>(
  action: () => Awaitable<T>,
  onError: (error: unknown) => Awaitable<T>,
): Awaitable<T> {
  let result: Awaitable<T>
  try {
    result = action()
  } catch (error) {
    return onError(error)
  }
  return isPromise(result) ? result.catch(onError) : result
}

/** Keeps a promise that is awaited late, or never, from ending the process if it rejects meanwhile. */
export function suppressUnhandledRejection<T>(promise: Promise<T>): Promise<T> {
  promise.catch(ignore)
  return promise
}

/** `suppressUnhandledRejection(source.then(next))` for a synchronous `next`, with no second promise unless it does fail. */
export function thenSuppressed<T, U>(source: Promise<T>, next: (value: T) => U): Promise<U> {
  const fail = (error: unknown): never => {
    suppressUnhandledRejection(result)
    throw error
  }
  const result: Promise<U> = source.then((value) => {
    try {
      return next(value)
    } catch (error) {
      return fail(error)
    }
  }, fail)
  return result
}

export function ignore(): void {}
