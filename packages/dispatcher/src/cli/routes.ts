import type { RouteDefinition } from '../contracts/route-definition.js'
import { type BuiltInCommand, columns, noArguments } from './command.js'
import { withProject } from './with-project.js'

export const routes: BuiltInCommand = {
  summary: 'List the routes',
  async run(args, root) {
    noArguments(args)
    await withProject(root, ({ app, table }) => {
      const rows = app.routes.map(({ method, pattern, name = '' }) => [
        method,
        pattern,
        name,
        targetOf(table.get(name)),
      ])
      console.log(
        rows.length > 0
          ? columns([['METHOD', 'PATTERN', 'NAME', 'TARGET'], ...rows])
          : 'There are no routes.',
      )
    })
  },
}

function targetOf(route: RouteDefinition | undefined): string {
  if (route === undefined) return ''
  const { class: service, type, parameters } = route
  if (service !== undefined) return typeof service === 'string' ? service : service.name
  return `${type} ${parameters?.['redirect-location'] ?? parameters?.['error-code'] ?? ''}`
}
