import { readdirSync } from 'node:fs'
import { METHODS } from 'node:http'
import { join } from 'node:path'
import { internalsOf } from '../app/internals.js'
import { readLogSection } from '../config/logger.js'
import { displayPath } from '../config/origin.js'
import type { RouteDefinition } from '../contracts/route-definition.js'
import { firstSegment } from '../events/lifecycle.js'
import { ROUTE_TYPES } from '../events/route.js'
import { CONFIG_FILES, isFolder, otherFiles } from '../project/layout.js'
import type { StartedProject } from './with-project.js'

/** PHP source, also under the name of a backup, such as `index.php.bak` or `index.php~`. */
const PHP_FILE = /\.(?:php\d?|phtml|phar|inc)(?:~|\.(?:bak|old|orig|dist|save))?$/i

/**
 * What looks like a misspelling that leaves something, perhaps a guard, switched off. None is an error: code may
 * read a file itself, rewrite a path, or swap in a service that no route names.
 */
export function warningsFor(project: StartedProject): string[] {
  const files = CONFIG_FILES.join(', ')
  return [
    ...otherFiles(project.folders.config).map(
      (file) => `${displayPath(file)} is not read by dispatchkit, whose files are: ${files}.`,
    ),
    ...unreachableEvents(project).map((event) => `A plugin listens to ${event}, which names no route.`),
    ...phpFiles(project.folders.public).map(
      (file) =>
        `${displayPath(file)} is not run: anyone can download its source. Move it out of that folder.`,
    ),
    ...loggedWarnings(project),
  ]
}

function phpFiles(folder: string): string[] {
  if (!isFolder(folder)) return []
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => PHP_FILE.test(name))
    .map((name) => join(folder, name))
    .filter((file) => !isFolder(file))
    .sort()
}

/** The warnings of start-up, where a `log` section may have kept them from the terminal. */
function loggedWarnings({ app, warnings }: StartedProject): string[] {
  const log = internalsOf(app).components.config.root.at('log')
  return log.isSet ? [...warnings, ...readLogSection(log).warnings] : []
}

/** The events of plugins that are for one segment or service, where no route has it. */
function unreachableEvents({ app, plugins, table }: StartedProject): string[] {
  const segments = app.routes.map(({ pattern }) => firstSegment(pattern))
  const names = app.routes.flatMap(({ name }) => name ?? [])
  const classes = [...table.values()].flatMap(classNames)
  const emitted = new Map([
    ['request', ['#', ...METHODS, ...segments]],
    ['serviceroute', ['#', ...Object.keys(ROUTE_TYPES), ...segments, ...names, ...classes]],
  ])
  return [...new Set(plugins.map(({ event }) => event))].filter((event) => {
    const [, stage = '', subject = ''] = /^dispatcher\.(\w+)\.(.+)$/.exec(event) ?? []
    return emitted.get(stage)?.includes(subject) === false
  })
}

/** A route that a listener added may still hold a reference, of which any word could be the class's name. */
function classNames({ class: service }: RouteDefinition): string[] {
  if (service === undefined) return []
  return typeof service === 'string' ? service.split(/[^\w$]/) : [service.name]
}
