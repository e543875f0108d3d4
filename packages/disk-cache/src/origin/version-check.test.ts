import * as fs from 'node:fs'
import { memorySource } from '@vs/drivers'
import { SourceError } from '@vs/range'
import { describe, expect, test } from 'vitest'
import { collect, spelledBytes } from 'vs-test-kit'
import { passTime, separateCache, setUp } from '../../test/set-up'

const PART = 65_536
const OLD = spelledBytes(4 * PART)
const NEW = spelledBytes(OLD.length, 1)
const LAST = OLD.length - 1
const DAY = 86_400

async function partlyHeld(misbehaviour) {
  const context = await setUp({ bytes: OLD, misbehaviour })
  await context.watch(0, PART - 1)
  return context
}

/** Sends `/a.mp4` on to wherever `origin.to` says. */
function intercept(req, res) {
  return req.url === '/a.mp4' && this.to && res.writeHead(302, { location: this.to }).end()
}

describe.each([
  ['a weak ETag', { headers: { etag: 'W/"1"' } }, {}],
  ['a date', { headers: { etag: undefined, 'last-modified': new Date(1e12).toUTCString() } }, {}],
  ['a redirect that moves', { headers: { etag: '"1"' }, intercept, to: '/x' }, { to: '/y' }],
  ['a redirect that is new', { headers: { etag: '"1"' }, intercept }, { to: '/y' }],
  ['a strong ETag that turns weak', { headers: { etag: '"1"' } }, { headers: { etag: 'W/"1"' } }],
])('under %s', (_, before, after) => {
  test('gaps of an unchanged video are filled', async () => {
    const { watch, origin, cache, sourceAt } = await partlyHeld(before)
    Object.assign(origin, after)
    expect((await watch(2 * PART, LAST)).is(OLD)).toBe(true)
    expect((await watch()).is(OLD)).toBe(true)
    expect(await cache.ranges(sourceAt())).toEqual([{ start: 0, end: LAST }])
  })

  test.each([false, true])('other bytes are not joined on (restarted: %s)', async (restarted) => {
    const { watch, origin, cache, path } = await partlyHeld(before)
    Object.assign(origin, { ...after, bytes: NEW })
    const via = restarted ? await separateCache({ path }) : cache
    await expect(watch(0, LAST, { via })).rejects.toMatchObject({ code: 'changed' })
    expect((await watch(0, LAST, { via })).is(NEW)).toBe(true)
    await via.close()
  })

  test.each([0, DAY + 1])('a seek into a gap after %i s replaces the copy', async (seconds) => {
    const { watch, origin } = await partlyHeld(before)
    Object.assign(origin, { ...after, bytes: NEW })
    passTime(seconds)
    expect((await watch(2 * PART, LAST)).is(NEW)).toBe(true)
    expect((await watch()).is(NEW)).toBe(true)
  })

  test('a read whose blocks have been cleared is not finished with other bytes', async () => {
    const { open, origin, cache } = await partlyHeld(before)
    const chunks = (await open(0, LAST)).read({ start: 0, end: LAST })
    await chunks.next()
    await cache.clear()
    Object.assign(origin, { ...after, bytes: NEW })
    await expect(collect(chunks)).rejects.toMatchObject({ code: 'changed' })
  })
})

test('a redirect that stays costs a gap no request for a sample', async () => {
  const { watch, origin } = await partlyHeld({ intercept, to: '/x?signature=1' })
  Object.assign(origin, { to: '/x?signature=2', requests: [] })
  await watch()
  expect(origin.requests.map(({ url }) => url)).toEqual(['/a.mp4', '/x?signature=2'])
})

test('an equal ETag from another resource does not renew a copy', async () => {
  const { watch, origin } = await partlyHeld({ headers: { etag: '"1"' }, intercept, to: '/x' })
  Object.assign(origin, { to: '/y', bytes: NEW })
  passTime(DAY + 1)
  expect((await watch(0, 9)).is(NEW)).toBe(true)
})

test('a version is known again before its first block is finished', async () => {
  const misbehaviour = { headers: { etag: 'W/"1"' }, stallAfter: 1000 }
  const { open, watch, origin } = await setUp({ bytes: OLD, misbehaviour })
  const content = await open(0, PART - 1)
  await content.read({ start: 0, end: PART - 1 }).next()
  Object.assign(origin, { bytes: NEW, stallAfter: undefined })
  await expect(collect(content.read({ start: LAST, end: LAST }))).rejects.toMatchObject({
    code: 'changed',
  })
  expect((await watch()).is(NEW)).toBe(true)
})

