import { describe, expect, test } from 'vitest'
import { collect, spelledBytes } from 'vs-test-kit'
import { MiB, passTime, setUp } from '../../test/set-up'

const WHOLE = { start: 0, end: Infinity }
const playlist = (n, end = '') =>
  Buffer.from(`#EXTM3U\n#EXT-X-TARGETDURATION:60\n#EXTINF:60,\n${n}.ts\n${end}`)

describe('a playlist', () => {
  const setUpWith = (bytes) =>
    setUp({ bytes, ttl: 9999, misbehaviour: { headers: { 'content-type': undefined } } })

  test('that is live is fetched once for all, and again after half a target duration', async () => {
    const { cache, origin, watch } = await setUpWith(playlist(1))
    const viewings = await Promise.all(Array.from({ length: 20 }, () => watch()))
    expect(viewings.every(({ is }) => is(playlist(1)))).toBe(true)
    expect(origin.requests).toHaveLength(1)
    origin.bytes = playlist(2)
    passTime(20)
    expect((await watch()).is(playlist(1))).toBe(true)
    passTime(11)
    expect((await watch()).is(playlist(2))).toBe(true)
    expect((await cache.status()).videos).toEqual([])
  })

  test('that is finished stays cached', async () => {
    const { origin, watch } = await setUpWith(playlist(1, '#EXT-X-ENDLIST\n'))
    await watch()
    passTime(5000)
    await watch()
    expect(origin.requests).toHaveLength(1)
  })
})

describe('a body of unknown size', () => {
  /** The test writes the first response itself. */
  async function arriving(later) {
    let give
    const response = new Promise((resolve) => {
      give = resolve
    })
    const context = await setUp({
      misbehaviour: {
        intercept(_, res) {
          res.writeHead(200, { 'content-type': 'video/mp2t' }).flushHeaders()
          if (context.origin.requests.length === 1) give(res)
          else res.end(later)
          return true
        },
      },
    })
    return { ...context, response }
  }

  test('reaches viewers as it arrives, and one who joins shares the request', async () => {
    const { origin, open, response } = await arriving()
    const early = (await open(0)).read(WHOLE)[Symbol.asyncIterator]()
    ;(await response).write('one')
    expect(`${Buffer.from((await early.next()).value)}`).toBe('one')
    const late = collect((await open(0)).read(WHOLE))
    ;(await response).end('two')
    expect([`${await late}`, origin.requests.length]).toEqual(['onetwo', 1])
  })

  test('fails for its viewers when it is cut, and is not kept', async () => {
    const { open, response } = await arriving('whole')
    const reading = collect((await open(0)).read(WHOLE))
    const res = await response
    res.write('part', () => res.destroy())
    await expect(reading).rejects.toMatchObject({ name: 'SourceError' })
    expect(`${await collect((await open(0)).read(WHOLE))}`).toBe('whole')
  })

  test.each([
    ['the same bytes', 0, true],
    ['other bytes', 1, 'changed'],
  ])('leaves a slow viewer to ask alone, who may meet %s', async (_, version, outcome) => {
    const body = spelledBytes(20 * MiB)
    const { open, response } = await arriving(spelledBytes(body.length, version))
    const [fast, slow] = [await open(0), (await open(0)).read(WHOLE)[Symbol.asyncIterator]()]
    ;(await response).end(body)
    const { value: head } = await slow.next()
    expect((await collect(fast.read(WHOLE))).equals(body)).toBe(true)
    const isWhole = (rest) => Buffer.concat([head, rest]).equals(body)
    expect(await collect(slow).then(isWhole, ({ code }) => code)).toBe(outcome)
  })
})
