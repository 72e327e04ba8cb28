import { parseSync, transformSync } from 'rolldown/utils'

/**
 * The built-in modules that load at their first use. Three are left out on purpose. Tracing
 * libraries hook the import of `http`, bundlers recognise `createRequire` by the import of `module`, and fake timers
 * replace the members of `timers/promises`.
 */
const LAZY = 'buffer crypto events fs fs/promises net os path stream url util zlib'.split(' ')

const GETTERS = new Map(LAZY.map((name) => [`node:${name}`, `node_${name.replace('/', '_')}`]))

function isLazyImport(node) {
  return node.type === 'ImportDeclaration' && GETTERS.has(node.source.value)
}

function replaceImports(code, id) {
  const imports = parseSync(id, code).program.body.filter(isLazyImport)
  if (imports.length === 0) return undefined
  const define = {}
  let rest = code
  for (const { source, specifiers, start, end } of imports.reverse()) {
    const module = `${GETTERS.get(source.value)}()`
    for (const { local, imported } of specifiers) {
      define[local.name] = imported ? `${module}.${imported.name}` : module
    }
    rest = rest.slice(0, start) + rest.slice(end)
  }
  // Without their imports the names are globals, so `define` replaces them and no local of the same name.
  const result = transformSync(id, rest, { define, sourceType: 'module', tsconfig: false })
  if (result.errors.length > 0) throw new AggregateError(result.errors, `Cannot rewrite the imports of ${id}`)
  return result.code
}

function appendGetters(code) {
  const getters = [...GETTERS]
    .filter(([, getter]) => code.includes(`${getter}()`))
    .map(
      ([specifier, getter]) =>
        `var ${getter}_exports;\n` +
        `function ${getter}() {\n\treturn ${getter}_exports ??= process.getBuiltinModule("${specifier}");\n}\n`,
    )
  return `${code}\n${getters.join('')}`
}

/**
 * A rolldown plugin that turns `hash(text)`, imported from node:crypto, into `node_crypto().hash(text)`. An `import`
 * loads a built-in module at once and runs all its lazy getters, which load more: Web Crypto for node:crypto, and
 * streams for node:fs. Most programs use few of them.
 */
export const lazyBuiltIns = { name: 'lazy-built-ins', transform: replaceImports, renderChunk: appendGetters }
