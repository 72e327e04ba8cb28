import type { App } from '@dispatchkit/dispatcher'
import { itemAt } from '../inputs/item-at.js'
import { serveApp } from '../setups/app.js'
import { type Comparison, type Exchange, OURS, type Settings, type Workload } from '../workload.js'
import { addCachedRoute, cachedExchanges } from './http-cached.js'
import { addJsonRoute, jsonExchanges } from './http-json.js'
import { addPageRoutes, pageExchanges, siteOptions } from './http-page.js'
import { addPostRoute, postExchanges } from './http-post.js'

/** "Level" allows for a tenth, since the collector's timing moves a single reading. */
const LEVEL = 1.1

async function addAllRoutes(app: App): Promise<void> {
  for (const add of [addJsonRoute, addPostRoute, addPageRoutes, addCachedRoute]) await add(app)
}

async function mixedExchanges(origin: string): Promise<Exchange[]> {
  const kinds = [await jsonExchanges(), postExchanges(), await pageExchanges(origin), cachedExchanges()]
  const longest = Math.max(...kinds.map(({ length }) => length))
  return Array.from({ length: longest }, (_, index) => kinds.map((kind) => itemAt(kind, index))).flat()
}

/** One app that serves the requests of four HTTP workloads, in equal parts. */
export default function resident({ quick }: Settings): Workload {
  const milestone = (requests: number) => ({ requests, label: `${requests.toLocaleString('en')} requests` })
  const early = milestone(quick ? 50_000 : 100_000)
  const late = milestone(quick ? 150_000 : 1_000_000)
  const growth = (what: string, atMost?: number): Comparison => ({
    label: `${what}, later over earlier`,
    of: { task: `${what} after ${late.label}`, contender: OURS },
    over: { task: `${what} after ${early.label}`, contender: OURS },
    atMost,
  })
  return {
    kind: 'endurance',
    title: 'Memory under lasting load',
    milestones: [early, late],
    exchanges: mixedExchanges,
    contenders: [
      {
        name: OURS,
        packages: ['@dispatchkit/dispatcher'],
        setUp: (place) => serveApp(addAllRoutes, siteOptions(place)),
      },
    ],
    comparisons: [growth('Resident memory', LEVEL), growth('Live heap')],
  }
}
