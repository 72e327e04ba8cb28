import { readFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { sessionStore } from '../src/express-session.js'
import { keyvStore } from '../src/keyv.js'
import { open, switchable } from './support/caches.js'

const WRITTEN_AT = Date.UTC(2026, 0, 1)
const HOUR = 3_600_000
/** Keyv's namespace, its key, the text that it stores, and the lifetime. */
const KEYV_ENTRIES = [
  ['users', 'users:7', `{"value":{"name":"Zażółć"},"expires":${WRITTEN_AT + HOUR}}`, HOUR],
  ['a:b', '%{}()/\\@:é', '{"value":"reserved"}', undefined],
  [undefined, '', '{"value":"empty"}', undefined],
] as const
const SESSIONS = {
  dated: { cookie: { originalMaxAge: HOUR, expires: '2026-01-01T01:00:00.000Z', path: '/' }, user: 'Zażółć' },
  undated: { cookie: { originalMaxAge: null, expires: null, path: '/' }, cart: [1, 2] },
}

function openAdapters(records: Record<string, string> = {}) {
  const { map, provider } = switchable()
  for (const [key, hex] of Object.entries(records)) map.set(key, Buffer.from(hex, 'hex'))
  const cache = open(provider, { prefix: 'shop' })
  const store = sessionStore(cache, { Store: class {} })
  return {
    map,
    keyv: (namespace) => Object.assign(keyvStore(cache), { namespace }),
    getSession: promisify(store.get.bind(store)),
    setSession: promisify(store.set.bind(store)),
  }
}

/** Written by version 1 of the layouts. Later releases must still read it, so it is never regenerated. */
const FIXTURE = JSON.parse(readFileSync(new URL('fixtures/adapters-1.json', import.meta.url), 'utf8'))

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: WRITTEN_AT }))
afterEach(() => void vi.useRealTimers())

it("reads Keyv's entries of version 1, with their expiry", async () => {
  const { keyv } = openAdapters(FIXTURE.records)
  const read = () => Promise.all(KEYV_ENTRIES.map(([namespace, key]) => keyv(namespace).get(key)))
  const texts = KEYV_ENTRIES.map(([, , text]) => text)
  expect(await read()).toEqual(texts)
  vi.setSystemTime(WRITTEN_AT + HOUR)
  expect(await read()).toEqual([undefined, ...texts.slice(1)])
})

it('reads the sessions of version 1, with their expiry', async () => {
  const { getSession } = openAdapters(FIXTURE.records)
  const read = () => Promise.all(Object.keys(SESSIONS).map((id) => getSession(id)))
  expect(await read()).toEqual([SESSIONS.dated, SESSIONS.undated])
  vi.setSystemTime(WRITTEN_AT + HOUR)
  expect(await read()).toEqual([null, SESSIONS.undated])
  vi.setSystemTime(WRITTEN_AT + 24 * HOUR)
  expect(await read()).toEqual([null, null])
})

it('writes the keys, lifetimes and values of version 1', async () => {
  const { map, keyv, setSession } = openAdapters()
  for (const [namespace, key, text, ttl] of KEYV_ENTRIES) await keyv(namespace).set(key, text, ttl)
  for (const [id, data] of Object.entries(SESSIONS)) await setSession(id, data)
  // The checksum and the random serial come before offset 12.
  const stable = (records) => new Map([...records].map(([key, bytes]) => [key, bytes.toString('hex', 12)]))
  expect(stable(map)).toEqual(stable(openAdapters(FIXTURE.records).map))
})
