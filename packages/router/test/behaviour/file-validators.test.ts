import {
  closeSync,
  ftruncateSync,
  openSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
  writeSync,
} from 'node:fs'
import { join } from 'node:path'
import { tempFolder, waitFor } from '@dispatchkit/test-support'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createRouter, download, file, serveStatic } from '../../src/index.js'
import { openFiles } from '../support/leftovers.js'
import { summary, transports } from '../support/wire.js'

const MTIME = new Date('2024-05-01T10:00:00Z')

function deploy(root: string, content: string | Buffer, mtime = MTIME) {
  writeFileSync(join(root, 'a.js'), content)
  utimesSync(join(root, 'a.js'), mtime, mtime)
  return root
}

describe.each(transports)('file validators over $name', ({ open }) => {
  const site = (root: string) => createRouter().use(serveStatic('/', root))
  const etagOf = async (send) => (await send('/a.js', { method: 'HEAD' })).headers.get('etag')

  it('makes a client revalidate, unless the app gives the file a lifetime', async () => {
    const root = deploy(tempFolder(), 'one')
    const path = join(root, 'a.js')
    const send = await open(
      site(root)
        .before((c) => void (c.query.has('early') && c.setHeader('cache-control', c.query.get('early'))))
        .after((c, reply) => {
          if (c.query.has('late') && !reply.headers.has('cache-control'))
            reply.headers.set('cache-control', 'max-age=7')
        })
        .get('/file', () => file(path))
        .get('/download', () => download(path)),
    )
    const control = async (target: string, headers = {}) =>
      (await send(target, { headers })).headers.get('cache-control')
    for (const target of ['/a.js', '/file', '/download']) expect(await control(target)).toBe('no-cache')
    expect(await control('/a.js', { 'if-none-match': await etagOf(send) })).toBe('no-cache')
    expect(await control('/a.js?early=max-age=5')).toBe('max-age=5')
    expect(await control('/a.js?early=private')).toBe('private, no-cache')
    expect(await control('/a.js?late')).toBe('max-age=7')
  })

  it.each([0, 60_000])('notices a change that keeps the size and mtime, %i ms later', async (age) => {
    const now = Date.now
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => now() + age)
    onTestFinished(() => clock.mockRestore())
    const content = Buffer.alloc(600_000, 'a')
    const root = deploy(tempFolder(), content)
    const send = await open(site(root))
    const conditional = {
      method: 'HEAD',
      headers: { 'if-none-match': await etagOf(send), 'if-modified-since': MTIME.toUTCString() },
    }
    expect((await send('/a.js', conditional)).status).toBe(304)
    // The clock that stamps files ticks only every few milliseconds.
    if (age > 0) await new Promise((resolve) => setTimeout(resolve, 25))
    deploy(root, content.fill('b', 599_999))
    expect((await send('/a.js', conditional)).status).toBe(200)
  })

  it('gives copies of a file one ETag', async () => {
    const first = await open(site(deploy(tempFolder(), 'one')))
    const second = await open(site(deploy(tempFolder(), 'one', new Date())))
    expect(await etagOf(first)).toMatch(/^".+"$/)
    expect(await etagOf(second)).toBe(await etagOf(first))
  })

  it('notices a change at the end of a file that is too large to hash whole', async () => {
    const root = tempFolder()
    const send = await open(site(root))
    const etags = []
    for (const last of ['a', 'a', 'b']) {
      const descriptor = openSync(join(root, 'a.js'), 'w')
      ftruncateSync(descriptor, 2 ** 28)
      writeSync(descriptor, last, 2 ** 28)
      closeSync(descriptor)
      utimesSync(join(root, 'a.js'), MTIME, MTIME)
      etags.push(await etagOf(send))
    }
    expect([etags[0] === etags[1], etags[1] === etags[2]]).toEqual([true, false])
  })

  it("does not take a reproducible build's fixed date for a validator", async () => {
    const stamp = new Date('1980-01-01T00:00:01Z')
    const send = await open(site(deploy(tempFolder(), 'one', stamp)))
    const sent = await send('/a.js', { headers: { 'if-modified-since': stamp.toUTCString() } })
    expect([await summary(sent), sent.headers.get('last-modified')]).toEqual(['200 one', null])
  })

  it('answers 412 to a client that wants another version', async () => {
    const root = deploy(tempFolder(), '0123456789')
    const send = await open(site(root))
    const etag = await etagOf(send)
    const earlier = new Date(+MTIME - 1000).toUTCString()
    const cases: [object, number][] = [
      [{ 'if-match': '"old"' }, 412],
      [{ 'if-match': `W/${etag}` }, 412],
      [{ 'if-match': '"old"', 'if-none-match': etag }, 412],
      [{ 'if-match': `"a,b", ${etag}` }, 206],
      [{ 'if-match': '*' }, 206],
      [{ 'if-unmodified-since': earlier }, 412],
      [{ 'if-unmodified-since': MTIME.toUTCString() }, 206],
      [{ 'if-unmodified-since': 'yesterday' }, 206],
      [{ 'if-unmodified-since': earlier, 'if-match': etag }, 206],
    ]
    for (const [headers, status] of cases) {
      const sent = await send('/a.js', { headers: { range: 'bytes=8-', ...headers } })
      expect([headers, await summary(sent)]).toEqual([
        headers,
        status === 412 ? '412 Precondition Failed' : '206 89',
      ])
    }
    expect((await send('/a.js', { headers: { 'if-match': '"old"' } })).status).toBe(412)
    await waitFor('every descriptor to close', () => openFiles(root).length === 0)
  })

  it('follows the links of a Kubernetes volume and of pnpm, and hides their folders', async () => {
    const root = tempFolder({
      '..2026_01/a.json': 'a',
      '..2026_01/sub/b': 'b',
      '..2026_01/.env': 'secret',
      '.pnpm/lib@1/c.js': 'c',
    })
    const links = {
      '..data': '..2026_01',
      'a.json': '..data/a.json',
      sub: '..data/sub',
      env: '..data/.env',
      lib: '.pnpm/lib@1',
    }
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, name))
    const send = await open(site(root))
    expect(await Promise.all(['/a.json', '/sub/b', '/lib/c.js'].map((path) => summary(send(path))))).toEqual([
      '200 a',
      '200 b',
      '200 c',
    ])
    for (const path of ['/..data/a.json', '/..2026_01/a.json', '/env', '/.pnpm/lib@1/c.js']) {
      expect([path, (await send(path)).status]).toEqual([path, 404])
    }
  })
})
