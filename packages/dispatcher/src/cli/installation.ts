import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { failure } from './command.js'

type Specs = Record<string, string>

interface Manifest {
  name: string
  version: string
  private?: boolean
  dependencies?: Specs
  devDependencies?: Specs
  overrides?: Record<string, unknown>
}

/** The package that this command belongs to: `@dispatchkit/dispatcher`, or the all-in-one `dispatchkit`. */
export function ownPackage(): Manifest & { folder: string } {
  let folder = dirname(fileURLToPath(import.meta.url))
  while (!existsSync(join(folder, 'package.json'))) folder = dirname(folder)
  return { ...readManifest(folder), folder }
}

/**
 * What a new project must declare to get this same package: from the registry, from git, from tarballs or
 * from a checkout, as the command itself came.
 */
export function installationSpecs(): Pick<Manifest, 'dependencies' | 'overrides'> {
  const { name, version, folder, private: isUnpublished } = ownPackage()
  const parts = folder.split(sep)
  if (!parts.includes('node_modules')) return { dependencies: { [name]: `file:${folder}` } }

  const installers = parts.flatMap((part, at) =>
    part === 'node_modules' ? parts.slice(0, at).join(sep) || sep : [],
  )
  for (const installer of installers.filter((one) => existsSync(join(one, 'package.json')))) {
    const manifest = readManifest(installer)
    const dependencies = dispatchkitSpecs(
      { ...manifest.devDependencies, ...manifest.dependencies },
      installer,
    )
    const overrides = dispatchkitSpecs(manifest.overrides ?? {}, installer)
    if (name in dependencies)
      return Object.keys(overrides).length > 0 ? { dependencies, overrides } : { dependencies }
  }
  // Under this name, the registry could only give someone else's package.
  if (isUnpublished)
    throw failure(
      `No package.json says where ${name} came from. Install it in a project, and run this there.`,
    )
  return { dependencies: { [name]: `^${version}` } }
}

/** The specs of our packages, with relative paths made absolute so that they hold from another folder. */
function dispatchkitSpecs(specs: Record<string, unknown>, base: string): Specs {
  const entries = Object.entries(specs).flatMap(([name, spec]) => {
    if (!/^(?:dispatchkit$|@dispatchkit\/)/.test(name) || typeof spec !== 'string') return []
    const path = /^(?:file:|link:|(?=\.\.?\/))(?!\/\/)(.+)$/.exec(spec)?.[1]
    return [[name, path === undefined ? spec : `file:${resolve(base, path)}`]]
  })
  return Object.fromEntries(entries)
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').replace(/^\uFEFF/, ''))
}
