import { BOOLEAN, checkOptions, oneOf, type Rule } from '../input/options.js'
import { PROVIDER_RULES } from '../provider/provider.js'
import type { Bus } from './bus.js'
import { ManagerBackend } from './manager-backend.js'
import { STRATEGIES } from './pick.js'
import type { Manager, ManagerOptions } from './types.js'

const RULES: Record<string, Rule> = {
  ...PROVIDER_RULES,
  providers: ['an array of providers', Array.isArray],
  pick: oneOf(...STRATEGIES),
  align: BOOLEAN,
  bus: ['a bus, such as redisBus({ url })', (value) => typeof (value as Bus | null)?.connect === 'function'],
}

/** Spreads a cache over several providers, and carries on when some fail, without ever reviving a value. */
export function manager(options: ManagerOptions = {}): Manager {
  checkOptions('manager()', options, RULES)
  return new ManagerBackend(options)
}
