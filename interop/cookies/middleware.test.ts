import { randomBytes } from 'node:crypto'
import { Readable } from 'node:stream'
import { createCache, filesystem } from '@dispatchkit/cache'
import { createSessions } from '@dispatchkit/cookies/session'
import { tempFolder } from '@dispatchkit/test-support'
import compression from 'compression'
import connect from 'connect'
import { describe, expect, it, onTestFinished } from 'vitest'
import { listen, secret, visitor } from './support.js'

const chunks = Array.from({ length: 30 }, () => randomBytes(20_000).toString('hex'))
const REPLIES = {
  'a whole body': (res) => res.end(chunks.join('')),
  'a stream': (res) => Readable.from(chunks).pipe(res),
}

describe.each(['before', 'after'])('in Connect, with compression %s it', (order) => {
  it.each(Object.entries(REPLIES))('the middleware commits, and passes on %s', async (_, reply) => {
    const store = createCache(filesystem({ folder: tempFolder() }))
    onTestFinished(() => store.close())
    const layers = [compression(), createSessions({ secret, store }).middleware()]
    const app = connect()
    for (const layer of order === 'before' ? layers : layers.reverse()) app.use(layer)
    app.use((req, res) => {
      req.session.set('visits', (req.session.get('visits') ?? 0) + 1)
      reply(res.setHeader('content-type', 'text/plain').setHeader('x-visits', req.session.get('visits')))
    })
    const [url, ada] = [await listen(app), visitor()]
    for (const visits of ['1', '2', '3']) {
      const response = await ada.send(url)
      expect(['x-visits', 'content-encoding'].map((name) => response.headers.get(name))).toEqual([
        visits,
        'gzip',
      ])
      expect((await response.text()) === chunks.join('')).toBe(true)
    }
  })
})
