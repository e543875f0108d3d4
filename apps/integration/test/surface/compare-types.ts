// Assignability alone would let an optional option go, refuse any class with private fields, and
// refuse a new error code. So this walks our own types, and leaves the rest to the compiler.
import ts from 'typescript'

const { SignatureKind, SymbolFlags, TypeFlags } = ts

// Who makes a value: the user's program, or the library. A type's name alone does not say.
const GIVEN = 'given'
const RETURNED = 'returned'
const NAMED = 'named'
const OPPOSITE = { [GIVEN]: RETURNED, [RETURNED]: GIVEN, [NAMED]: NAMED }

/** Programs pass these back but never make one, so they may gain members, as a class may. */
const HANDLES = ['StreamChain', 'LimitStore']
const GROWS = /releases\s+may\s+add/

const isOptional = (symbol) => Boolean(symbol.flags & SymbolFlags.Optional)
const isNothing = (type) => Boolean(type.flags & (TypeFlags.Undefined | TypeFlags.Null))
const isShape = (type) =>
  type.isIntersection() ? type.types.every(isShape) : Boolean(type.flags & TypeFlags.Object)
const choicesOf = (type) => (type.isUnion() ? type.types : [type])
const hasModifier = (symbol, flag) =>
  symbol.declarations?.some((node) => ts.getCombinedModifierFlags(node) & flag)
const isForeign = ({ symbol }) =>
  symbol?.flags & (SymbolFlags.Class | SymbolFlags.Interface) &&
  symbol.declarations.some((node) => node.getSourceFile().fileName.includes('/node_modules/'))

