import fc from 'fast-check'
import { expect, test } from 'vitest'
import { openFilesUnder, spelledBytes } from 'vs-test-kit'
import { bytesUnder, MiB, passTime, separateCache, setUp } from '../test/set-up'

const SIZE = 3 * MiB + 17
const MAX_DISK = 2 * MiB
const TTL = 1000

const read = fc.record({
  cache: fc.nat(1),
  video: fc.constantFrom('a', 'b'),
  start: fc.nat(SIZE - 1),
  length: fc.constantFrom(1, 70_000, MiB, SIZE),
  leaveAfter: fc.constantFrom(Infinity, Infinity, 0, 200_000),
  fresh: fc.nat(19).map((n) => n === 0),
})
const step = fc.record({
  reads: fc.array(read, { minLength: 1, maxLength: 5 }),
  upset: fc.constantFrom(
    'none',
    'none',
    'none',
    'expire',
    'change',
    'change during',
    'clear during',
    'drop',
  ),
})

test.each([1, 2, 3])(
  'whatever happens, a read gives one version’s exact bytes (seed %i)',
  async (seed) => {
    const versions = new Map()
    const { path, folder, origin, sourceAt, seen, open } = await setUp({
      bytes: spelledBytes(SIZE),
    })
    const options = { path, maxDisk: MAX_DISK, ttl: TTL }
    const caches = [await separateCache(options), await separateCache(options)]
    // The versions that a cache may rightly still serve: those the origin had since the last expiry.
    let allowed = new Set()
    let completed = 0

    function publish() {
      const etag = `"${versions.size}"`
      versions.set(etag, spelledBytes(SIZE, versions.size))
      Object.assign(origin, { bytes: versions.get(etag), headers: { etag } })
      allowed.add(etag)
    }

    async function view({ cache, video, start, length, leaveAfter, fresh }) {
      const end = Math.min(start + length, SIZE) - 1
      const content = await open(start, end, { via: caches[cache], source: sourceAt(video), fresh })
      expect(allowed).toContain(content.etag)
      let position = start
      try {
        for await (const chunk of content.read({ start, end })) {
          expect(
            versions
              .get(content.etag)
              .subarray(position, position + chunk.length)
              .equals(chunk),
          ).toBe(true)
          position += chunk.length
          if (position - start > leaveAfter) return
        }
        expect(position).toBe(end + 1)
        completed++
      } catch (error) {
        // Only a version that the origin no longer has may fail.
        if (error.code !== 'changed' || content.etag === origin.headers.etag) throw error
      } finally {
        await content.close()
      }
    }

    publish()
    for (const { reads, upset } of fc.sample(step, { seed, numRuns: 120, unbiased: true })) {
      origin.dropAfter = upset === 'drop' ? 100_000 : undefined
      if (upset === 'change') publish()
      if (upset === 'expire') {
        passTime(TTL + 1)
        allowed = new Set([origin.headers.etag])
      }
      const views = reads.map(view)
      await Promise.race(views)
      if (upset === 'change during') publish()
      await Promise.all([...views, upset === 'clear during' && caches[0].clear()])
      expect(bytesUnder(folder)).toBeLessThanOrEqual(MAX_DISK)
    }

    expect(completed).toBeGreaterThan(150)
    expect(new Set(seen.events)).toEqual(new Set(['hit', 'miss', 'expired']))
    expect(seen.errors).toEqual([])
    await expect.poll(() => [openFilesUnder(path), origin.running]).toEqual([0, 0])
  },
)
