import { types } from 'node:util'
import { type Reply, response } from '@dispatchkit/router'
import type { EventRoute, RequestEvent, StartEvent } from '../contracts/app.js'
import { earlyReplyOf } from '../contracts/early-reply.js'
import type { Listeners } from './listeners.js'

type AnyEvent = StartEvent | RequestEvent
type Writable<T> = { -readonly [Key in keyof T]: T[Key] }

const READ_ONLY_EVENTS = new Set(['dispatcher.request.#', 'dispatcher.serviceroute.#'])

/**
 * Passes one event to the listeners of each name in turn. `names` is read lazily, so that a later name can
 * depend on what earlier listeners did.
 */
export async function emit(
  listeners: Listeners,
  names: Iterable<string>,
  event: Writable<AnyEvent>,
): Promise<void> {
  for (const name of names) {
    for (const listener of listeners.of(name)) {
      event.name = name
      if (READ_ONLY_EVENTS.has(name)) await listener.call(copyOf(event as RequestEvent))
      else replace(event, event.reply, await listener.call(event))
    }
  }
}

function replace(event: Writable<AnyEvent>, before: unknown, result: unknown): void {
  if (event.context === undefined) {
    if (types.isMap(result)) event.table = result as typeof event.table
    return
  }
  const reply = earlyReplyOf(result)
  if (reply !== undefined) event.reply = reply as Reply
  else if (event.route !== undefined && isRoute(result)) event.route = result
  // A listener may hand one Reply to every request, and the next listener may change it.
  if (event.reply !== undefined && event.reply !== before) event.reply = response(event.reply)
}

function isRoute(value: unknown): value is EventRoute {
  const route = value as Partial<EventRoute> | null | undefined
  return typeof route?.target === 'function' && typeof route.pattern === 'string'
}

function copyOf(event: RequestEvent): RequestEvent {
  return { ...event, route: event.route && { ...event.route }, reply: event.reply && response(event.reply) }
}
