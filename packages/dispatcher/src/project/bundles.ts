import { existsSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Setting } from '../config/setting.js'
import { type Environment, fromFile } from '../config/source.js'
import { DispatcherError, messageOf } from '../error.js'
import { ModuleLoader } from '../service-layer/module-loader.js'
import type { ServiceScope } from '../service-layer/read-routes.js'
import { checkClashes } from '../service-layer/table.js'
import { type Contribution, checkCommands, readContribution } from './contribution.js'
import { isFolder } from './layout.js'

/** A direct dependency whose package.json has a `dispatchkit` field. */
export interface Bundle {
  name: string
  /** What it adds. Undefined if it was skipped, for the reason in `error`. */
  contribution?: Contribution & { templates: string[] }
  error?: unknown
}

/** Loads each bundle whole or not at all. `project` is what the project itself adds, and wins every clash. */
export async function loadBundles(
  root: string,
  project: Contribution,
  scope: ServiceScope,
  environment: Environment,
): Promise<Bundle[]> {
  const bundles: Bundle[] = []
  const accepted = [project]
  for (const [name, field] of findBundles(root)) {
    try {
      const contribution = await readBundle(field, scope, environment)
      const all = [...accepted, contribution]
      checkClashes(all.flatMap(({ routes }) => routes))
      checkCommands(all.flatMap(({ commands }) => commands))
      accepted.push(contribution)
      bundles.push({ name, contribution })
    } catch (error) {
      if (declaresPlugins(field)) throw requiredBundleError(name, error)
      bundles.push({ name, error })
    }
  }
  return bundles
}

/** The error for a bundle that cannot be skipped. */
export function requiredBundleError(name: string, cause: unknown): DispatcherError {
  const message = `The bundle ${name} failed, and the app does not start without its plugins, which may be guards.`
  return new DispatcherError('LOAD_FAILED', `${message}\n${messageOf(cause)}`, { cause })
}

async function readBundle(
  field: Setting,
  { ttl }: ServiceScope,
  environment: Environment,
): Promise<NonNullable<Bundle['contribution']>> {
  field.only(['routes', 'plugins', 'commands', 'templates'])
  const root = field.folder
  const listed = (kind: string): Setting => {
    const setting = field.at(kind)
    return typeof setting.value === 'string'
      ? new Setting(fromFile(setting.path() as string, environment))
      : setting
  }
  const templates = field.at('templates').path()
  if (templates !== undefined && !isFolder(templates))
    field.at('templates').fail('must be a folder of the bundle.')
  const scope = { modules: new ModuleLoader(root), services: join(root, 'services'), ttl }
  const folders = { plugins: join(root, 'plugins'), commands: join(root, 'commands') }
  return {
    ...(await readContribution(listed, scope, folders)),
    templates: templates === undefined ? [] : [templates],
  }
}

/** Read with care, since the field may be the very thing that is malformed: `plugin` counts too. */
function declaresPlugins({ value }: Setting): boolean {
  return Object.entries(value as object).some(
    ([key, plugins]) => /^plugins?$/i.test(key) && plugins !== null && Object.keys(plugins).length > 0,
  )
}

/** The `dispatchkit` field of each direct dependency that is installed and has one, in order of name. */
function findBundles(root: string): [string, Setting][] {
  const manifest = join(root, 'package.json')
  if (!existsSync(manifest)) return []
  const project = new Setting(fromFile(manifest))
  const names = ['dependencies', 'optionalDependencies', 'devDependencies'].flatMap((kind) =>
    Object.keys(project.at(kind).value ?? {}),
  )
  return [...new Set(names)].sort().flatMap((name) => {
    const file = findManifest(root, name)
    const field = file === undefined ? undefined : new Setting(fromFile(file), ['dispatchkit'])
    return field?.isSet ? [[name, field]] : []
  })
}

/** Looked for as Node looks for a package, since its `exports` may hide package.json from `resolve`. */
function findManifest(folder: string, name: string): string | undefined {
  const file = join(folder, 'node_modules', name, 'package.json')
  if (existsSync(file)) return realpathSync(file)
  return dirname(folder) === folder ? undefined : findManifest(dirname(folder), name)
}
