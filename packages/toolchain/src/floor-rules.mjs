// Turns floors.json into rules for dependency-cruiser. docs/architecture.md explains the table.
import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname } from 'node:path/posix'
import { allExtensions } from 'dependency-cruiser'

/** @typedef {import('dependency-cruiser').IConfiguration} Configuration */
/** @typedef {Record<string, string[][]>} Table For each folder, its floors from the top down. */

const SRC = '^(packages|apps)/[^/]+/src'

/** @type {Table} */
const table = JSON.parse(readFileSync('floors.json', 'utf8'))
checkParser()
checkTable(table)

/** @type {Configuration} */
export default {
  forbidden: [
    { name: 'no-circle', severity: 'error', from: {}, to: { circular: true } },
    ...Object.entries(table).flatMap(([folder, floors]) => importsGoDown(folder, floors)),
  ],
  required: [everyFileHasAFloor(table)],
  options: {
    includeOnly: `${SRC}/.+\\.[cm]?[jt]sx?$`,
    exclude: '\\.test\\.[cm]?[jt]sx?$',
    // Imports of types count too.
    tsPreCompilationDeps: true,
  },
}

/**
 * @param {string} folder
 * @param {string[][]} floors
 * @returns {NonNullable<Configuration['forbidden']>}
 */
function importsGoDown(folder, floors) {
  const within = (/** @type {string} */ name) => `^${literal(`${folder}/${name}`)}(/|$)`
  return floors.flatMap((floor, level) =>
    floor.flatMap((name) =>
      Object.entries({
        'no-import-from-above': floors.slice(0, level).flat(),
        'no-import-from-same-floor': floor.filter((other) => other !== name),
      })
        .filter(([, barred]) => barred.length > 0)
        .map(([rule, barred]) => ({
          name: rule,
          severity: 'error',
          from: { path: within(name) },
          to: { path: barred.map(within) },
        })),
    ),
  )
}

/**
 * A folder that holds folders needs a row, which is what rules out circles among folders.
 *
 * @param {Table} table
 * @returns {NonNullable<Configuration['required']>[number]}
 */
function everyFileHasAFloor(table) {
  const folders = Object.keys(table)
  const placed = Object.entries(table).flatMap(([folder, floors]) =>
    floors.flat().map((name) => `${folder}/${name}`),
  )
  return {
    name: 'not-in-floors-json',
    severity: 'error',
    module: {
      path: [`${SRC}/.+/`, ...folders.map((folder) => `^${literal(folder)}/`)],
      // A folder without a row of its own places the files that lie directly in it.
      pathNot: placed
        .filter((path) => !folders.includes(path))
        .map((path) => `^${literal(path)}(/[^/]+)?$`),
    },
    // No file can import this, so each one that is left is reported.
    to: { path: '^$' },
  }
}

/** Without a TypeScript that it supports, dependency-cruiser skips our files and passes. */
function checkParser() {
  if (allExtensions.some(({ extension, available }) => extension === '.ts' && available)) return
  throw new Error('dependency-cruiser finds no version of typescript that it can parse with')
}

/** @param {Table} table */
function checkTable(table) {
  for (const [folder, floors] of Object.entries(table)) {
    const isPlaced = table[dirname(folder)]?.flat().includes(basename(folder))
    if (!isPlaced && !new RegExp(`${SRC}$`).test(folder)) {
      throw new Error(`floors.json has a row for ${folder}, but no floor for it in the row above`)
    }
    for (const name of floors.flat()) {
      if (name.includes('/') || !existsSync(`${folder}/${name}`)) {
        throw new Error(`floors.json lists "${name}", which is no file or folder in ${folder}`)
      }
    }
  }
}

/**
 * @param {string} path
 * @returns {string} A pattern that matches just that text.
 */
function literal(path) {
  return path.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}
