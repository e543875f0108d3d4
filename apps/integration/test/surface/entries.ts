import { join } from 'node:path'
import { CHECKOUT, LIBRARIES, manifestIn } from '../checkout'

/** Every entry of every library, with its files under the conditions `import` and `require`. */
export const ENTRIES = LIBRARIES.flatMap((folder) => {
  const { name, exports } = manifestIn(folder)
  const filesOf = (target) =>
    target && {
      types: join(CHECKOUT, folder, target.types),
      code: join(CHECKOUT, folder, target.default),
    }
  return Object.entries(exports)
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, targets]) => ({
      name: name + subpath.slice(1),
      import: filesOf(targets.import),
      require: filesOf(targets.require),
    }))
})
