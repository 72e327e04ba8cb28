import { providersOf } from '../app/providers.js'
import { displayPath } from '../config/origin.js'
import { isFolder } from '../project/layout.js'
import { type BuiltInCommand, columns, noArguments } from './command.js'
import { ownPackage } from './installation.js'
import { withProject } from './with-project.js'

export const info: BuiltInCommand = {
  summary: 'Show versions, folders, cache providers and bundles',
  run(args, root) {
    noArguments(args)
    const { name, version } = ownPackage()
    const list = (items: string[]): string => items.join(', ') || 'none'
    // Settings are left out, since they hold secrets and this output ends up in bug reports.
    return withProject(root, ({ app, folders, bundles, commands }) => {
      const rows = [
        ['Package', `${name} ${version}`],
        ['Node', `${process.versions.node} on ${process.platform} ${process.arch}`],
        ['Project', root],
        ['Folders', list(Object.values(folders).filter(isFolder).map(displayPath))],
        ['Routes', String(app.routes.length)],
        ['Cache', list(providersOf(app.cache.provider).map((provider) => provider.name))],
        ['Bundles', list(bundles.map((bundle) => bundle.name + (bundle.contribution ? '' : ' (skipped)')))],
        ['Commands', list(commands.map((command) => command.name))],
      ]
      console.log(columns(rows))
    })
  },
}
