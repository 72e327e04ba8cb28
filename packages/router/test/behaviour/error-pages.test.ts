import { describe, expect, it } from 'vitest'
import { HttpError } from '../../src/index.js'
import { quietRouter, transports } from '../support/wire.js'

const BODY_HEADERS = {
  'content-type': 'text/csv',
  'content-length': '3',
  'content-encoding': 'gzip',
  'content-disposition': 'attachment',
  'content-range': 'bytes 0-2/9',
  'content-language': 'de',
  etag: '"lost"',
  'last-modified': 'Mon, 01 Jan 2024 00:00:00 GMT',
}

describe.each(transports)('an error page over $name', ({ open }) => {
  // A stream has no length of its own, so it is the body on which a leftover Content-Length would show.
  const page = () => new Blob(['Conflict']).stream()

  it.each(Object.entries(BODY_HEADERS))('drops the %s of the body that it replaces', async (name, value) => {
    const { router } = quietRouter()
    router.error(409, page).error(410, () => Promise.reject(new Error('The error handler failed')))
    router.get('/:status', (c) => {
      c.setHeader(name, value)
      c.setHeader('x-kept', 'yes')
      throw new HttpError(Number(c.params.status))
    })
    const send = await open(router)
    for (const [thrown, sent] of [
      [400, 400],
      [409, 409],
      [410, 500],
    ]) {
      const { status, headers } = await send(`/${thrown}`)
      expect([status, headers.get('x-kept')]).toEqual([sent, 'yes'])
      expect(headers.get(name)).not.toBe(value)
    }
  })
})