/** Gives `compare(before, now, path)`, which lists what breaks between two module symbols. */
export function moduleComparer(checker, releasedModules) {
  const show = (type) => checker.typeToString(type)
  const targetOf = (symbol) =>
    symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const membersOf = (type) =>
    checker
      .getPropertiesOfType(type)
      .filter(({ name }) => name !== 'prototype' && !name.startsWith('#'))
  // The name of a member such as `[Symbol.iterator]` ends in a number of the compiler's own.
  const nameOf = ({ name }) => name.replace(/^__@(\w+)@\d+$/, '[$1]')

  const growingUnions = releasedModules
    .flatMap((module) => checker.getExportsOfModule(module).map(targetOf))
    .filter((symbol) =>
      GROWS.test(ts.displayPartsToString(symbol.getDocumentationComment(checker))),
    )
    .map((symbol) => checker.getDeclaredTypeOfSymbol(symbol))
    .map((type) => (type.isUnion() ? type.types : membersOf(type).map(checker.getTypeOfSymbol)))
  const mayGrow = (choices) =>
    growingUnions.some((union) => union.every((choice) => choices.includes(choice)))

  const known = new Map()

  /** Each fault begins with its path from here. */
  function faultsOf(released, present, flow) {
    const [before, now] = [released, present].map((type) =>
      type.flags & TypeFlags.Instantiable
        ? (checker.getBaseConstraintOfType(type) ?? checker.getUnknownType())
        : type,
    )
    if (before === now) return []
    const key = `${before.id} ${now.id} ${flow}`
    if (!known.has(key)) {
      // A type that refers to itself is sound there, unless it is unsound somewhere else.
      known.set(key, [])
      known.set(key, compare(before, now, flow))
    }
    return known.get(key)
  }

  const within = (step, before, now, flow) =>
    faultsOf(before, now, flow).map((fault) => step + fault)

  function compare(before, now, flow) {
    if (before.isUnion() || now.isUnion()) return compareUnions(before, now, flow)
    if (!isShape(before) || !isShape(now)) return askCompiler(before, now, flow)
    if (isList(before) || isForeign(before)) return compareContainers(before, now, flow)
    const isHandle = before.isClass() || HANDLES.includes(before.symbol?.name)
    if (isHandle && flow !== RETURNED) return faultsOf(before, now, RETURNED)
    return [
      ...compareMembers(before, now, flow),
      ...compareIndexes(before, now, flow),
      ...compareCalls(before, now, flow, SignatureKind.Call),
      ...compareCalls(before, now, flow, SignatureKind.Construct),
    ]
  }

  function askCompiler(before, now, flow) {
    const fits =
      (flow !== RETURNED && checker.isTypeAssignableTo(before, now)) ||
      (flow !== GIVEN && checker.isTypeAssignableTo(now, before))
    return fits ? [] : [`: was ${show(before)}, and is ${show(now)}`]
  }

  function compareUnions(before, now, flow) {
    const [olds, news] = [choicesOf(before), choicesOf(now)]
    const matches = (old, choice) => faultsOf(old, choice, flow).length === 0
    // A program may name any case, but loses nothing if a result is no longer missing at times.
    const lost = olds
      .filter((old) => flow === GIVEN || !isNothing(old))
      .filter((old) => !news.some((choice) => matches(old, choice)))
    if (lost.length > 0) return lost.flatMap((old) => explainLoss(old, news, flow))
    if (flow !== RETURNED) return []
    return news
      .filter((choice) => isNothing(choice) || !mayGrow(olds))
      .filter((choice) => !olds.some((old) => matches(old, choice)))
      .map((choice) => `: may now be ${show(choice)}`)
  }

  function explainLoss(old, news, flow) {
    const [nearest] = (isShape(old) ? news.filter(isShape) : [])
      .map((choice) => faultsOf(old, choice, flow))
      .sort((a, b) => a.length - b.length)
    return nearest ?? [`: can no longer be ${show(old)}`]
  }

  const isList = (type) => checker.isArrayType(type) || checker.isTupleType(type)
  const isFrozen = (list) => list.target.readonly ?? list.symbol.name === 'ReadonlyArray'

  /** Such as `Promise<Ours>`, where only the arguments are ours to walk. */
  function compareContainers(before, now, flow) {
    const areArrays = checker.isArrayType(before) && checker.isArrayType(now)
    if (!areArrays && !(before.target && before.target === now.target))
      return askCompiler(before, now, flow)
    if (areArrays && isFrozen(before) !== isFrozen(now)) {
      if (flow === (isFrozen(now) ? RETURNED : GIVEN))
        return [`: was ${show(before)}, and is ${show(now)}`]
    }
    const news = checker.getTypeArguments(now)
    return checker
      .getTypeArguments(before)
      .slice(0, before.target.typeParameters?.length ?? 0)
      .flatMap((old, index) => within('<>', old, news[index], flow))
  }

  function compareMembers(before, now, flow) {
    const news = new Map(membersOf(now).map((member) => [nameOf(member), member]))
    const faults = membersOf(before).flatMap((old) => {
      const [step, member] = [`.${nameOf(old)}`, news.get(nameOf(old))]
      news.delete(nameOf(old))
      if (!member || hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier))
        return [`${step}: is gone`]
      if (flow === GIVEN && isOptional(old) && !isOptional(member))
        return [`${step}: is now required`]
      if (flow === RETURNED && !isOptional(old) && isOptional(member))
        return [`${step}: may now be missing`]
      const { Readonly } = ts.ModifierFlags
      if (hasModifier(member, Readonly) && !hasModifier(old, Readonly))
        return [`${step}: is now read-only`]
      return within(step, checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(member), flow)
    })
    const demanded = flow === GIVEN ? [...news].filter(([, member]) => !isOptional(member)) : []
    return [...faults, ...demanded.map(([name]) => `.${name}: is new, and required`)]
  }

  function compareIndexes(before, now, flow) {
    return checker.getIndexInfosOfType(before).flatMap(({ keyType, type }) => {
      const step = `[${show(keyType)}]`
      const index = checker.getIndexInfosOfType(now).find((info) => info.keyType === keyType)
      return index ? within(step, type, index.type, flow) : [`${step}: is gone`]
    })
  }

  function compareCalls(before, now, flow, kind) {
    return checker.getSignaturesOfType(before, kind).flatMap((old) => {
      const [nearest] = checker
        .getSignaturesOfType(now, kind)
        .map((signature) => compareSignatures(old, signature, flow))
        .sort((a, b) => a.length - b.length)
      return nearest ?? [': can no longer be called']
    })
  }

  const neededBy = ({ parameters }) =>
    parameters.filter(
      ({ valueDeclaration: node }) => !node.dotDotDotToken && !checker.isOptionalParameter(node),
    ).length

  function compareSignatures(before, now, flow) {
    const { NonPublicAccessibilityModifier: hidden } = ts.ModifierFlags
    if (now.declaration && ts.getCombinedModifierFlags(now.declaration) & hidden)
      return [': can no longer be called']
    if (flow === RETURNED && neededBy(now) > neededBy(before)) return ['(): needs more arguments']
    if ((now.typeParameters?.length ?? 0) < (before.typeParameters?.length ?? 0))
      return ['(): takes fewer type arguments']
    if (checker.getTypePredicateOfSignature(before) && !checker.getTypePredicateOfSignature(now))
      return ['(): no longer narrows its argument']

    const parameters = before.parameters.flatMap((old, index) => {
      const [step, parameter] = [`(${old.name})`, now.parameters[index]]
      if (!parameter) return [`${step}: is gone`]
      const types = [old, parameter].map(checker.getTypeOfSymbol)
      return within(step, ...types, OPPOSITE[flow])
    })
    const [old, result] = [before, now].map(checker.getReturnTypeOfSignature)
    const isUnused = flow !== GIVEN && old.flags & TypeFlags.Void
    return [...parameters, ...(isUnused ? [] : within('()', old, result, flow))]
  }

  // `export type { SomeClass }` still leads to the class, though a program can no longer call it.
  const isValueOf = (module, name) =>
    Boolean(checker.getPropertyOfType(checker.getTypeOfSymbol(module), name))

  return function compareModules(before, now, path) {
    const news = new Map(checker.getExportsOfModule(now).map((symbol) => [symbol.name, symbol]))
    return checker.getExportsOfModule(before).flatMap((exported) => {
      const step = `${path} ${exported.name}`
      if (!news.has(exported.name)) return [`${step}: is gone`]
      const [old, symbol] = [exported, news.get(exported.name)].map(targetOf)
      const faults = []
      if (old.flags & SymbolFlags.Value) {
        if (!isValueOf(now, exported.name)) return [`${step}: is no longer a value`]
        faults.push(...within(step, ...[old, symbol].map(checker.getTypeOfSymbol), RETURNED))
      }
      if (old.flags & SymbolFlags.Type) {
        if (!(symbol.flags & SymbolFlags.Type)) return [`${step}: is no longer a type`]
        const [oldArity, arity] = [old, symbol].map(typeArgumentsOf)
        if (arity.least > oldArity.least || arity.most < oldArity.most)
          return [`${step}: takes other type arguments`]
        // What we add to another package's interface is the library's to provide.
        const flow = isNamespace(before) ? RETURNED : NAMED
        faults.push(...within(step, ...[old, symbol].map(checker.getDeclaredTypeOfSymbol), flow))
      }
      return faults
    })
  }
}

const isNamespace = (module) => !ts.isSourceFile(module.declarations[0])

function typeArgumentsOf({ declarations }) {
  const parameters = declarations.find((node) => node.typeParameters)?.typeParameters ?? []
  return { least: parameters.filter((node) => !node.default).length, most: parameters.length }
}
