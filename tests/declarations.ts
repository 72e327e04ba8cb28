// TypeScript 7 has no compiler API.
import ts from 'typescript6'

/** Calls `visit` for a node and all that is inside it. */
export function walk(node, visit) {
  visit(node)
  ts.forEachChild(node, (child) => walk(child, visit))
}

/** Reads declaration files as a user's compiler would. */
export function declarations(files: string[]) {
  const options = { module: ts.ModuleKind.NodeNext, strict: true, types: [], lib: ['lib.es2023.d.ts'] }
  const program = ts.createProgram(files, options)
  const checker = program.getTypeChecker()
  const original = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const moduleOf = (file) => checker.getSymbolAtLocation(program.getSourceFile(file))
  const symbolsOf = (file) => checker.getExportsOfModule(moduleOf(file))
  const namesOf = (symbols) => symbols.map(({ name }) => name).sort()
  const exported = [...new Set(files.flatMap(symbolsOf).map(original))]

  return {
    checker,
    exported,

    exportsOf(file: string) {
      const values = namesOf(checker.getTypeOfSymbol(moduleOf(file)).getProperties())
      return { values, types: namesOf(symbolsOf(file)).filter((name) => !values.includes(name)) }
    },

    /** The declaration of each export, and of each type of ours that an export leads to. */
    reachable() {
      const nodes = []
      const reached = new Set(exported)
      const follow = (node) => {
        const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
        if (symbol && !(original(symbol).flags & ts.SymbolFlags.Module)) reached.add(original(symbol))
      }
      for (const symbol of reached) {
        for (const node of symbol.declarations ?? []) {
          if (node.getSourceFile().fileName.includes('/node_modules/')) continue
          nodes.push(node)
          walk(node, follow)
        }
      }
      return nodes
    },
  }
}
