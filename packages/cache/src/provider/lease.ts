import type { CacheError } from '../input/errors.js'
import { type Entry, NONE, toStoredEntry } from '../values/entry.js'
import { isDenied } from './access-denied.js'
import type { Failure, Lease, LeaseRequest } from './backend.js'
import type { Records } from './records.js'
import type { Claim } from './store-access.js'
import type { KeyedWriteQueue } from './write-queue.js'

/** What a lease needs from its provider. */
export interface LeaseHost<Value> {
  readonly records: Records<Value>
  readonly queue: KeyedWriteQueue
  readonly byReference: boolean
  /** Writes unconditionally, with tag versions that were read earlier. */
  write(entry: Entry | undefined, versions: readonly string[]): Promise<Failure>
  /** Called when the store does not permit the swap that a lease needs. */
  onDenied(error: CacheError): void
  /** Reports an error, and returns it as a CacheError. */
  failed(error: unknown): CacheError
}

/** Takes a lease in one store, in one round trip. Rejects if the store fails. */
export async function takeLease<Value>(
  host: LeaseHost<Value>,
  request: LeaseRequest,
  shared: boolean,
): Promise<Lease> {
  const { records } = host
  // The versions are read before the load, so that an invalidation during it counts, whichever process makes it.
  const [claim, versions] = await Promise.all([
    shared ? claimIfPermitted(host, request.id) : undefined,
    readVersions(records, request),
  ])
  if (claim !== undefined) return new SharedLease(host, request, versions, claim)
  // With no claim, only this process's own writes count, and those cancel the load.
  return {
    guarded: false,
    replacesEntry: false,
    commit: async (entry) => (await host.write(entry, versions)) ?? true,
    release: async () => true,
    renew: () => readVersions(records, request).catch(host.failed),
  }
}

/** An ACL may allow plain reads and writes, but no scripts. Only a strict cache must then go without storing. */
function claimIfPermitted<Value>(
  { records, onDenied }: LeaseHost<Value>,
  id: string,
): Promise<Claim<Value> | undefined> {
  return records.claimForLoad(id).catch((error: CacheError) => {
    if (!isDenied(error) || records.access.isFenced(id)) throw error
    return void onDenied(error)
  })
}

/**
 * A lease in a store that other processes write to. The key holds a value that is never written twice: a lease
 * record, or the entry that the load is to replace. Every set, delete and clear removes that value, so a
 * compare-and-swap against it succeeds only if there has been none. It is also safe if it arrives late.
 */
class SharedLease<Value> implements Lease {
  readonly guarded = true
  readonly #host: LeaseHost<Value>
  readonly #request: LeaseRequest
  readonly #versions: readonly string[]
  readonly #claim: Claim<Value>

  constructor(
    host: LeaseHost<Value>,
    request: LeaseRequest,
    versions: readonly string[],
    claim: Claim<Value>,
  ) {
    this.#host = host
    this.#request = request
    this.#versions = versions
    this.#claim = claim
  }

  get replacesEntry(): boolean {
    return !this.#host.records.access.isLease(this.#claim.value)
  }

  commit(entry: Entry | undefined): Promise<boolean | CacheError> {
    const { queue, failed } = this.#host
    return queue.run([this.#request.id], () => this.#replace(entry).catch(failed))
  }

  async release(): Promise<boolean> {
    const { records, failed } = this.#host
    try {
      // A lease that another load created stays, or that load could not store its value.
      if (this.#claim.created) return await this.#replace(undefined)
      return await this.#stands(records.access.fetch([this.#request.id]).then(([held]) => held))
    } catch (error) {
      failed(error)
      return false
    }
  }

  renew(): Promise<unknown> {
    const { records, failed } = this.#host
    const renewal = this.replacesEntry
      ? undefined
      : records.access.renewLease(this.#request.id, this.#claim.value)
    return Promise.all([renewal, readVersions(records, this.#request)]).catch(failed)
  }

  async #replace(entry: Entry | undefined): Promise<boolean> {
    const { records, byReference } = this.#host
    const { id } = this.#request
    const stored = entry && toStoredEntry(entry, this.#versions, byReference)
    try {
      const value = stored && records.access.codec.encode(stored)
      return await this.#stands(records.access.swap(id, this.#claim.value, value, entry?.expires ?? 0))
    } catch (error) {
      if (entry === undefined || (error as CacheError).code !== 'WRITE_REFUSED') throw error
      // The entry that a refused value was to replace is outdated all the same.
      if (await this.#replace(undefined)) throw error
      // memcached drops the lease when it refuses a large value, so the refusal is reported here too.
      this.#host.failed(error)
      return false
    }
  }

  /**
   * Whether the key held the claimed value, and the tags are unchanged. An entry with an invalidated tag is a miss
   * in this store anyway, but a manager must not copy it to a tier. Both requests share a round trip.
   */
  async #stands(holding: Promise<Value | undefined>): Promise<boolean> {
    const { records } = this.#host
    const { id, tags } = this.#request
    const [held, tagged] = await Promise.all([
      holding,
      tags.length > 0 ? records.tagsAreCurrent([id], [{ tags, versions: this.#versions }]) : undefined,
    ])
    return records.access.codec.same(held, this.#claim.value) && tagged?.[0] !== false
  }
}

async function readVersions<Value>(
  records: Records<Value>,
  request: LeaseRequest,
): Promise<readonly string[]> {
  const { id, tags } = request
  return tags.length === 0 ? NONE : records.versions(id, tags, request.tagsExpire())
}
