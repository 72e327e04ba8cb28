import { readFileSync } from 'node:fs'
import { tempFolder } from '@dispatchkit/test-support'
import { describe, expect, it, onTestFinished } from 'vitest'
import { hashPassword, verifyPassword } from '../src/accounts/passwords.js'
import { Database } from '../src/storage/database.js'
import { MIGRATIONS } from '../src/storage/migrations.js'
import { keptSecret } from '../src/storage/secret.js'
import { startSite } from './support/site.js'
import { Visitor } from './support/visitor.js'

const VERSIONS = MIGRATIONS.map((_, index) => index + 1)

/** Each fixture holds the author "ada" and her one post. */
function folderOfVersion(version: number): string {
  return tempFolder({ 'site.db': readFileSync(new URL(`fixtures/site-v${version}.db`, import.meta.url)) })
}

function open(folder: string): Database {
  const database = new Database(folder)
  onTestFinished(() => database.close())
  return database
}

describe('the database', () => {
  it.each(VERSIONS)('of version %i still serves its posts and passwords', async (version) => {
    const { url } = await startSite({ DATA_DIR: folderOfVersion(version) })
    const ada = await new Visitor(url).signIn('ada')
    expect(JSON.parse(await ada.read('/api/posts')).posts).toMatchObject([
      { title: 'Żółć & <friends>', body: 'One.\n\nTwo.', createdAt: '2026-01-02T03:04:05.000Z' },
    ])
  })

  it.each(VERSIONS)('of version %i ends up with the schema of a new one', (version) => {
    const schemaOf = (folder: string) => open(folder).all('SELECT name, sql FROM sqlite_schema ORDER BY name')
    expect(schemaOf(folderOfVersion(version))).toEqual(schemaOf(tempFolder()))
  })

  it('of a later version is refused', () => {
    const folder = folderOfVersion(1)
    open(folder).run('PRAGMA user_version = 99')
    expect(() => new Database(folder)).toThrow(/site\.db: its schema is version 99/)
  })
})

it('reads a secret that an editor saved with a BOM and CRLF, and names a file that holds none', () => {
  const secret = 's'.repeat(43)
  expect(keptSecret(tempFolder({ secret: `\ufeff${secret}\r\n` }))).toBe(secret)
  for (const content of ['', Buffer.from(`\ufeff${secret}`, 'utf16le')]) {
    expect(() => keptSecret(tempFolder({ secret: content }))).toThrow(/secret must hold one line/)
  }
})

it('salts passwords, and takes either spelling of an accent', async () => {
  const [first, second] = await Promise.all([hashPassword('caf\u00e9'), hashPassword('caf\u00e9')])
  expect(first).not.toBe(second)
  expect(await verifyPassword('cafe\u0301', first)).toBe(true)
  expect(await verifyPassword('cafe', first)).toBe(false)
})
