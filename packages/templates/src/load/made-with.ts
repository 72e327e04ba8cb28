const MADE_WITH = Symbol.for('dispatchkit.views')

/** Records the options that `views` were made with, so that the dispatcher can make them again with its helpers. */
export function madeWith<T extends object>(views: T, options: object): T {
  return Object.defineProperty(views, MADE_WITH, { value: options })
}
