import { createRequire } from 'node:module'
import { join, relative } from 'node:path'
import { tempFolder } from '@dispatchkit/test-support'
import ts from 'typescript6'
import { expect, it } from 'vitest'
import { declarations, walk } from './declarations.js'
import { entries, root } from './repository.js'

const require = createRequire(import.meta.url)

/** Each `any` in an export, or in a type of ours that an export leads to. */
function anys({ reachable }) {
  const found = new Set()
  for (const declaration of reachable()) {
    walk(declaration, (node) => {
      if (node.kind === ts.SyntaxKind.AnyKeyword)
        found.add(`${relative(root, node.getSourceFile().fileName)}: ${node.parent.getText()}`)
    })
  }
  return [...found]
}

const published = declarations(entries.map(({ types }) => types))

// Whatever is exported stays for good. After a deliberate change: npm test -- exports --update
it('the public exports are those on record', async () => {
  const sections = entries.map(({ specifier, types: file }) => {
    const { values, types } = published.exportsOf(file)
    return [specifier, ...values, ...types.map((name) => `type ${name}`)].join('\n  ')
  })
  await expect(`${sections.join('\n\n')}\n`).toMatchFileSnapshot('exports.txt')
})

it.each(entries)(
  '$specifier gives import and require the values it declares',
  async ({ specifier, types }) => {
    const { values } = published.exportsOf(types)
    expect(Object.keys(await import(specifier)).sort()).toEqual(values)
    expect(Object.keys(require(specifier)).sort()).toEqual(values)
  },
)

it('no public type holds `any`', () => {
  expect(anys(published)).toEqual([])
})

it('notices an `any` behind an export, and ignores one that no export leads to', () => {
  const folder = tempFolder({
    'index.d.ts':
      "import type { Options } from './inner.js'\nexport declare function make(options: Options): void",
    'inner.d.ts': 'export interface Options { loose: any }\nexport interface Internal { hidden: any }',
  })
  expect(anys(declarations([join(folder, 'index.d.ts')]))).toEqual([expect.stringContaining('loose: any')])
})
