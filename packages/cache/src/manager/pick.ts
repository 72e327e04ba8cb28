import type { Backend } from '../provider/backend.js'
import type { Scope } from '../provider/store.js'

/** Which of a manager's healthy providers a read asks. */
export type PickStrategy = 'first' | 'last' | 'random' | 'weight' | 'all' | 'traverse'

export const STRATEGIES: PickStrategy[] = ['first', 'last', 'random', 'weight', 'all', 'traverse']

const SCOPE_RANK: Record<Scope, number> = { process: 0, machine: 1, network: 2 }

/** Providers in a strategy's order of preference. `random` keeps them as they are, to shuffle for each call. */
export function rank(pick: PickStrategy, weights: ReadonlyMap<Backend, number>): Backend[] {
  if (pick === 'weight') return [...weights].sort((a, b) => b[1] - a[1]).map(([backend]) => backend)
  return pick === 'last' ? [...weights.keys()].reverse() : [...weights.keys()]
}

export function shuffle(backends: readonly Backend[]): Backend[] {
  const left = [...backends]
  return backends.flatMap(() => left.splice(Math.floor(Math.random() * left.length), 1))
}

/** The most widely shared first. */
export function byScope(backends: readonly Backend[]): Backend[] {
  return backends.toSorted((a, b) => SCOPE_RANK[b.scope] - SCOPE_RANK[a.scope])
}
