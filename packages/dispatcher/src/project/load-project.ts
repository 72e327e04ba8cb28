import { resolve } from 'node:path'
import { serveStatic } from '@dispatchkit/router'
import { APP_OPTIONS, buildApp } from '../app/create-app.js'
import { ConfigStore } from '../config/config.js'
import { configError } from '../config/origin.js'
import { Setting } from '../config/setting.js'
import { fromCode, fromFile } from '../config/source.js'
import { toPath } from '../config/to-path.js'
import type { App } from '../contracts/app.js'
import type { AppOptions } from '../contracts/options.js'
import { checkOptions, messageOf } from '../error.js'
import { autoRoutes } from '../service-layer/auto-routes.js'
import { ModuleLoader } from '../service-layer/module-loader.js'
import { serviceScopeOf } from '../service-layer/plugin.js'
import { addRoutes, checkClashes, ownedBy } from '../service-layer/table.js'
import { type Bundle, loadBundles, requiredBundleError } from './bundles.js'
import {
  type Command,
  checkCommands,
  commandWarnings,
  type LoadedPlugin,
  readContribution,
} from './contribution.js'
import {
  type ConfigFile,
  environmentOf,
  FOLDERS,
  type Folders,
  findFile,
  foldersOf,
  isFolder,
} from './layout.js'

/** Options of `loadApp`: those of `createApp`, which win over the project's files. */
export interface LoadOptions<Deps = unknown> extends AppOptions<Deps> {
  /** Overrides the usual folders, with paths relative to the project. */
  folders?: Partial<Folders> | undefined
}

export interface Project {
  app: App
  root: string
  folders: Folders
  plugins: LoadedPlugin[]
  commands: Command[]
  bundles: Bundle[]
  /** What the project's files ask for and do not get. Each has been logged. */
  warnings: string[]
}

/**
 * Creates the app of a project folder, with its services, plugins and bundles.
 *
 * @example
 * ```ts
 * import { loadApp } from '@dispatchkit/dispatcher/services'
 *
 * const app = await loadApp('.')
 * await app.listen({ port: 3000 })
 * ```
 */
export async function loadApp<Deps = unknown>(
  folder: string | URL = '.',
  options: LoadOptions<Deps> = {},
): Promise<App<Deps>> {
  return (await loadProject(folder, options)).app as App<Deps>
}

export async function loadProject(folder: string | URL, options: LoadOptions = {}): Promise<Project> {
  checkOptions('loadApp()', options, [...APP_OPTIONS, 'folders'])
  const { folders: moved = {}, ...appOptions } = options
  checkOptions('The folders option', moved, FOLDERS)
  const root = resolve(toPath(folder))
  if (!isFolder(root)) throw configError({ file: root }, 'there is no such folder.')

  const { environment, warnings } = await environmentOf(root)
  const fileFor = (name: ConfigFile): string | undefined =>
    findFile(resolve(root, moved.config ?? 'config'), name)
  const listed = (name: ConfigFile): Setting => {
    const file = fileFor(name)
    return new Setting(file === undefined ? fromCode(undefined) : fromFile(file, environment))
  }
  const config = new ConfigStore(environment).include(fileFor('configuration')).include(options.config)
  const folders = foldersOf(root, config.root.at('folders'), moved)

  const scope = serviceScopeOf(new ModuleLoader(root), folders.services, config.root)
  const own = await readContribution(listed, scope, folders)
  checkClashes(own.routes)
  checkCommands(own.commands)
  const bundles = await loadBundles(root, own, scope, environment)
  const loaded = bundles.flatMap(({ contribution }) => contribution ?? [])
  const all = [own, ...loaded]

  const app = buildApp(appOptions, config, {
    root,
    cache: folders.cache,
    logs: folders.logs,
    templates: [folders.templates].filter(isFolder),
    bundleTemplates: loaded.flatMap(({ templates }) => templates),
  })
  for (const bundle of bundles) if (bundle.contribution === undefined) skip(app, bundle, bundle.error)
  warnings.push(...all.flatMap(({ commands }) => commandWarnings(commands)))
  for (const warning of warnings) app.logger.warn({}, warning)
  const plugins = all.flatMap((contribution) => contribution.plugins)
  for (const { event, listener, ...how } of plugins) app.events.on(event, listener, how)
  if (isFolder(folders.public)) app.use(serveStatic('/', folders.public))

  const theirs = bundles.flatMap((bundle) =>
    ownedBy((error) => skip(app, bundle, error), bundle.contribution?.routes ?? []),
  )
  const automatic = config.root.at('auto-route').flag() ? await autoRoutes(scope) : []
  await addRoutes(app, [...own.routes, ...theirs], automatic, scope)

  const commands = all.flatMap(({ commands }) => commands.map(({ command }) => command))
  return { app, root, folders, plugins, commands, bundles, warnings }
}

function skip(app: App, bundle: Bundle, error: unknown): void {
  const { name, contribution } = bundle
  if (contribution?.plugins.length) throw requiredBundleError(name, error)
  Object.assign(bundle, { contribution: undefined, error })
  app.logger.error({ bundle: name }, `The bundle ${name} was skipped: ${messageOf(error)}`)
}
