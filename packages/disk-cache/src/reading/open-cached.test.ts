import { describe, expect, test } from 'vitest'
import { collect, describeSourceContract, spelledBytes } from 'vs-test-kit'
import { FILM, LAST, MiB, passTime, REMAKE, separateCache, setUp } from '../../test/set-up'

const DAY = 86_400

for (const [name, options] of Object.entries({
  'a cache': {},
  'a cache smaller than the video': { maxDisk: MiB },
})) {
  describeSourceContract(name, async (bytes) => {
    const { cache, origin, sourceAt } = await setUp({ bytes, ttl: 0, ...options })
    return {
      source: cache.wrap(sourceAt()),
      replace: (next) => Object.assign(origin, { bytes: next }),
    }
  })
}

test('a miss costs one origin request, and a hit none, also after a restart', async () => {
  const { watch, origin, seen, path } = await setUp()
  const miss = await watch()
  const hit = await watch(5, 9 * MiB)
  const later = await watch(0, LAST, { via: await separateCache({ path }) })
  expect([miss.is(FILM), hit.is(FILM), later.is(FILM)]).toEqual([true, true, true])
  expect(miss.status).toBe('VideoStream; fwd=uri-miss; stored')
  expect(hit.status).toMatch(/^VideoStream; hit; ttl=86\d\d\d$/)
  expect(seen).toEqual({ events: ['miss', 'hit', 'hit'], errors: [] })
  expect(origin.requests).toHaveLength(1)
})

test('only watched parts are stored, and only gaps are fetched', async () => {
  const { watch, origin, cache, sourceAt } = await setUp()
  await watch(MiB + 5, 2 * MiB - 5)
  await watch(4 * MiB, 4 * MiB)
  expect(await cache.ranges(sourceAt())).toEqual([
    { start: MiB, end: 2 * MiB - 1 },
    { start: 4 * MiB, end: 4 * MiB + 65_535 },
  ])
  const across = await watch(MiB, 5 * MiB - 1)
  expect([across.is(FILM), across.status]).toEqual([true, expect.stringContaining('fwd=partial')])
  expect([origin.requests.length, origin.bytesSent]).toEqual([4, 4 * MiB])
})

test('a suffix costs one origin request', async () => {
  const { open, origin } = await setUp()
  const content = await open(-100)
  expect(await collect(content.read({ start: LAST - 99, end: LAST }))).toEqual(FILM.subarray(-100))
  expect(origin.requests).toHaveLength(1)
})

test('content of unknown size passes by', async () => {
  const misbehaviour = { ignoreRange: true, headers: { 'content-length': undefined } }
  const { watch, origin, cache } = await setUp({ misbehaviour })
  const { is, status } = await watch(0, Infinity)
  expect([is(FILM), status, origin.requests.length]).toEqual([
    true,
    'VideoStream; fwd=uri-miss; stored=?0',
    1,
  ])
  expect((await cache.status()).videos).toEqual([])
})

test('a hit does not look at the signal, which is costly to make', async () => {
  const { watch, cache, sourceAt } = await setUp()
  await watch(0, 9)
  const hint = Object.defineProperty({ start: 0, end: 9 }, 'signal', { get: expect.unreachable })
  const content = await cache.wrap(sourceAt()).open(hint)
  expect(await collect(content.read(hint))).toEqual(FILM.subarray(0, 10))
  await content.close()
})

test('a ttl without end is still a number in Cache-Status', async () => {
  const { watch } = await setUp({ ttl: Infinity })
  await watch(0, 9)
  expect((await watch(0, 9)).status).toMatch(/; ttl=\d{1,15}$/)
})

test('an answer that no fill takes is let go of while the viewer stays', async () => {
  const { open, watch, origin } = await setUp({ misbehaviour: { stallAfter: MiB } })
  await watch(0, 9)
  // As when If-Range does not match: other bytes are sent than were asked for.
  const content = await open(5 * MiB)
  await content.read({ start: 0, end: LAST }).next()
  await expect.poll(() => origin.running).toBe(0)
})

test('a read that starts in a gap asks for no more than the gap', async () => {
  const { watch, origin } = await setUp()
  await watch(MiB, LAST)
  expect((await watch()).is(FILM)).toBe(true)
  expect(origin.requests.at(-1).headers.range).toBe(`bytes=0-${MiB - 1}`)
})

