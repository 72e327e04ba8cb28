/** What a workload may vary with. */
export interface Settings {
  quick: boolean
  /** The absolute path of a table of routes, in place of the generated one. */
  routes?: string
}

/** What a contender is given to work with. */
export interface Place {
  /** An empty folder of its own. */
  folder: string
  /** The loopback port of the store that the workload needs. */
  port?: number
}

/** One library, set up one way. It gets a process of its own, so it imports its library inside `setUp`. */
export interface Contender<Subject> {
  name: string
  /** The packages whose versions are recorded with its figures. */
  packages: string[]
  setUp(place: Place): Promise<Subject>
}

/** A call to be timed. The contenders of a workload share everything in it but `run` and `read`. */
export interface Operation<Input = unknown, Output = unknown> {
  task: string
  /** How many different inputs there are. Every one is used in turn. */
  count: number
  /** Makes an input, off the clock. */
  input(index: number): Input
  /** A falsy result is a failure, so that a cache that only misses cannot win. */
  run(input: Input): Output | Promise<Output>
  /** How many callers await `run` side by side. Left out, `run` is synchronous. */
  callers?: number
  /** Puts a result into the shape of `expected`, off the clock. */
  read?(output: NonNullable<Output>, index: number): unknown
  expected(index: number): unknown
}

/** A request, with the reply that every contender must give to it. */
export interface Exchange {
  method: 'GET' | 'POST'
  path: string
  headers?: Record<string, string>
  body?: string
  reply: { type: 'application/json' | 'text/html'; body: string; headers?: Record<string, string> }
}

/** Names one series of figures. */
export interface SeriesKey {
  task: string
  contender: string
}

/** One series over another, round by round. Between two contenders it is a ratio of speeds, also for times. Without a bound, the ratio is only reported. */
export interface Comparison {
  label: string
  of: SeriesKey
  over: SeriesKey
  atLeast?: number
  atMost?: number
}

interface Described {
  title: string
  comparisons: Comparison[]
  /** Said beside the figures. */
  note?: string
}

/** Times calls inside each contender's process. */
export interface CallWorkload extends Described {
  kind: 'calls'
  contenders: Contender<Operation[]>[]
  needs?: 'redis' | 'memcached'
  /** Set-up is too slow to repeat, so all rounds run in one launch. */
  launchOnce?: boolean
  /** Lets the contenders use any core. Otherwise all run on one, since two cores are seldom equally fast at one moment. */
  usesThreadPool?: boolean
  /** Gives the time of a call in place of calls per second. */
  asTime?: boolean
}

interface Served extends Described {
  /** Each gives the loopback port that it listens on. */
  contenders: Contender<number>[]
  /** The requests to send in turn. It may talk to the server first, to sign visitors in. */
  exchanges(origin: string): Exchange[] | Promise<Exchange[]>
}

/** Counts the replies per second of a server under load. */
export interface HttpWorkload extends Served {
  kind: 'http'
  /** What runs the servers. Node by default. */
  runtime?: 'bun'
  /** Multiplies the warm-up of every contender, where requests are so slow that the JIT sees too few in the usual time. */
  warmUpFactor?: number
}

/** Counts the messages per second that a WebSocket server sends back. */
export interface WebSocketWorkload extends Described {
  kind: 'websocket'
  /** Each gives the loopback port that it listens on. */
  contenders: Contender<number>[]
  path: string
  messages: string[]
}

/** Reads a server's memory as the requests add up. */
export interface EnduranceWorkload extends Served {
  kind: 'endurance'
  milestones: { label: string; requests: number }[]
}

/** Weighs packages: each entry is installed and imported together. */
export interface FootprintWorkload extends Described {
  kind: 'footprint'
  contenders: { name: string; packages: string[] }[]
}

/** What a file in `workloads/` describes. */
export type Workload = CallWorkload | HttpWorkload | WebSocketWorkload | EnduranceWorkload | FootprintWorkload

/** Our side's name. Its variants start with it too. */
export const OURS = 'dispatchkit'

/** The one task of every HTTP workload. */
export const REQUESTS = 'Requests'

/** The one task of a WebSocket workload. */
export const ECHOES = 'Echoes'

/** Every server and client stays on loopback. */
export const HOST = '127.0.0.1'

/** Our speed at `task` over a peer's. */
export function versus(task: string, peer: string, atLeast?: number, ours = OURS): Comparison {
  const variant = ours.slice(OURS.length)
  return {
    label: `${task}${variant} vs ${peer}`,
    of: { task, contender: ours },
    over: { task, contender: peer },
    atLeast,
  }
}

/** Infers the types that tie an operation's `input`, `run` and `read` together. */
export function operation<Input, Output>(described: Operation<Input, Output>): Operation {
  return described
}
