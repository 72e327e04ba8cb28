import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { tempFolder } from '@dispatchkit/test-support'
import { expect, it } from 'vitest'
import { SCRATCH } from '../cookies/support.js'

it("the adapters fit their libraries' types", () => {
  const code = `import { createCache } from '@dispatchkit/cache'
    import { sessionStore } from '@dispatchkit/cache/express-session'
    import { keyvStore } from '@dispatchkit/cache/keyv'
    import session from 'express-session'
    import type { KeyvStoreAdapter } from 'keyv'

    export const adapter: KeyvStoreAdapter = keyvStore(createCache())
    const store = sessionStore(createCache(), session)
    session({ store, secret: '' })
    // @ts-expect-error The store has the type of express-session's, and not any.
    store.destroy(1)`
  const cwd = tempFolder({ 'main.mts': code }, SCRATCH)
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext']
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...flags, 'main.mts'], {
    cwd,
    encoding: 'utf8',
  })
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
})
