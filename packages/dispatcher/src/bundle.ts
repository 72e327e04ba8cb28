// Importing this entry puts into an app's bundle what its configuration and its folder of templates may ask for.
// Outside a bundle it changes nothing.
import { link, linkOwnPackages } from './optional-modules.js'

linkOwnPackages()

// Bundlers follow `require` and, unlike `import`, it runs a package only when it is called.
link({
  dotenv: () => requireBundled(() => require('dotenv')),
  pino: () => requireBundled(() => require('pino')),
  yaml: () => requireBundled(() => require('yaml')),
})

/**
 * Runs a CommonJS package that a bundler has included. In esbuild's ES module output, such a package can reach Node's
 * built-in modules only through a global `require`, so there is one for the length of this call.
 */
function requireBundled<Module>(load: () => Module): Module | undefined {
  if (typeof require !== 'function') return undefined
  const scope = globalThis as { require?: unknown }
  if (scope.require !== undefined) return load()
  scope.require = process.getBuiltinModule
  try {
    return load()
  } finally {
    delete scope.require
  }
}
