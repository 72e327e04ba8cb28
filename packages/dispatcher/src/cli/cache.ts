import type { Cache } from '@dispatchkit/cache'
import { providersOf } from '../app/providers.js'
import { type BuiltInCommand, columns, failure, noArguments } from './command.js'
import { withProject } from './with-project.js'

export const cacheStats: BuiltInCommand = {
  summary: 'Show the state and size of each cache provider',
  run(args, root) {
    noArguments(args)
    return withProject(root, async ({ app: { cache } }) => {
      const down = await unreachable(cache)
      const { providers } = await cache.stats()
      const rows = providers.map(({ name, state, objects }) => [name, state, String(objects ?? '-')])
      console.log(columns([['PROVIDER', 'STATE', 'OBJECTS'], ...rows]))
      noteMemory(cache)
      if (down !== '') throw failure(`Could not reach: ${down}.`)
    })
  },
}

export const cacheClear: BuiltInCommand = {
  summary: 'Empty the cache. Sessions are kept',
  run(args, root) {
    noArguments(args)
    return withProject(root, async ({ app: { cache } }) => {
      const cleared = await cache.clearAll()
      // A manager would clear a provider that is down once it returns, but this process will be gone by then.
      const down = await unreachable(cache)
      if (!cleared || down !== '')
        throw failure(`The cache was not cleared everywhere.${down && ` Could not reach: ${down}.`}`)
      console.log('The cache was cleared.')
      noteMemory(cache)
    })
  },
}

async function unreachable(cache: Cache): Promise<string> {
  const results = await Promise.all(
    providersOf(cache.provider).map(async (one) => ((await one.test()) ? [] : one.name)),
  )
  return results.flat().join(', ')
}

function noteMemory(cache: Cache): void {
  if (!providersOf(cache.provider).some(({ name }) => name === 'memory')) return
  console.log("A running server's memory provider is its own. Only a bus reaches it from here.")
}
