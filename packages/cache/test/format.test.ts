import { readdirSync, readFileSync } from 'node:fs'
import { tempFolder } from '@dispatchkit/test-support'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { createProvider, filesystem, manager } from '../src/index.js'
import { BYTES } from '../src/provider/create-provider.js'
import { NO_DEADLINES } from '../src/provider/provider.js'
import { RestartGuard } from '../src/provider/restart-guard.js'
import { StoreBackend } from '../src/provider/store-backend.js'
import { Ring } from '../src/stores/memcached/ring.js'
import { decodeEntry, encodeEntry } from '../src/values/format.js'
import { open, switchable } from './support/caches.js'
import { mapStore } from './support/map-store.js'

/** Written by version 1 of the format. Later releases must still read it, so it is never regenerated. */
const FIXTURE: { records: Record<string, string>; files: Record<string, string>; servers: string } =
  JSON.parse(readFileSync(new URL('fixtures/format-1.json', import.meta.url), 'utf8'))
const WRITTEN_AT = Date.UTC(2026, 0, 1)
const VALUES = new Map<string, unknown>([
  ['plain', { title: 'Zażółć', list: [1, null, true] }],
  [
    'typed',
    {
      ...{
        date: new Date(WRITTEN_AT),
        map: new Map([[1n, new Set([Number.NaN])]]),
        zero: -0,
        gone: undefined,
      },
      ...{
        buffer: Buffer.from('ab'),
        bytes: Uint8Array.of(1, 2),
        bare: Object.assign(Object.create(null), { a: [] }),
      },
    },
  ],
  ['k'.repeat(200), 'long key'],
])
const decoded = (records: Record<string, string>) =>
  Object.entries(records).map(([key, hex]) => [key, Buffer.from(hex, 'hex')] as const)

afterEach(() => vi.useRealTimers())

it.each(['records', 'files'] as const)(
  'reads the %s of format 1, with their expiry and tags',
  async (kind) => {
    vi.useFakeTimers({ toFake: ['Date'], now: WRITTEN_AT })
    const store = switchable()
    for (const [key, bytes] of decoded(FIXTURE.records)) store.map.set(key, bytes)
    const provider =
      kind === 'records'
        ? store.provider
        : filesystem({ folder: tempFolder(Object.fromEntries(decoded(FIXTURE.files))) })
    const cache = open(provider, { prefix: 'my shop' })
    expect(await cache.getMultiple(VALUES.keys())).toStrictEqual(VALUES)
    const pages = cache.namespace('pages')
    expect(await pages.get('home')).toBe('<p>')
    vi.setSystemTime(WRITTEN_AT + 60_000)
    expect(await pages.get('home')).toBeUndefined()
    expect(await pages.remember('home', () => new Promise(() => {}), { stale: '1h', tags: ['posts'] })).toBe(
      '<p>',
    )
    await cache.invalidateTags(['posts'])
    expect(await pages.remember('home', () => 'new', { stale: '1h' })).toBe('new')
  },
)

it('writes the same bytes today', () => {
  for (const [, bytes] of decoded(FIXTURE.records))
    expect(encodeEntry(decodeEntry(bytes) as never)).toEqual(bytes)
})

it('writes the same file names today', async () => {
  const folder = tempFolder()
  await open(filesystem({ folder, driver: 'ghost' }), { prefix: 'my shop' }).setMultiple(VALUES)
  const written = readdirSync(folder, { recursive: true })
    .map(String)
    .filter((path) => path.includes('.'))
  expect(written).toHaveLength(6)
  expect(Object.keys(FIXTURE.files)).toEqual(expect.arrayContaining(written))
})

it('sends each key to the same memcached server today', () => {
  const ring = new Ring([...'abc'].map((node) => ({ name: `${node}:1`, weight: 1, node })))
  expect(Array.from({ length: 40 }, (_, index) => ring.nodeFor(`dk:GLOBAL:${index}`)).join('')).toBe(
    FIXTURE.servers,
  )
})

describe('the records of leases and of strict caches', () => {
  const { lease, copy, marker } = JSON.parse(
    readFileSync(new URL('fixtures/consistency-1.json', import.meta.url), 'utf8'),
  )

  it('a lease is a miss, which a load joins and replaces', async () => {
    const store = switchable()
    const bytes = Buffer.from(lease, 'hex')
    store.map.set('dk:GLOBAL:a', bytes)
    const cache = open(store.provider)
    expect(await cache.get('a')).toBeUndefined()
    expect(await cache.remember('a', () => store.map.get('dk:GLOBAL:a').equals(bytes))).toBe(true)
    expect(await cache.get('a')).toBe(true)
    const written = await cache.remember('b', () => store.map.get('dk:GLOBAL:b').toString('latin1'))
    expect([written[0], written.length]).toEqual([bytes.toString('latin1', 0, 1), bytes.length])
  })

  it("a copy is served from a tier until it expires, and shows its value's lifetime", async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: WRITTEN_AT })
    const [authority, fallback] = [switchable({ retryAfter: '1h' }), switchable()]
    fallback.map.set('dk:GLOBAL:a', Buffer.from(copy, 'hex'))
    authority.down = true
    const cache = open(manager({ providers: [authority.provider, fallback.provider] }), {
      consistency: 'strict',
    })
    expect([await cache.get('a'), await cache.ttl('a')]).toEqual(['copied', 3600])
    vi.setSystemTime(WRITTEN_AT + 5000)
    expect(await cache.get('a')).toBeUndefined()
  })

  it.each([
    ['a:11211*1,b:11211*2', 1],
    ['a:11211*1', undefined],
  ])('a marker vouches for the servers that it names, and no others: %s', async (identity, expected) => {
    const store = mapStore()
    await open(createProvider(store)).set('a', 1)
    store.map.set('dk:@meta:servers', Buffer.from(marker, 'hex'))
    const settings = { ...NO_DEADLINES, label: 'map', guard: new RestartGuard(identity, Infinity) }
    expect(await open(new StoreBackend(store, BYTES, settings), { consistency: 'strict' }).get('a')).toBe(
      expected,
    )
  })
})