describe('once expired', () => {
  async function expired(options) {
    const context = await setUp(options)
    await context.watch()
    passTime(DAY + 1)
    Object.assign(context.origin, { requests: [], bytesSent: 0 })
    context.seen.events.length = 0
    return context
  }

  test.each([
    {},
    { etag: 'W/"a"' },
    { etag: undefined, 'last-modified': new Date(1e12).toUTCString() },
  ])('an unchanged video is revalidated, not downloaded: %j', async (headers) => {
    const { watch, origin, seen } = await expired({ misbehaviour: { headers } })
    const [first, second] = [await watch(), await watch()]
    expect([first.is(FILM), first.status]).toEqual([true, expect.stringContaining('fwd=stale')])
    expect(second.status).toContain('hit')
    expect([origin.requests.length, origin.bytesSent]).toEqual([1, 1])
    expect(seen.events).toEqual(['expired', 'hit', 'hit'])
  })

  test.each([{}, { etag: undefined }])('a changed video is replaced: %j', async (headers) => {
    const { watch, origin, seen, files } = await expired({ misbehaviour: { headers } })
    origin.bytes = REMAKE
    expect((await watch(0, 99)).is(REMAKE)).toBe(true)
    expect(seen.events).toEqual(['expired', 'miss'])
    expect(files('.block')).toHaveLength(1)
  })

  test('the stale copy serves while the origin fails, and until it is back', async () => {
    const { watch, origin, seen } = await expired()
    origin.status = 503
    const stale = await watch()
    expect([stale.is(FILM), stale.status]).toEqual([true, expect.stringMatching(/hit; ttl=-\d/)])
    expect(seen.errors).toMatchObject([{ code: 'origin_failed' }])

    Object.assign(origin, { status: undefined, bytes: REMAKE })
    await expect.poll(async () => (await watch(0, 99)).is(REMAKE)).toBe(true)
  })

  test('a silent origin is waited for once, and asked once', async () => {
    const { watch, origin, sourceAt } = await expired()
    origin.intercept = () => true
    // Were each to wait for this time-out, or even for the cache's own patience, the test would hang.
    const source = sourceAt('a.mp4', { timeout: 3600 })
    for (let count = 0; count < 50; count++)
      expect((await watch(0, 99, { source })).is(FILM)).toBe(true)
    expect(origin.requests).toHaveLength(1)
  })

  test('closing gives up a revalidation that nobody waits for', async () => {
    const { open, cache, origin, sourceAt, seen } = await expired()
    origin.intercept = () => true
    await open(0, 99, { source: sourceAt('a.mp4', { timeout: 3600 }) })
    await cache.close()
    await expect.poll(() => origin.running).toBe(0)
    expect(seen.errors).toEqual([])
  })

  test.each([
    [404, 'not_found'],
    [403, 'origin_denied'],
    [451, 'origin_denied'],
  ])(
    'a video that the origin answers with %i is not served, then or later',
    async (status, code) => {
      const { watch, origin } = await expired()
      origin.status = status
      await expect(watch()).rejects.toMatchObject({ code })
      origin.status = 503
      await expect(watch()).rejects.toMatchObject({ code: 'origin_failed' })
    },
  )
})

test('`fresh` replaces the copy, even under the same ETag', async () => {
  const { watch, origin } = await setUp({ misbehaviour: { headers: { etag: '"same"' } } })
  await watch()
  origin.bytes = REMAKE
  expect((await watch(0, 99, { fresh: true })).is(REMAKE)).toBe(true)
  expect((await watch()).is(REMAKE)).toBe(true)
})

describe.each([{}, { etag: undefined }])('when a partly held video changes (%j)', (headers) => {
  async function partlyHeld() {
    const context = await setUp({ misbehaviour: { headers } })
    await context.watch(0, MiB)
    context.origin.bytes = REMAKE
    return context
  }

  test('a read that runs into a gap fails, and the next gets the new version', async () => {
    const { watch, path } = await partlyHeld()
    await expect(watch(0, LAST, { via: await separateCache({ path }) })).rejects.toMatchObject({
      code: 'changed',
    })
    expect((await watch()).is(REMAKE)).toBe(true)
  })

  test('a read that starts in a gap gets the new version', async () => {
    const { watch } = await partlyHeld()
    expect([(await watch(5 * MiB, 6 * MiB)).is(REMAKE), (await watch()).is(REMAKE)]).toEqual([
      true,
      true,
    ])
  })
})

