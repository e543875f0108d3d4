import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { CHECKOUT, read, WORKSPACE } from '../checkout'

export const RELEASED = 'apps/integration/released'

/** A folder for each release, numbered from 1. */
export const RECORDS = readdirSync(join(CHECKOUT, RELEASED)).map((name) => `${RELEASED}/${name}`)

export const linesOf = (path) => read(path).trimEnd().split('\n')

const filesUnder = (folder) =>
  readdirSync(join(CHECKOUT, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name !== '.gitattributes')
    .map(({ parentPath, name }) => relative(CHECKOUT, join(parentPath, name)).replaceAll('\\', '/'))

/** Every fixture of a stored format, and every file of `record`, as `sha256sum` lists them. */
export function digestsFor(record) {
  return [...WORKSPACE.map((folder) => `${folder}/test/formats`), record]
    .filter((folder) => existsSync(join(CHECKOUT, folder)))
    .flatMap(filesUnder)
    .sort()
    .map((path) => {
      const digest = createHash('sha256').update(readFileSync(join(CHECKOUT, path)))
      return `${digest.digest('hex')}  ${path}`
    })
}
