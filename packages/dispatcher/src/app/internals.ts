import type { StartEvent } from '../contracts/app.js'
import { invalidOption } from '../error.js'
import type { AppComponents } from './components.js'

/** Registered, since `services()` may come from another copy of this package than the app. */
export const INTERNALS = Symbol.for('dispatchkit.app')

/** What the function style, the services layer and the command line need of an app, beyond its public members. */
export interface AppInternals {
  readonly components: AppComponents
  /** The service routes that wait for start-up. Undefined once they are registered. */
  table: StartEvent['table'] | undefined
  /** Registers a table. The services layer provides it, so that an app without services never loads that. */
  register: ((table: StartEvent['table']) => Promise<void>) | undefined
}

export function internalsOf(app: object): AppInternals {
  const internals = (app as { [INTERNALS]?: AppInternals })[INTERNALS]
  if (internals === undefined)
    throw invalidOption('An app from createApp() is needed here, not a bare router.')
  return internals
}
