import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { tempFolder } from '@dispatchkit/test-support'
import ts from 'typescript6'
import { describe, expect, it } from 'vitest'
import { packages, root } from './repository.js'

/** Maps each source file to the files that it imports. Type imports and `import()` count. */
function importGraph(src: string): Map<string, string[]> {
  const files = readdirSync(src, { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.ts') && !/\.(test|d)\.ts$/.test(file))
  const importsOf = (file: string) =>
    ts
      .preProcessFile(readFileSync(join(src, file), 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => posix.join(posix.dirname(file), fileName).replace(/\.js$/, '.ts'))
      .filter((target) => files.includes(target))
  return new Map(files.map((file) => [file, importsOf(file)]))
}

function cycles(graph: Map<string, string[]>): string[] {
  const found: string[] = []
  const finished = new Set<string>()
  const visit = (file: string, path: string[]) => {
    if (path.includes(file)) found.push([...path.slice(path.indexOf(file)), file].join(' → '))
    else if (!finished.has(file)) {
      for (const next of graph.get(file)) visit(next, [...path, file])
      finished.add(file)
    }
  }
  for (const file of graph.keys()) visit(file, [])
  return found
}

/** The top-level folder of a file, or the file itself if it has none. */
const unitOf = (file: string) => file.replace(/(?<=\/).*/, '')

/** The imports that lead to another unit which is not in an earlier layer. */
function upwardImports(graph: Map<string, string[]>, layers: string[][]): string[] {
  const layerOf = (file: string) => layers.findIndex((units) => units.includes(unitOf(file)))
  return [...graph].flatMap(([file, targets]) =>
    targets
      .filter((target) => unitOf(target) !== unitOf(file) && layerOf(target) >= layerOf(file))
      .map((target) => `${file} → ${target}`),
  )
}

/** The first column of a package's table under "Layer order" in docs/architecture.md. */
function documentedLayers(name: string): string[][] {
  const order = readFileSync(join(root, 'docs/architecture.md'), 'utf8').split('\n## Layer order\n')[1]
  const table = order.split(`\n### ${name}\n`)[1].split('\n#')[0]
  return (table.match(/^\| `[^|]+/gm) ?? []).map((cell) =>
    [...cell.matchAll(/`(.+?)`/g)].map(([, unit]) => unit),
  )
}

describe.each(packages)('$name', ({ name, folder }) => {
  const graph = importGraph(join(folder, 'src'))
  const layers = documentedLayers(name)

  it('has no import cycle', () => {
    expect(cycles(graph)).toEqual([])
  })

  it('has each folder and top-level file in its layer table', () => {
    expect(layers.flat().sort()).toEqual([...new Set([...graph.keys()].map(unitOf))].sort())
  })

  it('imports only from earlier layers', () => {
    expect(upwardImports(graph, layers)).toEqual([])
  })
})

it('notices a type import that closes a cycle', () => {
  const graph = importGraph(
    tempFolder({
      'low/a.ts': "import type { B } from '../high/b.js'",
      'high/b.ts': "export const load = () => import('../low/a.js')",
    }),
  )
  expect(cycles(graph)).toEqual(['high/b.ts → low/a.ts → high/b.ts'])
  expect(upwardImports(graph, [['low/'], ['high/']])).toEqual(['low/a.ts → high/b.ts'])
})
