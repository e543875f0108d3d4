import { expect, test } from 'vitest'
import { LIBRARIES, manifestIn } from '../test/checkout'

const outsideNeeds = ({ dependencies, optionalDependencies }) =>
  Object.entries({ ...dependencies, ...optionalDependencies })
    .filter(([name]) => !name.startsWith('@vs/'))
    .map((entry) => entry.join('@'))

test('the root package, which installs from git, needs what the packages need', () => {
  const published = ['apps/cli', ...LIBRARIES].map(manifestIn)
  const root = manifestIn('.')
  // The player's are bundled, which spares every server 35 MB.
  const bundled = outsideNeeds(manifestIn('packages/player'))
  expect(outsideNeeds({ dependencies: root.devDependencies })).toEqual(
    expect.arrayContaining(bundled),
  )
  expect(new Set([...outsideNeeds(root), ...bundled])).toEqual(
    new Set(published.flatMap(outsideNeeds)),
  )
})

test('it offers every entry of every library', () => {
  const entries = LIBRARIES.map(manifestIn).flatMap(({ name, exports }) =>
    Object.keys(exports)
      .filter((subpath) => subpath !== './package.json')
      .map((subpath) => name.replace('@vs', '.') + subpath.slice(1)),
  )
  expect(new Set(Object.keys(manifestIn('.').exports))).toEqual(
    new Set(['.', './package.json', ...entries]),
  )
})
