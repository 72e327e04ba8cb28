import { expect, it } from 'vitest'
import { CacheError } from './errors.js'

it('is an instance of a subclass only if it was made by one', () => {
  class QuotaError extends CacheError {}
  const [plain, quota] = [new CacheError('TIMEOUT', 'slow'), new QuotaError('TIMEOUT', 'slow')]
  expect([plain instanceof QuotaError, quota instanceof QuotaError]).toEqual([false, true])
  expect([plain, quota, new Error(), null].map((each) => each instanceof CacheError)).toEqual([
    true,
    true,
    false,
    false,
  ])
})

it('recognises an error from another copy of the package', () => {
  const foreign = Object.assign(new Error(), { [Symbol.for('dispatchkit.cache.error')]: true })
  expect(foreign).toBeInstanceOf(CacheError)
})
