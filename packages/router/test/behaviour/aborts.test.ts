import { once } from 'node:events'
import { Readable } from 'node:stream'
import { waitFor } from '@dispatchkit/test-support'
import { describe, expect, it } from 'vitest'
import type { Context } from '../../src/index.js'
import { watchSpool } from '../support/leftovers.js'
import { MULTIPART_TYPE, multipart, post, quietRouter, summary, transports } from '../support/wire.js'

describe.each(transports)('a client that leaves, over $name', ({ open }) => {
  it('aborts a waiting handler, and frees the stream that it returns too late', async () => {
    const { router, logged } = quietRouter()
    const source = new Readable({ read() {} })
    const client = new AbortController()
    router
      .get('/next', () => 'served')
      .get('/', async (c) => {
        const aborted = once(c.signal, 'abort')
        client.abort()
        await aborted
        return source
      })
    const send = await open(router)
    await expect(summary(send('/', { signal: client.signal }))).rejects.toThrow()
    await waitFor('the stream to be freed', () => source.destroyed)
    expect([await summary(send('/next')), logged]).toEqual(['200 served', []])
  })

  it.each<[string, (c: Context) => Promise<unknown>]>([
    ['text', (c) => c.text()],
    ['uploads', (c) => c.uploads()],
    ['bodyFile', (c) => c.bodyFile()],
    ['stream', (c) => new Response(c.stream()).text()],
  ])('fails c.%s() in the middle of the body, and leaves no file', async (_name, read) => {
    const leftovers = watchSpool()
    const { router, logged } = quietRouter()
    const reads: Promise<unknown>[] = []
    const send = await open(router.post('/', async (c) => [await reads[reads.push(read(c)) - 1]]))
    const client = new AbortController()
    const body = new ReadableStream({
      start(controller) {
        controller.enqueue(multipart(['name=f; filename=a', 'x'.repeat(9000)]).subarray(0, 5000))
        client.signal.addEventListener('abort', () => controller.error(client.signal.reason))
      },
    })
    send('/', { ...post(MULTIPART_TYPE, body), signal: client.signal }).catch(() => {})
    await waitFor('the read to begin', () => reads.length === 1)
    client.abort()
    await expect(reads[0]).rejects.toMatchObject({ code: 'ROUTER_BODY_ABORTED' })
    await waitFor('the files to go', () => leftovers().length === 0)
    expect(logged).toEqual([])
  })
})
