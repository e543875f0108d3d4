import { expect, test } from 'vitest'
import { compareVersions } from './compare-versions'

const [early, late] = [new Date(1000), new Date(2000)]

test.each([
  [{ etag: '"a"', lastModified: early }, { etag: '"a"', lastModified: late }, 'same'],
  [{ etag: '"a"', size: 1 }, { etag: '"a"', size: 2 }, 'different'],
  [{ etag: '"a"', lastModified: early }, { etag: '"b"', lastModified: early }, 'different'],
  [{ etag: 'W/"a"' }, { etag: '"a"' }, 'same'],
  [{ etag: 'W/"a"', lastModified: early }, { etag: 'W/"a"', lastModified: late }, 'different'],
  [{ etag: '"a"', lastModified: early }, { lastModified: early, size: 1 }, 'same'],
  [{ etag: '"a"' }, { lastModified: early }, 'unknown'],
  [{ size: 1 }, { size: 1 }, 'unknown'],
])('%j against %j is %s', (a, b, verdict) => {
  expect([compareVersions(a, b), compareVersions(b, a)]).toEqual([verdict, verdict])
})
