import { type Limits, maxBodySize } from '../body/limits.js'
import type { NodeIncoming } from './node-incoming.js'

/** Drained however low the route's limits are, so that a body somewhat past them still gets its 413. */
const MIN_DRAINED_BYTES = 4 * 2 ** 20
const IDLE_TIMEOUT = 5000
const DEADLINE = 60_000

/** How long a client that is still sending gets to notice the reply before it is cut off, in milliseconds. */
export const LINGER = 1000

/**
 * Reads and discards the rest of a body that the app did not want. Browsers and many other clients send the whole
 * body before they look at the reply, and closing the connection under them would wipe that reply out.
 * Resolves to true if the body ended or the client left, and to false if it is too large or too slow to wait for.
 */
export function drain(incoming: NodeIncoming, limits: Limits): Promise<boolean> {
  const { request, transport, length } = incoming
  if (request.readableEnded || transport.destroyed) return Promise.resolve(true)
  const budget = Math.max(maxBodySize(limits), MIN_DRAINED_BYTES)
  let left = length > budget && length !== Infinity ? 0 : budget
  return new Promise((resolve) => {
    const settle = (ended: boolean): void => {
      clearTimeout(idle)
      clearTimeout(deadline)
      transport.off('close', onEnd)
      left = -1
      resolve(ended)
    }
    const onEnd = (): void => settle(true)
    const discard = (): void => {
      while (left >= 0) {
        const chunk: Buffer | null = request.read()
        if (chunk === null) return
        left -= chunk.length
        if (left < 0) settle(false)
        else idle.refresh()
      }
    }
    const idle = setTimeout(settle, IDLE_TIMEOUT, false)
    const deadline = setTimeout(settle, DEADLINE, false)
    transport.on('close', onEnd)
    // The `readable` listener stays after giving up, since it keeps Node from reading on without a bound.
    request.once('end', onEnd).on('readable', discard)
    discard()
  })
}
