import { readFileSync } from 'node:fs'
import { seeded, waitFor } from '@dispatchkit/test-support'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { watchSpool } from './support/leftovers.js'
import { post, quietRouter } from './support/wire.js'

/** FUZZ_RUNS=20000 is the long mode. */
const settings = { ...seeded, numRuns: Number(process.env.FUZZ_RUNS ?? 200) }
const timeout = settings.numRuns * 300
const BOUNDARY = '--a-boundary'
const TYPE = `multipart/form-data; boundary=${BOUNDARY}`

const tricky = fc.constantFrom(
  '\r',
  '\n',
  '\r\n',
  '--',
  '\r\n\r\n',
  '\ufeff',
  '\ufffd',
  '\0',
  `\r\n--${BOUNDARY.slice(0, -1)}!`,
)
const text = fc
  .array(fc.oneof(tricky, fc.string({ unit: 'grapheme', maxLength: 4 })))
  .map((pieces) => pieces.join(''))
const label = (unit: string[]) => fc.string({ unit: fc.constantFrom(...unit), maxLength: 8 })
const CHARACTERS = [...'aé表😀 \t";=\'%*:,(']
const entry = fc.record({
  name: label([...CHARACTERS, '\\', '\r\n', '; filename=']),
  filename: fc.option(label([...CHARACTERS.filter((character) => character !== '\t'), '; name=']), {
    nil: undefined,
  }),
  text,
  bytes: fc.uint8Array({ maxLength: 40 }),
})
const form = fc.array(entry, { maxLength: 5 })
const chunkSizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 300 })), {
  minLength: 1,
})

/** What FormData writes for the entries, and what reading that should give. */
async function encode(entries) {
  const data = new FormData()
  const expected = { fields: {}, files: [] }
  for (const [at, { name, filename, text, bytes }] of entries.entries()) {
    if (filename === undefined) {
      data.append(at + name, text)
      expected.fields[at + name] = text.replace(/\r\n|\r|\n/g, '\r\n')
    } else {
      const content = Buffer.concat([Buffer.from(text), bytes])
      data.append(at + name, new Blob([content]), `f${filename}`)
      expected.files.push([`f${filename}`, content.toString('hex')])
    }
  }
  const encoded = new Response(data)
  const boundary = encoded.headers.get('content-type').split('boundary=')[1]
  const written = Buffer.from(await encoded.arrayBuffer()).toString('latin1')
  return { body: Buffer.from(written.replaceAll(boundary, BOUNDARY), 'latin1'), expected }
}

function reader() {
  const { router, logged } = quietRouter()
  router.post('/', async (c) => ({
    fields: await c.body(),
    files: (await c.uploads()).map(({ name, path }) => [name, readFileSync(path, 'hex')]),
  }))
  const read = async (body: Buffer, sizes: number[]) => {
    const chunks: Buffer[] = []
    for (let at = 0; at < body.length; at += chunks.at(-1).length) {
      chunks.push(body.subarray(at, at + sizes[chunks.length % sizes.length]))
    }
    const reply = await router.request(
      '/',
      post(TYPE, ReadableStream.from(chunks), { accept: 'application/json' }),
    )
    return reply.json()
  }
  return { read, logged }
}

it('reads back what FormData encodes, at any chunk boundaries', { timeout }, async () => {
  const { read } = reader()
  const roundTrip = fc.asyncProperty(form, chunkSizes, async (entries, sizes) => {
    const { body, expected } = await encode(entries)
    expect(await read(body, sizes)).toEqual(expected)
  })
  await fc.assert(roundTrip, settings)
})

it('refuses every form that is cut short', { timeout }, async () => {
  const { read } = reader()
  const truncated = fc.asyncProperty(form, chunkSizes, fc.nat(), async (entries, sizes, cut) => {
    const { body } = await encode(entries)
    const result = await read(body.subarray(0, cut % (body.lastIndexOf('--') + 2)), sizes)
    expect(result).toMatchObject({
      status: 400,
      code: 'ROUTER_BAD_BODY',
      detail: expect.stringContaining('boundary'),
    })
  })
  await fc.assert(truncated, settings)
})

it('gives a damaged form one result however it is cut: its content, or a clear error', {
  timeout,
}, async () => {
  const leftovers = watchSpool()
  const { read, logged } = reader()
  const insertion = fc.oneof(
    tricky,
    fc.constantFrom(
      '',
      '"',
      ';',
      '\xff',
      `\n--${BOUNDARY}`,
      `--${BOUNDARY}`,
      `\r\n--${BOUNDARY}`,
      `\r\n--${BOUNDARY}--`,
      "; filename*=x''%",
      '\r\nContent-Type: a/b; charset=x',
    ),
    fc.string({ unit: 'binary-ascii' }),
  )
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(30), insertion), { minLength: 1, maxLength: 3 })
  const outcomes = new Set()
  const damaged = fc.asyncProperty(form, chunkSizes, edits, async (entries, sizes, changes) => {
    let { body } = await encode(entries)
    for (const [position, removed, inserted] of changes) {
      const at = position % (body.length + 1)
      body = Buffer.concat([
        body.subarray(0, at),
        Buffer.from(inserted, 'latin1'),
        body.subarray(at + removed),
      ])
    }
    const result = await read(body, sizes)
    expect(result).toEqual(await read(body, [body.length]))
    outcomes.add(result.status ?? 200)
    if (result.status !== undefined) {
      expect(`${result.code} ${result.detail}`).toMatch(/^ROUTER_(BAD|UNSUPPORTED)_BODY (The|A) /)
    }
  })
  await fc.assert(damaged, settings)
  expect([outcomes.has(200), outcomes.has(400), logged]).toEqual([true, true, []])
  await waitFor('the files to go', () => leftovers().length === 0)
})
