import { join, relative } from 'node:path'
import { tempFolder } from '@dispatchkit/test-support'
import ts from 'typescript6'
import { describe, expect, it } from 'vitest'
import { declarations } from './declarations.js'
import { entries, packages, root } from './repository.js'
import { typeErrors } from './type-errors.js'

const isMember = (node) =>
  ts.isMethodSignature(node) ||
  ts.isMethodDeclaration(node) ||
  ts.isPropertySignature(node) ||
  ts.isPropertyDeclaration(node) ||
  ts.isGetAccessor(node)

const isHidden = (node) =>
  ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private ||
  ts.isPrivateIdentifier(node.name) ||
  ts.isComputedPropertyName(node.name)

/** The members that a declaration lists itself, as opposed to those of a type written inside a signature. */
function membersOf(node) {
  if (ts.isTypeAliasDeclaration(node) || ts.isParenthesizedTypeNode(node)) return membersOf(node.type)
  if (ts.isIntersectionTypeNode(node)) return node.types.flatMap(membersOf)
  return (node.members ?? []).filter((member) => isMember(member) && !isHidden(member))
}

/** What an editor shows on hover for each public function, class, constant, method and option. */
function hovers(files: string[]) {
  const { checker, exported, reachable } = declarations(files)
  const hoverOf = (symbol, name: string) => ({
    name,
    file: relative(root, symbol.declarations[0].getSourceFile().fileName),
    text: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
    examples: symbol
      .getJsDocTags(checker)
      .filter((tag) => tag.name === 'example')
      .map((tag) => ts.displayPartsToString(tag.text).replace(/^```\w*$/gm, '')),
  })
  const values = exported.filter(({ flags }) => flags & ts.SymbolFlags.Value)
  const members = reachable().flatMap((node) =>
    membersOf(node).map(({ name }) =>
      hoverOf(checker.getSymbolAtLocation(name), `${node.name.text}.${name.getText()}`),
    ),
  )
  return [...values.map((symbol) => hoverOf(symbol, symbol.name)), ...members]
}

const undocumented = (list) => [
  ...new Set(
    list.filter(({ text }) => !/\S\s+\S.*\./s.test(text)).map(({ file, name }) => `${file}: ${name}`),
  ),
]

const published = hovers(entries.map(({ types }) => types))

describe.each(packages)('$name', ({ name }) => {
  const own = published.filter(({ file }) => file.startsWith(join('packages', name)))

  it('has a sentence for every public function, method and option', () => {
    expect(undocumented(own)).toEqual([])
  })

  it('has examples in its published declarations, and they type-check', () => {
    const files = own.flatMap(({ name, examples }) => examples.map((code, i) => [`${name}.${i}.ts`, code]))
    expect(files.length).toBeGreaterThanOrEqual(5)
    expect(typeErrors(Object.fromEntries(files))).toBe('')
  })
})

it('notices an option without a sentence', () => {
  const folder = tempFolder({
    'index.d.ts': `interface Options {
        /** Sets the size. */
        size: number
        bare: number
      }
      /** Makes a thing. */
      export declare function make(options: Options): void
      export {}`,
  })
  expect(undocumented(hovers([join(folder, 'index.d.ts')]))).toEqual([
    expect.stringContaining('Options.bare'),
  ])
})
