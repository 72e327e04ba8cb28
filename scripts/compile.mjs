import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, isAbsolute, join } from 'node:path'
import { rolldown } from 'rolldown'
import { lazyBuiltIns } from './lazy-built-ins.mjs'
import { root } from './packages.mjs'

/** In a declaration file, but not in one of its comments. */
const RELATIVE_IMPORT = /(?<!^\s*\/?\*.*)(?:from |import |import\()['"](\.\.?\/[^'"]+)\.js['"]/gm

/** Runs the TypeScript compiler, and ends this process if it fails. */
export function tsc(...args) {
  const script = join(root, 'node_modules/typescript/bin/tsc')
  const { status } = spawnSync(process.execPath, [script, ...args], { stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}

/**
 * The declaration files that the entries lead to, each with its text. No user can reach the others. They are
 * written as CommonJS, which ES modules can re-export, so a program that mixes the two sees one copy of each type.
 */
function declarationsOf(entries) {
  const found = new Map()
  const paths = new Set(entries)
  for (const path of paths) {
    const text = readFileSync(path, 'utf8').replace(RELATIVE_IMPORT, (statement, module) => {
      paths.add(join(dirname(path), `${module}.d.ts`))
      return statement.replace(`${module}.js`, `${module}.cjs`)
    })
    found.set(path.replace(/\.d\.ts$/, '.d.cts'), text)
  }
  for (const path of entries) found.set(path, `export * from './${basename(path, '.d.ts')}.cjs'\n`)
  return found
}

/** Chunks lie one folder down, like the sources that find a file from import.meta.url. */
const OUTPUTS = {
  // A bare `require` is there for the user's bundler to follow.
  esm: { chunkFileNames: 'chunks/[name].js', polyfillRequire: false },
  // Jest runs `import()` only behind a flag.
  cjs: { entryFileNames: '[name].cjs', chunkFileNames: 'chunks/[name].cjs', dynamicImportInCjs: false },
}

/**
 * By default each set of entries that share a module gets a chunk. The router has many small entries, which would cut
 * its main one into a dozen files. So what they share with it is one chunk, and the matcher, which stands alone, another.
 * The cache is grouped likewise. What a precompiled template needs is one chunk, apart from the compiler.
 * Node resolves a package again for each file that imports it, so what the dispatcher's entries share is one chunk too.
 */
const SHARED_CHUNKS = {
  router: [
    { name: 'matcher', test: /dist[\\/](?:match[\\/]|errors\.js)/, minShareCount: 2, priority: 1 },
    { name: 'core', test: (id) => !id.endsWith('caching.js'), minShareCount: 2 },
  ],
  cache: [{ name: 'core', test: (id) => !/(?:restart-guard|address)\.js/.test(id), minShareCount: 2 }],
  dispatcher: [{ name: 'core', test: /dist[\\/](?:app[\\/]create-app|response-cache[\\/]cached)\.js/ }],
  templates: [
    { name: 'runtime', test: /dist[\\/](?:render[\\/]|escape[\\/]|load[\\/](?:names|made-with)\.js)/ },
  ],
}

/** `import(url)` loads a module that may be an ES module, so it stays as it is where `import('name')` becomes `require`. */
const keepComputedImports = {
  name: 'keep-computed-imports',
  transform: (code) => code.replace(/\bimport\((?=[\w/])/g, '$$$$import('),
  renderChunk: (code) => code.replaceAll('$$import(', 'import('),
}

/** One character outside ASCII makes Node decode a whole file the slow way, and keep it at two bytes a character. */
const escapeNonAscii = {
  name: 'escape-non-ascii',
  generateBundle(_, files) {
    const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
    for (const file of Object.values(files)) file.code = file.code.replace(/[\u0080-\uffff]/g, escaped)
  },
}

async function link(folder, entries, format) {
  const build = await rolldown({
    cwd: folder,
    input: Object.fromEntries(entries.map((path) => [path.slice('./dist/'.length, -'.js'.length), path])),
    external: (specifier) => !specifier.startsWith('.') && !isAbsolute(specifier),
    // For Node, rolldown derives import.meta.url from __filename in CommonJS.
    platform: 'node',
    tsconfig: false,
    // A call that is marked pure is left for the user's bundler to drop.
    treeshake: { annotations: false },
    plugins: format === 'cjs' ? [keepComputedImports] : [lazyBuiltIns, escapeNonAscii],
    preserveEntrySignatures: 'strict',
  })
  const { output } = await build.generate({
    ...OUTPUTS[format],
    format,
    codeSplitting: { groups: SHARED_CHUNKS[basename(folder)] ?? [] },
    minify: false,
    minifyInternalExports: false,
    // Editors read the docs from the declarations, and Node would have to scan past them.
    comments: { jsdoc: false },
  })
  await build.close()
  return output
}

/**
 * Joins the modules that tsc wrote to `folder`/dist into one file for each entry of `manifest` and format, plus
 * the chunks that entries share. Node spends far longer on finding and linking a small module than on running it.
 */
export async function bundle(folder, manifest) {
  const dist = join(folder, 'dist')
  const targets = Object.values(manifest.exports).filter((target) => target.types)
  const entries = targets.map((target) => target.default)
  const commands = manifest.bin ? ['./dist/cli/main.js'] : []
  const output = [
    ...(await link(folder, [...entries, ...commands], 'esm')),
    ...(await link(folder, entries, 'cjs')),
  ]

  const files = declarationsOf(targets.map(({ types }) => join(folder, types)))
  for (const { fileName, code } of output) files.set(join(dist, fileName), code)
  rmSync(dist, { recursive: true })
  for (const [path, text] of files) {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text)
  }
}
