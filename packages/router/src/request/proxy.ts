import { isIP } from 'node:net'
import { invalid, show } from '../errors.js'
import type { Incoming } from '../incoming.js'
import { toList } from '../options.js'
import { compileRanges } from './address-ranges.js'

/** Addresses, CIDR ranges or `loopback`, `linklocal` and `uniquelocal`; or the number of proxies in front. */
export type TrustProxy = string | readonly string[] | number | false

/** Whether the peer at `address`, `hop` steps away from this server, is one of the app's own proxies. */
export type TrustPredicate = (address: string | undefined, hop: number) => boolean

/** The client's IP address, and how many trusted proxies passed it on. */
export interface ClientAddress {
  ip: string | undefined
  hops: number
}

export function compileTrust(setting: TrustProxy | undefined): TrustPredicate | undefined {
  if (setting === undefined || setting === false) return undefined
  // A number from an environment variable is text. It would otherwise be read as an address, such as 0.0.0.1.
  if (typeof setting === 'string' && /^\s*\d{1,2}\s*$/.test(setting)) return compileTrust(Number(setting))
  if (typeof setting === 'number' && Number.isInteger(setting) && setting >= 0)
    return (_, hop) => hop < setting
  try {
    const ranges = toList(setting as string | string[]).flatMap((entry) => entry.trim().split(/\s*,\s*/))
    const trusts = compileRanges(ranges)
    return (address) => address !== undefined && trusts(address)
  } catch (cause) {
    const wanted = "the proxies' addresses or ranges, such as ['10.0.0.0/8', 'loopback'], or their number"
    throw invalid(`trustProxy takes ${wanted}, not ${toList<unknown>(setting).map(show).join(', ')}.`, cause)
  }
}

/** Walks X-Forwarded-For from the right, and stops at the first address that a client could have written. */
export function findClient(incoming: Incoming, trust: TrustPredicate | undefined): ClientAddress {
  let ip = incoming.address && bareAddress(incoming.address)
  let hops = 0
  if (trust === undefined) return { ip, hops }
  const forwarded = incoming.header('x-forwarded-for')?.split(',') ?? []
  // The peer of a unix socket is on this machine, so it is trusted wherever the loopback address is.
  let peer = ip ?? (incoming.overUnixSocket ? '127.0.0.1' : undefined)
  while (trust(peer, hops)) {
    hops++
    const next = bareAddress(forwarded.pop()?.trim() ?? '')
    if (isIP(next) === 0) break
    ip = next
    peer = next
  }
  return { ip, hops }
}

/** What the outermost trusted proxy put in a forwarded header, whether proxies append to it or replace it. */
export function forwardedValue(incoming: Incoming, name: string, hops: number): string | undefined {
  if (hops === 0) return undefined
  const values = incoming.header(name)?.split(',') ?? []
  return values[Math.max(0, values.length - hops)]?.trim() || undefined
}

/** Drops a port, and the IPv6 wrapping that a dual-stack socket puts around an IPv4 address. */
function bareAddress(address: string): string {
  if (!address.includes(':')) return address
  const found = /^(?:::ffff:)?(\d+\.\d+\.\d+\.\d+)(?::\d+)?$|^\[(.+)\](?::\d+)?$/i.exec(address)
  return found?.[1] ?? found?.[2] ?? address
}
