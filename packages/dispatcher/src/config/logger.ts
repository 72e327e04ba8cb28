import type { Logger } from '@dispatchkit/router'
import type Pino from 'pino'
import { loadOptional } from '../optional-modules.js'
import { normalizeName, type Setting } from './setting.js'

/** pino's levels, and those of PSR-3 that it lacks. */
const LEVELS: Record<string, Pino.Level> = {
  trace: 'trace',
  debug: 'debug',
  info: 'info',
  notice: 'info',
  warn: 'warn',
  warning: 'warn',
  error: 'error',
  critical: 'fatal',
  alert: 'fatal',
  emergency: 'fatal',
  fatal: 'fatal',
}
const STREAMS = new Map([
  ['stdout', 1],
  ['stderr', 2],
  ['php://stdout', 1],
  ['php://output', 1],
  ['php://stderr', 2],
])
const STDERR = 2
export const SILENT: Logger = { debug() {}, info() {}, warn() {}, error() {} }

/** In a project: its root, which a provider's `stream` starts from, and its `logs` folder, for `target`. */
export interface LogFolders {
  root: string
  logs: string
}

/** A place that log lines go to. */
interface Output {
  setting: Setting
  /** A path, or a file descriptor. */
  dest: string | number
  level: Pino.Level
}

/** Creates the logger that the `log` section describes. Outside a project, paths start from the section's file. */
export function loggerFrom(log: Setting, folders?: LogFolders): Logger | undefined {
  if (!log.isSet) return undefined
  const { name, outputs, warnings } = readLogSection(log, folders)
  if (outputs.length === 0) return SILENT

  const pino = loadOptional('pino', 'The log section')
  const streams = outputs.map(({ setting, dest, level }) => ({
    level,
    // Synchronous, so that the lines that explain a crash are not lost with it.
    stream: setting.check(() => pino.destination({ dest, sync: true, mkdir: true })),
  }))
  const { values } = pino.levels
  const lowest = streams.reduce((a, b) => (Number(values[a.level]) <= Number(values[b.level]) ? a : b))
  const stream = streams.length === 1 ? lowest.stream : pino.multistream(streams)
  const logger = pino({ name, level: lowest.level }, stream)
  for (const warning of warnings) logger.warn({}, warning)
  return logger
}

/** Checks the `log` section. `warnings` names what comodojo's `providers` ask for and pino cannot do. */
export function readLogSection(
  log: Setting,
  folders?: LogFolders,
): { name: string; outputs: Output[]; warnings: string[] } {
  const short = log.asFlag()
  const toStderr: Output = { setting: log, dest: STDERR, level: 'info' }
  if (short !== undefined) return { name: 'dispatcher', outputs: short ? [toStderr] : [], warnings: [] }

  log.only(['enable', 'enabled', 'name', 'level', 'target', 'providers'])
  const level = log.at('level').choice(LEVELS) ?? 'info'
  if (log.at('enable', 'enabled').flag() === false) return { name: 'dispatcher', outputs: [], warnings: [] }

  const warnings: string[] = []
  const providers = log.at('providers').children()
  const outputs = providers.flatMap((provider) => providerOutput(provider, level, folders, warnings) ?? [])
  const target = log.at('target')
  if (target.isSet || providers.length === 0) {
    outputs.push({ setting: target, dest: destination(target, folders?.logs), level })
  }
  // Several providers may fall back to standard error, where each line should still appear once.
  const order = Object.values(LEVELS)
  const distinct = outputs
    .sort((a, b) => order.indexOf(a.level) - order.indexOf(b.level))
    .filter(({ dest }, index) => outputs.findIndex((other) => other.dest === dest) === index)
  return { name: log.at('name').text() ?? 'dispatcher', outputs: distinct, warnings }
}

/** Reads one of `log.providers`, whose `type` names a handler of Monolog. */
function providerOutput(
  provider: Setting,
  defaultLevel: Pino.Level,
  folders: LogFolders | undefined,
  warnings: string[],
): Output | undefined {
  const type = normalizeName(
    provider.at('type').text() ?? provider.fail('needs a type, such as StreamHandler.'),
  )
  if (type === 'nullhandler') return undefined
  const level = provider.at('level').choice(LEVELS) ?? defaultLevel
  if (type !== 'streamhandler' && type !== 'errorloghandler') {
    warnings.push(provider.at('type').describe('is not supported, so its lines go to standard error.'))
    return { setting: provider, dest: STDERR, level }
  }
  for (const option of provider.others(['type', 'level', 'stream'])) {
    if (option.isSet)
      warnings.push(option.describe('is ignored. A provider has a type, a level and a stream.'))
  }
  const stream = provider.at('stream')
  return { setting: stream, dest: destination(stream, folders?.root), level }
}

function destination(setting: Setting, folder: string | undefined): string | number {
  return STREAMS.get(setting.text()?.toLowerCase() || 'stderr') ?? (setting.path(folder) as string)
}
