import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const CHECKOUT = fileURLToPath(new URL('../../..', import.meta.url))

export const read = (path) => readFileSync(join(CHECKOUT, path), 'utf8')
export const manifestIn = (folder) => JSON.parse(read(`${folder}/package.json`))
const within = (folder) => readdirSync(join(CHECKOUT, folder)).map((name) => `${folder}/${name}`)

export const WORKSPACE = [...within('packages'), ...within('apps')]
export const TSC = join(CHECKOUT, 'node_modules/@typescript/native/bin/tsc')
export const VS = join(CHECKOUT, 'apps/cli/bin/vs.js')

/** The folders of the published libraries. */
export const LIBRARIES = within('packages').filter((folder) => !manifestIn(folder).private)

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...within('docs').filter((path) => path.endsWith('.md')),
  ...WORKSPACE.map((folder) => `${folder}/README.md`),
].filter((path) => existsSync(join(CHECKOUT, path)))

let pages

/** The help of `vs`, and of every command below it, by the words that name the command. */
export function helpPages() {
  pages ??= pagesFrom([])
  return pages
}

function pagesFrom(words) {
  const args = [VS, ...words, '--help']
  const help = execFileSync(process.execPath, args, { encoding: 'utf8' })
  const below = help.split('\nCommands:\n')[1]?.match(/(?<=^ {2})(?!help)\w[\w-]*/gm) ?? []
  return Object.assign(
    { [words.join(' ')]: help },
    ...below.map((word) => pagesFrom([...words, word])),
  )
}
