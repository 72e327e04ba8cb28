import { show } from '../input/errors.js'
import { invalidOption, WEIGHT } from '../input/options.js'
import type { Backend } from '../provider/backend.js'
import { byScope, type PickStrategy, rank, shuffle } from './pick.js'

/** A manager's providers, in the orders that its calls need them. */
export class ProviderList {
  /** In the order they were added. */
  all: readonly Backend[] = []
  /** The provider of widest scope, healthy or not. Of several, it is the one that ranks first. */
  authority: Backend | undefined
  #ranked: readonly Backend[] = []
  readonly #weights = new Map<Backend, number>()
  readonly #pick: PickStrategy

  constructor(pick: PickStrategy) {
    this.#pick = pick
  }

  add(backend: Backend, weight: number): void {
    if (!WEIGHT[1](weight)) throw invalidOption(`A weight must be ${WEIGHT[0]}. It is ${show(weight)}.`)
    if (this.#weights.has(backend))
      throw invalidOption(`The provider ${backend.id} is already in this manager.`)
    this.#weights.set(backend, weight)
    this.#sort()
  }

  remove(backend: Backend): void {
    this.#weights.delete(backend)
    this.#sort()
  }

  /** The provider that a read would ask first, where that alone decides a hit. */
  get front(): Backend | undefined {
    if (this.#pick === 'all' || this.#pick === 'random') return undefined
    return this.#ranked.find(isHealthy)
  }

  /** The healthy providers, best first. If there are none, all of them, so that the call fails with their reason. */
  candidates(): readonly Backend[] {
    const healthy = this.#ranked.filter(isHealthy)
    if (healthy.length === 0) return this.#ranked
    return this.#pick === 'random' ? shuffle(healthy) : healthy
  }

  /**
   * The providers that can decide an add or a replace, best first: the one that reads ask, or if they ask several,
   * the one of widest scope.
   */
  primaries(): readonly Backend[] {
    if (this.#pick !== 'random' && this.#pick !== 'all' && this.#pick !== 'traverse') return this.candidates()
    return this.widest()
  }

  /** The providers that other processes share and that reads copy entries into, in the order of those reads. */
  sharedTiers(strict: boolean): readonly Backend[] {
    if (!strict && this.#pick !== 'traverse') return []
    const source = strict ? this.authority : this.all.at(-1)
    return this.#ranked.filter((backend) => backend !== source && backend.scope !== 'process')
  }

  /** The healthy providers, widest scope first. If there are none, all of them. */
  widest(): readonly Backend[] {
    const healthy = this.byScope().filter(isHealthy)
    return healthy.length > 0 ? healthy : this.#ranked
  }

  /** Widest scope first, in an order that is the same in every process. */
  byScope(): readonly Backend[] {
    return byScope(this.#ranked)
  }

  #sort(): void {
    this.all = Object.freeze([...this.#weights.keys()])
    this.#ranked = rank(this.#pick, this.#weights)
    this.authority = this.byScope()[0]
  }
}

function isHealthy(backend: Backend): boolean {
  return backend.state === 'ok'
}
