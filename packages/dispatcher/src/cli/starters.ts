import { readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { failure } from './command.js'
import { installationSpecs } from './installation.js'
import { randomSecret } from './secret.js'

type Specs = Record<string, string>

/** A kind of project that `dispatchkit new` makes. */
export interface Starter {
  /** The folder of this package whose files are copied. */
  folder: string
  scripts: Specs
  /** What it needs beside this package. */
  dependencies?: Specs
  /** Further fields of its package.json. */
  manifest?: object
  /** The files that hold a secret, or that npm would leave out of this package. */
  dotFiles(): Record<string, string>
}

const ENTRY = '--entry src/app.ts'
const TYPESCRIPT = { '@types/node': '^20.19.0', typescript: '^7.1.0' }
/** tsx is needed in production too, since there is no build step. */
const RUNTIME = { tsx: '^4.23.0', zod: '^4.6.0' }
/** Editors that take these files for HTML would let Prettier rewrite the code in their tags. */
const PRETTIER_IGNORE = { '.prettierignore': '*.phtml\n' }

/** Debian's shell would not pass SIGTERM on. Windows has no exec, and takes the second command. */
const startScript = (command: string): string => `exec ${command} || ${command}`

const PLAIN: Starter = {
  folder: 'starter',
  scripts: {
    start: startScript('dispatchkit serve'),
    dev: 'dispatchkit serve --watch',
    check: 'dispatchkit check',
    test: 'node --test',
  },
  dotFiles: () => ({
    '.env': `APP_SECRET=${randomSecret()}\nDEBUG_PAGE=true\n`,
    '.gitignore': 'node_modules/\ncache/\nlogs/\n.env\n',
    ...PRETTIER_IGNORE,
  }),
}

const ENTRY_SCRIPTS = {
  start: startScript(`dispatchkit serve ${ENTRY}`),
  dev: `dispatchkit serve ${ENTRY} --watch`,
  routes: `dispatchkit routes ${ENTRY}`,
  test: 'node --import tsx --test test/*.test.ts',
}

const TEMPLATES: Record<string, Starter> = {
  api: {
    folder: 'starters/api',
    scripts: {
      ...ENTRY_SCRIPTS,
      check: `dispatchkit check ${ENTRY} && tsc`,
      openapi: `dispatchkit openapi ${ENTRY} --out openapi.json`,
    },
    dependencies: { 'swagger-ui-dist': '^5.36.0', ...RUNTIME },
    // Without this setting, swagger-ui-dist reports each install to an analytics service.
    manifest: { devDependencies: TYPESCRIPT, scarfSettings: { enabled: false } },
    dotFiles: () => ({ '.env': `API_TOKEN=${randomSecret()}\n`, '.gitignore': 'node_modules/\n.env\n' }),
  },
  site: {
    folder: 'starters/site',
    scripts: { ...ENTRY_SCRIPTS, check: `dispatchkit check ${ENTRY} --declaration src/views.d.ts && tsc` },
    dependencies: RUNTIME,
    manifest: { devDependencies: TYPESCRIPT },
    dotFiles: () => ({ ...PLAIN.dotFiles(), '.gitignore': 'node_modules/\nsrc/views.d.ts\n.env\n' }),
  },
}

/** Returns the starter that `--template` names, or without a name the plain one. */
export function findStarter(template: string | undefined): Starter {
  if (template === undefined) return PLAIN
  if (Object.hasOwn(TEMPLATES, template)) return TEMPLATES[template] as Starter
  throw failure(`There is no template "${template}". Choose one of: ${Object.keys(TEMPLATES).join(', ')}.`)
}

/** Returns the text of each file of a new project in `folder`, by relative path. */
export function filesFor(starter: Starter, folder: string): Record<string, string> {
  const source = fileURLToPath(new URL(`../../${starter.folder}`, import.meta.url))
  const copied = readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((file) => statSync(join(source, file)).isFile())
    .map((file) => [file, readFileSync(join(source, file), 'utf8')])
  const { dependencies, overrides } = installationSpecs()
  const words = basename(folder)
    .toLowerCase()
    .match(/[a-z\d]+/g)
  const manifest = {
    name: words?.join('-') ?? 'site',
    private: true,
    type: 'module',
    scripts: starter.scripts,
    dependencies: { ...dependencies, ...starter.dependencies },
    ...starter.manifest,
    overrides,
  }
  return {
    ...Object.fromEntries(copied),
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    ...starter.dotFiles(),
  }
}