describe('a change that the sample does not show', () => {
  const EDITED = Buffer.concat([OLD.subarray(0, 8192), NEW.subarray(8192)])

  test('is told by the ETag', async () => {
    const { watch, origin } = await partlyHeld({ headers: { etag: '"1"' } })
    Object.assign(origin, { bytes: EDITED, headers: { etag: '"2"' } })
    await expect(watch()).rejects.toMatchObject({ code: 'changed' })
  })

  test('is fetched on expiry, where there is no validator', async () => {
    const { watch, origin } = await partlyHeld({ headers: { etag: undefined } })
    origin.bytes = EDITED
    passTime(DAY + 1)
    expect((await watch(0, PART - 1)).is(EDITED)).toBe(true)
  })
})

test.each([
  ['has lost its size', (content) => ({ ...content, size: undefined }), 'changed'],
  [
    'gives too many bytes',
    (content) => ({ ...content, read: () => content.read({ start: 0, end: LAST }) }),
    'changed',
  ],
  ['is gone', () => Promise.reject(new SourceError('not_found', 'Gone')), 'not_found'],
])('a source that %s fills no gap, and its copy goes', async (_, spoil, code) => {
  const { watch, cache } = await setUp({ bytes: OLD })
  const sound = memorySource(OLD, { id: 'a' })
  await watch(0, PART - 1, { source: sound })
  const source = { id: 'a', open: () => sound.open().then(spoil) }
  await expect(watch(0, LAST, { source })).rejects.toMatchObject({ code })
  expect(await cache.ranges(sound)).toEqual([])
})

test('an old answer that comes late does not replace a new one', async () => {
  const { watch } = await setUp({ bytes: OLD })
  const [before, after] = [OLD, NEW].map((bytes) => memorySource(bytes, { id: 'a' }))
  let answer
  const slow = {
    id: 'a',
    open: () =>
      new Promise((resolve) => {
        answer = () => resolve(before.open())
      }),
  }
  const late = watch(0, 9, { source: slow })
  await expect.poll(() => answer).toBeDefined()
  await watch(PART, LAST, { source: after })
  answer()
  expect((await late).is(OLD)).toBe(true)
  expect((await watch(0, 9, { source: after })).is(NEW)).toBe(true)
})

test('a block that outlives its version is not served as the next', async () => {
  const { watch, origin, files, path } = await partlyHeld()
  const [block] = files('.block')
  origin.bytes = NEW
  await watch(LAST, LAST)
  // As when another process finishes it late.
  fs.writeFileSync(block, OLD.subarray(0, PART))
  const via = await separateCache({ path })
  expect((await watch(0, 9, { via })).is(NEW)).toBe(true)
  await via.close()
})

test('a block that is cut short is noticed even if its time stays the same', async () => {
  const { watch, files } = await partlyHeld()
  const [block] = files('.block')
  fs.utimesSync(block, 1000, 1000)
  await watch(0, 9)
  fs.truncateSync(block, 5)
  fs.utimesSync(block, 1000, 1000)
  expect((await watch(0, 9)).is(OLD)).toBe(true)
})

test('a copy from the future, after the clock was set back, is revalidated', async () => {
  const { watch, origin } = await partlyHeld()
  origin.bytes = NEW
  passTime(-3600)
  expect((await watch(0, 9)).is(NEW)).toBe(true)
})

describe.each([
  ['a script', { intercept: (_, res) => res.setHeader('content-type', 'text/html').end('Soon') }],
  [
    'a file',
    { bytes: Buffer.from('Soon'), headers: { 'content-type': 'text/html; charset=utf-8' } },
  ],
])('a maintenance page from %s', (_, page) => {
  const back = { intercept: undefined, headers: undefined, bytes: OLD }

  test('leaves the stale copy to serve', async () => {
    const { watch, origin, seen } = await partlyHeld()
    Object.assign(origin, page)
    passTime(DAY + 1)
    expect((await watch(0, 9)).is(OLD)).toBe(true)
    expect(seen.errors).toMatchObject([{ code: 'origin_failed' }])
  })

  test.each([0, PART])(
    'fails a read from %i that meets a gap, and costs no block',
    async (start) => {
      const { watch, origin } = await partlyHeld()
      Object.assign(origin, page)
      await expect(watch(start, LAST)).rejects.toMatchObject({ code: 'origin_failed' })
      expect((await watch(0, 9)).status).toContain('hit')
    },
  )

  test('is not stored, even through two caches', async () => {
    const { watch, origin, cache, sourceAt } = await setUp({ bytes: OLD, misbehaviour: page })
    const source = cache.wrap(sourceAt())
    expect((await watch(0, 3, { source })).status).toBe('VideoStream; fwd=uri-miss; stored=?0')
    Object.assign(origin, back)
    expect((await watch(0, 9, { source })).is(OLD)).toBe(true)
  })
})
