import ts from 'typescript'
import { expect, test } from 'vitest'
import { ENTRIES } from '../test/surface/entries'

const program = ts.createProgram(
  ENTRIES.map((entry) => entry.import.types),
  { module: ts.ModuleKind.Node20, noLib: true, types: [] },
)

test.for(ENTRIES)('every export of $name has a doc comment', (entry) => {
  const checker = program.getTypeChecker()
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entry.import.types)),
  )
  const isBare = (symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    return target.getDocumentationComment(checker).length === 0
  }
  expect(exported).not.toEqual([])
  expect(exported.filter(isBare).map(({ name }) => name)).toEqual([])
})
