import { parseArgs } from 'node:util'
import type { RouteDefinition } from '../contracts/route-definition.js'
import { type BuiltInCommand, columns, ENTRY_HINT, ENTRY_OPTION } from './command.js'
import { type InspectedApp, withApp } from './with-app.js'

export const routes: BuiltInCommand = {
  summary: 'List the routes',
  usage: '[--entry <file>]',
  details: [ENTRY_OPTION],
  async run(args, root) {
    const { entry } = parseArgs({ args, options: { entry: { type: 'string' } } }).values
    console.log(await withApp(root, entry, routeTable))
  },
}

function routeTable({ app, project }: InspectedApp): string {
  const rows = app.routes.map(({ method, pattern, name = '', meta }) => [
    method,
    pattern,
    name,
    project ? targetOf(project.table.get(name)) : (meta?.summary ?? ''),
  ])
  if (rows.length > 0)
    return columns([['METHOD', 'PATTERN', 'NAME', project ? 'TARGET' : 'SUMMARY'], ...rows])
  if (project) console.error(ENTRY_HINT)
  return 'There are no routes.'
}

function targetOf(route: RouteDefinition | undefined): string {
  if (route === undefined) return ''
  const { class: service, type, parameters } = route
  if (service !== undefined) return typeof service === 'string' ? service : service.name
  return `${type} ${parameters?.['redirect-location'] ?? parameters?.['error-code'] ?? ''}`
}
