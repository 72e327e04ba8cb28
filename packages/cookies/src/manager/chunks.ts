import type { Cookie } from '../definition/cookie.js'
import { CookieError } from '../errors.js'

// The first chunk keeps the cookie's name and starts with the count, so a left-over chunk is never joined on.
const COUNT_PREFIX = /^~([23])~/
const COUNT_PREFIX_LENGTH = 3

/** The name of a chunk, counted from 0: `cart`, `cart.2`, `cart.3`. */
export function chunkName(name: string, index: number): string {
  return index === 0 ? name : `${name}.${index + 1}`
}

/** An escaped value as the values of the fewest cookies that can hold it. */
export function split({ name, maxSize, chunks }: Cookie, value: string): string[] {
  if (name.length + 1 + value.length <= maxSize) return [value]
  const room = (index: number): number =>
    Math.max(0, maxSize - chunkName(name, index).length - 1 - (index === 0 ? COUNT_PREFIX_LENGTH : 0))
  const parts: string[] = []
  let taken = 0
  while (taken < value.length && parts.length < chunks) {
    const end = taken + room(parts.length)
    parts.push(value.slice(taken, end))
    taken = end
  }
  if (taken >= value.length) return parts.with(0, `~${parts.length}~${parts[0]}`)

  const limit = maxSize * chunks
  const size = chunks === 1 ? name.length + 1 + value.length : limit + value.length - taken
  const advice = chunks < 3 ? 'Store less, allow more chunks, or' : 'Store less, or'
  const message = `Cookie "${name}" needs ${size} bytes, and its limit is ${limit}. ${advice} keep the data on the server.`
  throw Object.assign(new CookieError('COOKIE_TOO_LARGE', message), { size, maxSize: limit })
}

/** Whole values from the values sent under `name`. A value that lacks a chunk is undefined. */
export function join(name: string, valuesOf: (name: string) => string[]): (string | undefined)[] {
  // With one name in several scopes, browsers list the chunks of each in the same order.
  const rest = [valuesOf(chunkName(name, 1)), valuesOf(chunkName(name, 2))]
  return valuesOf(name).map((first) => {
    const count = COUNT_PREFIX.exec(first)?.[1]
    if (count === undefined) return first
    const others = rest.slice(0, Number(count) - 1).map((values) => values.shift())
    return others.includes(undefined) ? undefined : first.slice(COUNT_PREFIX_LENGTH) + others.join('')
  })
}
