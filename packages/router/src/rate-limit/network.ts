/** The first six groups of IPv6 addresses that stand for an IPv4 address: mapped ones, and those of NAT64. */
const IPV4_PREFIXES = ['0,0,0,0,0,65535', '100,65435,0,0,0,0']

/**
 * Returns the key for an address: an IPv4 address itself, or the network of an IPv6 address, since one subscriber
 * has a whole network to choose from. It has no colon, which a cache with `strictKeys` would refuse.
 */
export function networkOf(ip: string, prefixLength: number): string {
  if (!ip.includes(':')) return ip
  const groups = parseIpv6(ip)
  if (IPV4_PREFIXES.includes(groups.slice(0, 6).join())) {
    return groups
      .slice(6)
      .flatMap((group) => [group >> 8, group & 0xff])
      .join('.')
  }
  return groups
    .slice(0, Math.ceil(prefixLength / 16))
    .map((group, at) => (group & (0xffff << Math.max(0, 16 * (at + 1) - prefixLength))).toString(16))
    .join('-')
}

/** Returns the eight 16-bit groups. A zone, as in `fe80::1%eth0`, is dropped. */
function parseIpv6(ip: string): number[] {
  const [head = [], tail = []] = ip.replace(/%.*/, '').split('::').map(parseGroups)
  return [...head, ...Array<number>(Math.max(0, 8 - head.length - tail.length)).fill(0), ...tail]
}

function parseGroups(text: string): number[] {
  if (text === '') return []
  return text.split(':').flatMap((group) => {
    if (!group.includes('.')) return Number.parseInt(group, 16)
    const [a = 0, b = 0, c = 0, d = 0] = group.split('.').map(Number)
    return [(a << 8) | b, (c << 8) | d]
  })
}
