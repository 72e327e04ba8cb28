/** A stand-in for `require` that finds Node's built-in modules, and counts the imports that are using it. */
type LentRequire = ((name: string) => object) & { borrowers?: number }

/**
 * Runs the import of a CommonJS package. In esbuild's ES module output, such a package can reach Node's built-in
 * modules only through a global `require`. So there, and nowhere else, one exists until the import has settled.
 */
export async function importCommonJs<Module>(load: () => Promise<Module>): Promise<Module> {
  const scope = globalThis as { require?: LentRequire }
  const lent = scope.require ?? (refusesBuiltIns() ? Object.assign(builtIn, { borrowers: 0 }) : undefined)
  if (lent?.borrowers === undefined) return load()
  scope.require = lent
  lent.borrowers++
  try {
    return await load()
  } finally {
    if (--lent.borrowers === 0) delete scope.require
  }
}

function refusesBuiltIns(): boolean {
  if (typeof require !== 'function') return false
  try {
    require('node:path')
    return false
  } catch {
    return true
  }
}

function builtIn(name: string): object {
  const found = process.getBuiltinModule(name)
  if (found === undefined) throw new Error(`Cannot find module '${name}' in the bundle`)
  return found
}