test('a video without validators that is replaced during a hit is not mixed', async () => {
  const { watch, open, origin, path } = await setUp({
    misbehaviour: { headers: { etag: undefined } },
  })
  await watch()
  const via = await separateCache({ path })
  const chunks = (await open(0, LAST, { via })).read({ start: 0, end: LAST })
  await chunks.next()
  origin.bytes = REMAKE
  await watch(0, 9, { via, fresh: true })
  await expect(collect(chunks).then(() => 'completed')).rejects.toMatchObject({ code: 'changed' })
})

describe('under one key, a link that has expired', () => {
  async function signed() {
    const context = await setUp()
    const unanswered = []
    context.origin.intercept = (req, res) => req.url.endsWith('?old') && unanswered.push(res)
    async function refuse() {
      await expect.poll(() => unanswered.length).toBe(1)
      unanswered[0].writeHead(403).end()
    }
    const link = (query) => ({ source: context.sourceAt(`a.mp4?${query}`), key: 'film' })
    return { ...context, link, refuse }
  }

  const denied = (work) => expect(work).rejects.toMatchObject({ code: 'origin_denied' })

  test('does not cost the others what is stored', async () => {
    const { watch, link, refuse } = await signed()
    await watch(0, 9, link('new'))
    await Promise.all([denied(watch(MiB, MiB, link('old'))), refuse()])
    expect((await watch(0, 9, link('new'))).status).toContain('hit')
  })

  test.each([false, true])('fails nobody who opens with it (revalidating: %s)', async (isStale) => {
    const { watch, link, refuse, seen } = await signed()
    if (isStale) await watch(0, 9, link('new'))
    passTime(DAY + 1)
    seen.events.length = 0
    const old = denied(watch(0, 9, link('old')))
    await expect.poll(() => seen.events.length).toBe(1)
    const valid = watch(0, 9, link('new'))
    await expect.poll(() => seen.events.length).toBe(2)
    await Promise.all([old, refuse()])
    expect((await valid).is(FILM)).toBe(true)
  })

  test('fails nobody who follows its fill', async () => {
    const { open, watch, link, refuse, origin } = await signed()
    await watch(0, MiB - 1, link('new'))
    const range = { start: MiB, end: 2 * MiB - 1 }
    const [first, second] = [await open(0, LAST, link('old')), await open(0, LAST, link('new'))]
    const [old, valid] = [denied(collect(first.read(range))), collect(second.read(range))]
    await Promise.all([old, refuse()])
    expect((await valid).equals(FILM.subarray(MiB, 2 * MiB))).toBe(true)
    expect(origin.requests).toHaveLength(3)
  })
})

describe('viewers of the same bytes', () => {
  test('share one fill, which neither a paused nor a departing one holds up', async () => {
    const { open, watch, origin } = await setUp()
    async function begin() {
      const content = await open(0)
      await content.read({ start: 0, end: LAST }).next()
      return content
    }
    const [departing] = await Promise.all([begin(), begin()])
    const watching = Promise.all(Array.from({ length: 20 }, () => watch()))
    await departing.close()
    expect((await watching).every(({ is }) => is(FILM))).toBe(true)
    expect([origin.requests.length, origin.bytesSent]).toEqual([1, FILM.length])
  })

  test('get bytes as they arrive', async () => {
    const { open } = await setUp({ misbehaviour: { stallAfter: 1000 } })
    const { value } = await (await open(0)).read({ start: 0, end: LAST }).next()
    expect(value).toEqual(FILM.subarray(0, 1000))
  })

  test('who all leave stop the fill, which kept only a little ahead', async () => {
    const { open, origin, cache, sourceAt } = await setUp({ bytes: spelledBytes(96 * MiB) })
    const content = await open(0)
    await content.read({ start: 0, end: content.size - 1 }).next()
    await expect.poll(() => origin.bytesSent).toBeGreaterThan(2 * MiB)
    await content.close()
    await expect.poll(() => origin.running).toBe(0)
    expect((await cache.ranges(sourceAt()))[0].end).toBeLessThan(3 * MiB)
  })

  test('who all leave before the origin answers give up its request', async () => {
    const { cache, sourceAt, origin } = await setUp({ misbehaviour: { intercept: () => true } })
    const viewers = [new AbortController(), new AbortController()]
    const opens = Promise.allSettled(
      viewers.map(({ signal }) => cache.wrap(sourceAt()).open({ start: 0, signal })),
    )
    await expect.poll(() => origin.running).toBe(1)
    for (const viewer of viewers) viewer.abort()
    expect(await opens).toMatchObject([{ status: 'rejected' }, { status: 'rejected' }])
    await expect.poll(() => origin.running).toBe(0)
  })
})
