import type { Events, ListenerOptions } from '../contracts/app.js'
import { checkOptions, invalidOption } from '../error.js'

/** The stages of an app's life. Each is wired into the pipeline only once it has a listener. */
export type Stage = 'start' | 'request' | 'serviceroute' | 'result'

export interface Registration {
  readonly priority: number
  /** Calls the listener, unless it was removed after the list was taken. */
  call(event: unknown): unknown
}

const STAGES: [RegExp, Stage][] = [
  [/^dispatcher(\.routingtable)?$/, 'start'],
  [/^dispatcher\.request(\..+)?$/, 'request'],
  [/^dispatcher\.serviceroute(\..+)?$/, 'serviceroute'],
  [
    /^dispatcher\.(result(\.#)?|route(\.(2\d\d|304))?|redirect(\.3(?!04)\d\d)?|error(\.[45]\d\d)?)$/,
    'result',
  ],
]
const NAMES =
  'dispatcher, and after "dispatcher.": routingtable, request[.METHOD|.service|.#], ' +
  'serviceroute[.TYPE|.service|.#], result[.#], route[.2xx|.304], redirect[.3xx], error[.4xx|.5xx]'

export function stageOf(name: string): Stage {
  const stage = STAGES.find(([pattern]) => pattern.test(name))?.[1]
  if (stage === undefined) throw invalidOption(`No event is named "${name}". The events are ${NAMES}.`)
  return stage
}

/** A listener of any form, as a function. A class is instantiated once. */
export function toFunction(listener: unknown): (event: unknown) => unknown {
  const isClass =
    typeof listener === 'function' &&
    (listener.prototype?.handle !== undefined || /^class\b/.test(Function.prototype.toString.call(listener)))
  const target = (isClass ? new (listener as new () => unknown)() : listener) as
    | { handle?: unknown }
    | undefined
  if (typeof target === 'function') return target
  const handle = target?.handle
  if (typeof handle === 'function') return handle.bind(target)
  throw invalidOption('A listener is a function, or a class or object with a handle(event) method.')
}

export class Listeners implements Events {
  /** Lists are replaced, never changed, so an event in progress keeps the one that it began with. */
  readonly #byName = new Map<string, readonly Registration[]>()
  readonly #installed = new Set<Stage>()
  readonly #install: (stage: Stage) => void

  constructor(install: (stage: Stage) => void) {
    this.#install = install
  }

  on(name: string, listener: unknown, options: ListenerOptions = {}): () => void {
    checkOptions('events.on()', options, ['priority', 'once'])
    const { priority = 0, once = false } = options
    if (!Number.isFinite(priority))
      throw invalidOption(`A listener's priority is a number, not "${priority}".`)
    const stage = stageOf(name)
    const handle = toFunction(listener)

    let removed = false
    const remove = (): void => {
      removed = true
      this.#byName.set(
        name,
        this.of(name).filter((other) => other !== registration),
      )
    }
    const registration: Registration = {
      priority,
      call(event) {
        if (removed) return undefined
        if (once) remove()
        return handle(event)
      },
    }
    this.#byName.set(
      name,
      [...this.of(name), registration].sort((a, b) => b.priority - a.priority),
    )
    if (!this.#installed.has(stage)) {
      this.#installed.add(stage)
      this.#install(stage)
    }
    return remove
  }

  of(name: string): readonly Registration[] {
    return this.#byName.get(name) ?? []
  }
}
