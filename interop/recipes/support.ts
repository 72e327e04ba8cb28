import { join } from 'node:path'
import { tempFolder } from '@dispatchkit/test-support'
import { blocks, SCRATCH } from '../cookies/support.js'

/** Writes the first block under a heading of the manual to recipe.js, beside the files that it imports. */
export function recipeFolder(page: string, heading: string, files = {}): string {
  const [code] = blocks(`docs/${page}.md`, heading)
  return tempFolder({ 'package.json': '{ "type": "module" }', 'recipe.js': code, ...files }, SCRATCH)
}

export function importRecipe(page: string, heading: string, files = {}) {
  return import(join(recipeFolder(page, heading, files), 'recipe.js'))
}

/** The cache.js that the adapters' recipes import. It reads REDIS_URL. */
export const [cacheModule] = blocks('docs/cache-adapters.md', 'The cache in Keyv, NestJS and express-session')

/** Holds a handler at a known point: it calls `wait`, and the test awaits `reached` and later calls `open`. */
export function gate() {
  let arrive: () => void
  let open: () => void
  const reached = new Promise<void>((resolve) => (arrive = resolve))
  const opened = new Promise<void>((resolve) => (open = resolve))
  function wait() {
    arrive()
    return opened
  }
  return { reached, open, wait }
}
