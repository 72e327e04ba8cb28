import { isIP } from 'node:net'

const NAMED_RANGES = new Map([
  ['loopback', ['127.0.0.0/8', '::1']],
  ['linklocal', ['169.254.0.0/16', 'fe80::/10']],
  ['uniquelocal', ['10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16', 'fc00::/7']],
])
/** The groups that start an IPv4-mapped IPv6 address. */
const MAPPED = [0, 0, 0, 0, 0, 0xffff]
const GROUP_BITS = 16

/** An address as groups of 16 bits: two for IPv4, and eight for IPv6. */
type Groups = number[]

interface Subnet {
  groups: Groups
  bits: number
}

/**
 * Returns a test of whether an address is in any of `ranges`: addresses, subnets or the names above. Node's BlockList
 * is not used, since it finds every IPv4 address in an IPv6 subnet as wide as ::/1.
 */
export function compileRanges(ranges: readonly string[]): (address: string) => boolean {
  const subnets = ranges.flatMap((range) => NAMED_RANGES.get(range) ?? range).map(parseSubnet)
  return (address) => {
    if (isIP(address) === 0) return false
    const all = groupsOf(address)
    const groups = isMapped(all) ? all.slice(MAPPED.length) : all
    return subnets.some((subnet) => contains(subnet, groups))
  }
}

function contains({ groups: network, bits }: Subnet, groups: Groups): boolean {
  if (network.length !== groups.length) return false
  for (let index = 0, left = bits; left > 0; index++, left -= GROUP_BITS) {
    const difference = (network[index] as number) ^ (groups[index] as number)
    if (difference >> Math.max(0, GROUP_BITS - left) !== 0) return false
  }
  return true
}

/** Parses `address`, `address/bits` or `address/netmask`. */
function parseSubnet(range: string): Subnet {
  const [address = '', size, ...rest] = range.split('/')
  const groups = groupsOf(standardForm(address))
  const width = groups.length * GROUP_BITS
  const bits = size === undefined ? width : /^\d+$/.test(size) ? Number(size) : maskLength(size, width)
  if (rest.length > 0 || !(bits > 0 && bits <= width)) throw new TypeError(`Invalid subnet: ${range}`)
  const mappedBits = MAPPED.length * GROUP_BITS
  return isMapped(groups) && bits >= mappedBits
    ? { groups: groups.slice(MAPPED.length), bits: bits - mappedBits }
    : { groups, bits }
}

/** Counts the leading ones of an IPv4 netmask. Returns 0 for anything else. */
function maskLength(mask: string, width: number): number {
  if (width !== 32 || isIP(mask) !== 4) return 0
  const digits = groupsOf(mask).map((group) => group.toString(2).padStart(GROUP_BITS, '0'))
  return /^(1*)0*$/.exec(digits.join(''))?.[1]?.length ?? 0
}

/** Also accepts the short, octal and hexadecimal spellings of IPv4, such as 127.1, which a URL's host may have. */
function standardForm(address: string): string {
  if (isIP(address) !== 0) return address
  const host = /^\d[\da-fx.]*$/i.test(address) ? new URL(`http://${address}`).hostname : ''
  if (isIP(host) === 0) throw new TypeError(`Invalid IP address: ${address}`)
  return host
}

/** `address` must be valid. */
function groupsOf(address: string): Groups {
  if (!address.includes(':')) {
    const [a, b, c, d] = address.split('.')
    return [(Number(a) << 8) | Number(b), (Number(c) << 8) | Number(d)]
  }
  const [head = [], tail = []] = address
    .replace(/%.*/, '')
    .split('::')
    .map((half) => (half === '' ? [] : half.split(':').flatMap(parseGroup)))
  return [...head, ...Array<number>(8 - head.length - tail.length).fill(0), ...tail]
}

function parseGroup(text: string): number | Groups {
  return text.includes('.') ? groupsOf(text) : Number.parseInt(text, 16)
}

function isMapped(groups: Groups): boolean {
  return groups.length === 8 && MAPPED.every((group, index) => groups[index] === group)
}
