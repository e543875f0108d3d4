import { expect, test } from 'vitest'
import { spelledBytes } from 'vs-test-kit'
import { passTime, separateCache, setUp } from '../../test/set-up'

const bytes = spelledBytes(1000)
const saying = (cacheControl, options) =>
  setUp({ bytes, misbehaviour: { headers: { 'cache-control': cacheControl } }, ...options })

test.each([
  ['max-age=60', undefined, 50, false],
  ['max-age=60', undefined, 70, true],
  ['max-age=999999', undefined, 200_000, false],
  ['no-cache', undefined, 0, true],
  ['public', undefined, 86_000, false],
  ['public', undefined, 87_000, true],
  ['max-age=60', 100, 70, false],
  ['max-age=60', 10, 20, true],
  ['no-store', 100, 70, false],
])(
  'with %s and the ttl %s, after %i s the origin is asked: %s',
  async (said, ttl, wait, isAsked) => {
    const { origin, watch } = await saying(said, { ttl })
    await watch()
    const before = origin.requests.length
    passTime(wait)
    expect((await watch()).is(bytes)).toBe(true)
    expect(origin.requests.length > before).toBe(isAsked)
  },
)

test.each(['no-store', 'private, max-age=60'])('what is %s is not written', async (said) => {
  const { cache, watch } = await saying(said)
  expect((await watch()).is(bytes)).toBe(true)
  expect((await cache.status()).videos).toEqual([])
})

test.each([
  ['max-age=10', true],
  ['max-age=10, must-revalidate', false],
  ['max-age=10, stale-if-error=100', true],
  ['max-age=10, stale-if-error=20', false],
])('a copy with %s stands in for a failing origin a minute later: %s', async (said, standsIn) => {
  const { origin, watch } = await saying(said)
  await watch()
  origin.status = 500
  passTime(60)
  expect(
    await watch().then(
      ({ is }) => is(bytes),
      ({ code }) => code,
    ),
  ).toBe(standsIn || 'origin_failed')
})

test('an empty file is not stored, since it is about to be written', async () => {
  const { origin, open, watch } = await setUp({ bytes: Buffer.alloc(0), ttl: 1000 })
  expect((await open(0)).size).toBe(0)
  origin.bytes = bytes
  expect((await watch(0, 999)).is(bytes)).toBe(true)
})

test.each([
  ['a source', (source) => [source]],
  ['a function', () => (video) => video.source.endsWith('/a.mp4')],
])('a video that is expired by %s is asked for again, in any process', async (_, pick) => {
  const { path, cache, origin, sourceAt, watch } = await setUp({ bytes })
  const other = { source: sourceAt('b.mp4') }
  await Promise.all([watch(), watch(0, 999, other)])
  origin.bytes = spelledBytes(1000, 1)
  await cache.expire(pick(sourceAt()))
  await cache.close()
  const via = await separateCache({ path })
  expect((await watch(0, 999, { via })).is(origin.bytes)).toBe(true)
  expect((await watch(0, 999, { via, ...other })).is(bytes)).toBe(true)
  await via.close()
})
