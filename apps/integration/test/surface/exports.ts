import { execFileSync } from 'node:child_process'
import { manifestIn } from '../checkout'
import { ENTRIES } from './entries'

const LOADERS = { import: 'await import(pathToFileURL(path))', require: 'require(path)' }

/** In a process of its own, since Vitest's loader is not the one that users have. */
function valuesUnder(condition) {
  const entries = ENTRIES.filter((entry) => entry[condition])
  const program = `import { createRequire } from 'node:module'
    import { pathToFileURL } from 'node:url'
    const require = createRequire(import.meta.url)
    for (const [name, path] of ${JSON.stringify(entries.map((entry) => [entry.name, entry[condition].code]))})
      for (const key of Object.keys(${LOADERS[condition]})) console.log(name, 'gives', key)`
  return execFileSync(process.execPath, ['--input-type=module'], {
    input: program,
    encoding: 'utf8',
  })
    .match(/.+/g)
    .map((line) => `${condition} ${line}`)
}

/** What each entry gives at run time, and the entries and commands that the manifests offer. */
export function exportFacts() {
  const root = manifestIn('.')
  const bundled = Object.entries(root.exports).map(([subpath, file]) => {
    const isMain = subpath !== '.' && file === root.exports['.']
    return `import ${root.name}${subpath.slice(1)}${isMain ? `, also as ${root.name}` : ''}`
  })
  const commands = [root, manifestIn('apps/cli')].flatMap(({ name, bin }) =>
    Object.keys(bin).map((command) => `${name} installs ${command}`),
  )
  return [...Object.keys(LOADERS).flatMap(valuesUnder), ...bundled, ...commands]
}
