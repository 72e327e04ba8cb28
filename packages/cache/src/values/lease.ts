// The lease record, as laid out in docs/cache-format.md. A reader takes it for a miss, since it is not an entry.
const KIND = '\x02'
const LEASE_BYTES = 37

/** Returns a lease record that differs from every other. */
export function createLeaseRecord(): Buffer {
  return Buffer.from(KIND + crypto.randomUUID(), 'latin1')
}

export function isLeaseRecord(bytes: Buffer): boolean {
  return bytes.length === LEASE_BYTES && bytes[0] === KIND.charCodeAt(0)
}
