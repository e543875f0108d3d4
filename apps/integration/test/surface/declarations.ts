// Copies the built declarations into a form that stands alone, and holds a later build to a copy.
import { readFileSync } from 'node:fs'
import { dirname, join, posix, relative } from 'node:path'
import ts from 'typescript'
import { moduleComparer } from './compare-types'
import { ENTRIES } from './entries'

const OPTIONS = { strict: true, module: ts.ModuleKind.Node20, target: ts.ScriptTarget.ES2023 }
// Two copies of an augmentation would merge, so the record keeps its own in a namespace.
const AUGMENTS = 'augments_'

const copyNameOf = (entry) => `${entry.slice('@vs/'.length)}/index.d.ts`

/** The declarations of every entry, by file name. They import each other, and not the build. */
export function copyDeclarations() {
  const copies = {}
  function copy(path, name) {
    if (name in copies) return
    const text = readFileSync(path, 'utf8')
    const linkTo = (entry) =>
      `./${posix.relative(posix.dirname(name), copyNameOf(entry))}`.replace(/\.d\.ts$/, '.js')
    copies[name] = text
      // Only the comments that let a union grow are part of the promise.
      .replace(/^ *\/\*\*.*?\*\/\n/gms, (doc) =>
        /releases[\s*]+may[\s*]+add/.test(doc) ? doc : '',
      )
      .replace(/(?<=from |import ?\(?)(['"])(@vs\/.+?)\1/g, (_, __, entry) => `'${linkTo(entry)}'`)
      .replace(/ +$/gm, '')
      .replace(/^declare module '(\w+)'/gm, `declare namespace ${AUGMENTS}$1`)
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      const chunk = fileName.replace(/\.js$/, '.d.ts')
      if (chunk[0] === '.') copy(join(dirname(path), chunk), posix.join(name, '..', chunk))
    }
  }
  for (const entry of ENTRIES) copy(entry.import.types, copyNameOf(entry.name))
  return copies
}

const parsed = new Map()

/** `texts` stand in for files. The others are parsed once for all programs. */
export function programOf(roots, texts = new Map()) {
  const host = ts.createCompilerHost(OPTIONS)
  const { getSourceFile } = host
  host.getSourceFile = (path, format) => {
    if (texts.has(path)) return ts.createSourceFile(path, texts.get(path), format)
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, format))
    return parsed.get(path)
  }
  return ts.createProgram(roots, { ...OPTIONS, types: ['node'] }, host)
}

/** What a program that compiled against the copy in `folder` would find broken today. */
export function brokenDeclarations(folder, condition) {
  const pairs = ts.sys.readDirectory(folder, ['/index.d.ts']).map((before) => {
    const name = `@vs/${relative(folder, dirname(before)).replaceAll('\\', '/')}`
    return { name, before, now: ENTRIES.find((entry) => entry.name === name)?.[condition]?.types }
  })
  if (pairs.length === 0) throw new Error(`${folder} holds no declarations`)
  const program = programOf(pairs.flatMap(({ before, now }) => (now ? [before, now] : [before])))
  const checker = program.getTypeChecker()
  const moduleAt = (path) => checker.getSymbolAtLocation(program.getSourceFile(path))
  const compare = moduleComparer(
    checker,
    pairs.map(({ before }) => moduleAt(before)),
  )

  function brokenAugmentations(name, before) {
    const { statements } = program.getSourceFile(before)
    return statements.filter(ts.isModuleDeclaration).flatMap((node) => {
      const target = node.name.text.slice(AUGMENTS.length)
      const { moduleSpecifier } = statements.find((one) => one.moduleSpecifier?.text === target)
      const [ours, theirs] = [node.name, moduleSpecifier].map(checker.getSymbolAtLocation)
      return compare(ours, theirs, `${name} in ${target}`)
    })
  }

  const faults = pairs.flatMap(({ name, before, now }) => {
    if (!now) return [`${name}: is gone`]
    // A name that does not resolve is `any`, which would match everything.
    const errors = [before, now]
      .flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)))
      .map(({ file, messageText }) => `${file.fileName}: ${messageText.messageText ?? messageText}`)
    return [
      ...errors,
      ...compare(moduleAt(before), moduleAt(now), name),
      ...brokenAugmentations(name, before),
    ]
  })
  return onceEach(faults)
}

/** Many paths lead to one fault. This keeps the shortest. */
function onceEach(faults) {
  const longestFirst = faults.toSorted((a, b) => b.length - a.length)
  return [...new Map(longestFirst.map((fault) => [/[^ .]*: .*/.exec(fault)[0], fault])).values()]
}
