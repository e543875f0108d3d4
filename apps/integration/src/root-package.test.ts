import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const ROOT = new URL('../../../', import.meta.url)
const manifestIn = (folder) =>
  JSON.parse(readFileSync(new URL(`${folder}/package.json`, ROOT), 'utf8'))
const outsideNeeds = ({ dependencies, optionalDependencies }) =>
  Object.entries({ ...dependencies, ...optionalDependencies })
    .filter(([name]) => !name.startsWith('@vs/'))
    .map((entry) => entry.join('@'))

test('the root package, which installs from git, needs what the packages need', () => {
  const folders = [
    'apps/cli',
    ...readdirSync(new URL('packages', ROOT)).map((name) => `packages/${name}`),
  ]
  const published = folders.map(manifestIn).filter((manifest) => !manifest.private)
  expect(new Set(outsideNeeds(manifestIn('.')))).toEqual(new Set(published.flatMap(outsideNeeds)))
})
