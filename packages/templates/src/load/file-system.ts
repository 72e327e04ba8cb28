/**
 * Returns node:fs. An `import` of it would also load all of Node's streams, which slows the import of this
 * package, though templates are read without them.
 */
export function fileSystem(): typeof import('node:fs') {
  return process.getBuiltinModule('node:fs')
}
