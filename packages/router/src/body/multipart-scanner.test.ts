import { seeded } from '@dispatchkit/test-support'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { parseMediaType } from './media-type.js'
import { PartScanner } from './multipart-scanner.js'

it('recovers what FormData wrote, however it is cut and however much the content looks like a boundary', async () => {
  const boundary = '--a-boundary'
  const piece = fc.oneof(
    fc.constantFrom('\r', '\n', '\r\n', '--', '\r\n\r\n', `\r\n--${boundary.slice(0, -1)}!`),
    fc.string({ unit: 'grapheme' }),
  )
  const part = fc.tuple(
    fc.stringMatching(/^[\w é"\\;=[\]]{1,8}$/),
    fc.array(piece).map((pieces) => pieces.join('')),
  )
  const recovers = fc.asyncProperty(
    fc.array(part, { minLength: 1 }),
    fc.integer({ min: 1, max: 200 }),
    async (parts, size) => {
      const form = new FormData()
      for (const [name, content] of parts) form.append(name, new Blob([content]), name)
      const encoded = new Response(form)
      const original = parseMediaType(encoded.headers.get('content-type') ?? '').boundary ?? ''
      const body = Buffer.from(`preamble\r\n${(await encoded.text()).replaceAll(original, boundary)}epilogue`)

      const scanner = new PartScanner(boundary)
      const found: { name: unknown; chunks: Buffer[] }[] = []
      for (let at = 0; at < body.length; at += size) {
        for (const item of scanner.scan(body.subarray(at, at + size))) {
          if (Buffer.isBuffer(item)) found.at(-1)?.chunks.push(item)
          else if (item !== 'end') found.push({ name: item.filename, chunks: [] })
        }
      }
      expect([
        scanner.done,
        found.map(({ name, chunks }) => [name, Buffer.concat(chunks).toString()]),
      ]).toEqual([true, parts])
    },
  )
  await fc.assert(recovers, { ...seeded, numRuns: 300 })
})
