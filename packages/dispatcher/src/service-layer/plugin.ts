import { resolve } from 'node:path'
import { internalsOf } from '../app/internals.js'
import { lifetimeFrom } from '../config/cache.js'
import { Setting } from '../config/setting.js'
import { fromFile } from '../config/source.js'
import { toPath } from '../config/to-path.js'
import type { App } from '../contracts/app.js'
import type { RouteDefinition } from '../contracts/route-definition.js'
import { checkOptions } from '../error.js'
import { autoRoutes } from './auto-routes.js'
import { ModuleLoader } from './module-loader.js'
import { readRoutes, type ServiceScope, settingOf } from './read-routes.js'
import { addRoutes } from './table.js'

/** Options of `services()`. */
export interface ServicesOptions {
  /** Declares the routes: a list, a record by name, or the path of a routes file. */
  routes?: readonly RouteDefinition[] | Readonly<Record<string, RouteDefinition>> | string | URL | undefined
  /** Sets the folder in which a `class` name is looked up. Paths start from its parent. Default `./services`. */
  folder?: string | URL | undefined
  /** Serves each service in `folder` that has no route, at its name. By default the `auto-route` setting. */
  autoRoute?: boolean | undefined
}

/** Returns a plugin that adds service routes to an app. */
export function services(
  options: ServicesOptions = {},
): (app: Pick<App, 'events' | 'config'>) => Promise<void> {
  checkOptions('services()', options, ['routes', 'folder', 'autoRoute'])
  const folder = resolve(toPath(options.folder ?? 'services'))
  return async (app) => {
    const { root } = internalsOf(app).components.config
    const scope = serviceScopeOf(new ModuleLoader(resolve(folder, '..')), folder, root)
    const { routes, autoRoute = root.at('auto-route').flag() } = options
    const written =
      typeof routes === 'string' || routes instanceof URL
        ? new Setting(fromFile(toPath(routes), process.env))
        : settingOf(routes)
    await addRoutes(
      app as App,
      await readRoutes(written, scope),
      autoRoute ? await autoRoutes(scope) : [],
      scope,
    )
  }
}

export function serviceScopeOf(modules: ModuleLoader, folder: string, config: Setting): ServiceScope {
  const cache = config.at('cache')
  return {
    modules,
    services: folder,
    ttl: cache.asFlag() === undefined ? lifetimeFrom(cache.at('ttl')) : undefined,
  }
}
