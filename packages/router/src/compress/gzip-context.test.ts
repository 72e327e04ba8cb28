import { randomBytes } from 'node:crypto'
import * as zlib from 'node:zlib'
import { expect, it, vi } from 'vitest'
import { createGzipSync } from './gzip-context.js'

const MAX_BYTES = 32 * 1024
const bodies = [
  Buffer.from('<li>secret</li>'.repeat(2000)),
  randomBytes(MAX_BYTES),
  Buffer.alloc(0),
  Buffer.from('<li>public</li>'.repeat(90)).subarray(7),
]

it.each([1, 6, 9])('compresses each body alone in one context, at level %i', (level) => {
  const gzipSync = vi.fn(zlib.gzipSync)
  const compress = createGzipSync({ ...zlib, gzipSync }, level, MAX_BYTES)
  gzipSync.mockClear()
  const compressed = bodies.map((body) => compress(body))
  expect(compressed.map((bytes, at) => zlib.gunzipSync(bytes).equals(bodies[at]))).not.toContain(false)
  expect(gzipSync).not.toHaveBeenCalled()
})

it.each([
  ['are gone', {}],
  ['give another result', { _handle: { reset() {}, writeSync() {} }, _writeState: [0] }],
])("uses Node's gzipSync if the internals %s", (_, stream) => {
  const compress = createGzipSync({ ...zlib, createGzip: () => stream }, 6, MAX_BYTES)
  expect(zlib.gunzipSync(compress(bodies[0])).equals(bodies[0])).toBe(true)
})
