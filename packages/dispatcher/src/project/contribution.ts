import type { Setting } from '../config/setting.js'
import { isTree } from '../config/tree.js'
import type { App, ListenerOptions } from '../contracts/app.js'
import { stageOf, toFunction } from '../events/listeners.js'
import {
  INSTALLER_KEYS,
  readRoutes,
  type ServiceRoute,
  type ServiceScope,
} from '../service-layer/read-routes.js'
import type { Folders } from './layout.js'

/** A command of a project or a bundle, as an object or as a class. */
export interface Command {
  /** Names the command, as it follows `dispatchkit` on the command line. */
  name: string
  /** Describes the command in `dispatchkit --help`. */
  description: string
  /** Runs the command with the arguments after its name. It fails by throwing, or by returning a non-zero exit code. */
  run(args: string[], app: App): unknown
}

export interface LoadedPlugin extends ListenerOptions {
  event: string
  listener: (event: unknown) => unknown
}

/** All that the project, or one bundle, adds to the app: loaded and checked, and not yet added. */
export interface Contribution {
  routes: ServiceRoute[]
  plugins: LoadedPlugin[]
  commands: { command: Command; entry: Setting }[]
}

export const BUILT_IN_COMMANDS = [
  'new',
  'serve',
  'routes',
  'check',
  'cache:stats',
  'cache:clear',
  'secret',
  'info',
  'help',
] as const

export async function readContribution(
  listed: (kind: keyof Contribution) => Setting,
  scope: ServiceScope,
  folders: Pick<Folders, 'plugins' | 'commands'>,
): Promise<Contribution> {
  const load = (entry: Setting, folder: string): Promise<unknown> => {
    const reference = entry.at('class')
    return scope.modules
      .load(reference.text() ?? entry.fail('needs a class.'), folder)
      .catch((error) => reference.blame(error))
  }
  const contribution: Contribution = {
    routes: await readRoutes(listed('routes'), scope),
    plugins: [],
    commands: [],
  }
  for (const entry of entriesOf(listed('plugins'))) {
    contribution.plugins.push(toPlugin(entry, await load(entry, folders.plugins)))
  }
  for (const entry of entriesOf(listed('commands'))) {
    contribution.commands.push({ command: toCommand(entry, await load(entry, folders.commands)), entry })
  }
  return contribution
}

/** The entries of a list, which may be grouped by package. An entry is whatever holds a plain value. */
function entriesOf(setting: Setting): Setting[] {
  const children = setting.children()
  const isEntry =
    isTree(setting.value) && children.some(({ value }) => value !== undefined && typeof value !== 'object')
  return isEntry ? [setting] : children.flatMap(entriesOf)
}

function toPlugin(entry: Setting, loaded: unknown): LoadedPlugin {
  entry.only(['class', 'event', 'priority', 'onetime'], INSTALLER_KEYS)
  const event = entry.at('event').text() ?? entry.fail('needs an event.')
  entry.at('event').check(() => stageOf(event))
  return {
    event,
    listener: entry.at('class').check(() => toFunction(loaded)),
    priority: entry.at('priority').integer(-Number.MAX_SAFE_INTEGER),
    once: entry.at('onetime').flag(),
  }
}

function toCommand(entry: Setting, loaded: unknown): Command {
  const reference = entry.only(['class'], [...INSTALLER_KEYS, 'scope']).at('class')
  const command = reference.check(() =>
    typeof loaded === 'function' ? Reflect.construct(loaded, []) : loaded,
  )
  const { name, description, run } = (command ?? {}) as Partial<Command>
  if (
    typeof name !== 'string' ||
    !/^\w\S*$/.test(name) ||
    typeof description !== 'string' ||
    typeof run !== 'function'
  ) {
    reference.fail('must have a name of one word, a description and a run(args, app) method.')
  }
  return command as Command
}

/** In PHP, a `scope` says which of several consoles offers a command. There is one here. */
export function commandWarnings(commands: Contribution['commands']): string[] {
  return commands
    .map(({ entry }) => entry.at('scope'))
    .filter((scope) => scope.isSet)
    .map((scope) => scope.describe('is ignored: the dispatchkit command offers every command. Remove it.'))
}

/** Fails at the first command whose name is taken. */
export function checkCommands(commands: Contribution['commands']): void {
  const names = new Set<string>(BUILT_IN_COMMANDS)
  for (const { command, entry } of commands) {
    if (names.has(command.name)) entry.fail(`is named "${command.name}", as another command is.`)
    names.add(command.name)
  }
}
