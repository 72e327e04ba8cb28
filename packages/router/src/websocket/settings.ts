import { invalid, show } from '../errors.js'
import { checkFunctions, checkOptions, toList } from '../options.js'
import { parseSize, parseTimeout } from '../units.js'
import type { WebSocketOptions } from './types.js'

/** The options of `websocket()`, checked and with their defaults. */
export interface Settings {
  allowsOrigin(origin: string): boolean
  protocols: readonly string[]
  maxMessageSize: number
  maxBuffered: number
  /** In milliseconds. */
  heartbeat: number | undefined
}

export const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/
/** ws keeps its limit in 32 bits, and takes zero for no limit. */
const MAX_MESSAGE_SIZE = 2 ** 31 - 1

export function parseOptions(options: WebSocketOptions): Settings {
  checkOptions('websocket()', options, ['origin', 'protocols', 'maxMessageSize', 'maxBuffered', 'heartbeat'])
  const {
    origin = [],
    protocols = [],
    maxMessageSize = '1mb',
    maxBuffered = '8mb',
    heartbeat = '30s',
  } = options
  if (!Array.isArray(protocols) || !protocols.every((name) => typeof name === 'string' && TOKEN.test(name))) {
    throw invalid("protocols is a list of names with no spaces, such as ['chat.v1'].")
  }
  const interval = heartbeat === false ? undefined : parseTimeout('heartbeat', heartbeat)
  if (interval === 0) throw invalid('heartbeat must be longer than zero. To send no pings, give false.')
  return {
    allowsOrigin: originTest(origin),
    protocols,
    maxMessageSize: Math.max(1, Math.min(parseSize('maxMessageSize', maxMessageSize), MAX_MESSAGE_SIZE)),
    maxBuffered: parseSize('maxBuffered', maxBuffered),
    heartbeat: interval,
  }
}

/** Accepts an instance of a class too, whatever other members it has. */
export function checkHandlers(handlers: object): void {
  const names = ['open', 'message', 'close']
  const isLiteral = Object.getPrototypeOf(Object.getPrototypeOf(handlers ?? {}) ?? {}) === null
  const usage = 'Call websocket({ open, message, close }, options).'
  if (typeof handlers !== 'object' || handlers === null)
    throw invalid(`websocket() needs an object of handlers, not ${show(handlers)}. ${usage}`)
  const unknown = isLiteral ? Object.keys(handlers).find((name) => !names.includes(name)) : undefined
  if (unknown !== undefined) throw invalid(`websocket() has no handler ${show(unknown)}. ${usage}`)
  for (const name of names) {
    const handler = (handlers as Record<string, unknown>)[name]
    if (handler !== undefined) checkFunctions(`The ${name} handler of websocket()`, [handler])
  }
}

function originTest(setting: NonNullable<WebSocketOptions['origin']>): Settings['allowsOrigin'] {
  // Only `true` allows, since the promise of an async function would pass for a yes.
  if (typeof setting === 'function') return (origin) => setting(origin) === true
  if (toList(setting).includes('*')) return () => true
  const origins = toList(setting).map((text) => {
    const url = URL.canParse(text) ? new URL(text) : undefined
    if (url?.host && !url.host.includes('*') && url.pathname.length <= 1)
      return `${url.protocol}//${url.host}`
    throw invalid(`origin takes a scheme and a host, as in https://example.com, not ${show(text)}.`)
  })
  return (origin) => origins.includes(origin.toLowerCase())
}
