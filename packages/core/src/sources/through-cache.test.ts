import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { collect, openFilesUnder, spelledBytes, startOrigin, tempFolder } from 'vs-test-kit'
import { serve, TRANSPORTS } from '../../test/transports'
import { CacheError, InvalidConfigError, OriginError, VideoStream } from '../index'

const FILM = spelledBytes(9_000_000)
const TRUSTED = { allowPrivateNetwork: true, retries: 0 }
const play = async (chain) => {
  const response = await chain.stream({ headers: {} })
  await collect(response.body)
  return response
}

describe.each(TRANSPORTS)('$name', (transport) => {
  test.each([false, true])('sends remote video exactly (cached: %s)', async (enabled) => {
    const origin = await startOrigin(FILM, { headers: { 'set-cookie': 'a=b' } })
    const path = tempFolder()
    const chainFor = (videos) => videos.remote(origin.url, TRUSTED).cache({ path, enabled })
    const { get, ended, videos } = await serve(transport, chainFor)
    for (const count of [1, 2]) {
      const { status, headers, body } = await get('/', { range: 'bytes=70001-', cookie: 'c=d' })
      expect([status, body.equals(FILM.subarray(70_001))]).toEqual([206, true])
      expect(headers['set-cookie']).toBeUndefined()
      expect(headers['cache-status']?.split('; ')[1]).toBe(
        enabled ? ['fwd=uri-miss', 'hit'][count - 1] : undefined,
      )
      await ended(count)
    }
    expect(origin.requests.map(({ headers }) => headers.cookie)).toEqual(
      Array(enabled ? 1 : 2).fill(undefined),
    )
    await videos.close()
    expect(openFilesUnder(path)).toBe(0)
  })

  test.each([false, true])(
    'lets go of a stalled origin when the viewer leaves (cached: %s)',
    async (enabled) => {
      const origin = await startOrigin(FILM, { stallAfter: 1000 })
      const options = { cache: { path: tempFolder(), enabled } }
      const { open, ended, seen } = await serve(
        transport,
        (videos) => videos.remote(origin.url, TRUSTED),
        options,
      )
      await (await open('/')).hangUp()
      expect(await ended()).toMatchObject([{ outcome: 'aborted' }])
      await expect.poll(() => origin.running).toBe(0)
      expect(seen.onError).toEqual([])
    },
  )
})

test.each([
  [{ status: 404 }, TRUSTED, 404, 'video_not_found'],
  [{ status: 403 }, TRUSTED, 502, 'origin_denied'],
  [{ status: 500 }, TRUSTED, 502, 'origin_failed'],
  [{ intercept: () => true }, { ...TRUSTED, timeout: 0.05 }, 504, 'origin_timeout'],
  [{}, {}, 502, 'origin_blocked'],
])(
  'an origin’s failure is a typed error that names no origin: %#',
  async (misbehaviour, options, status, code) => {
    const { url } = await startOrigin(FILM, misbehaviour)
    const chain = new VideoStream().remote(url, options).cache({ path: tempFolder() })
    const response = await chain.stream({ headers: {} })
    const text = await response.text()
    expect([response.status, JSON.parse(text).code, text.includes('127.0.0.1')]).toEqual([
      status,
      code,
      false,
    ])
    const thrown = await chain.prepare({ headers: {} }).catch((error) => error)
    expect(thrown instanceof OriginError).toBe(status > 500)
  },
)

test('instances made for each request share the cache, and emit its events', async () => {
  const origin = await startOrigin(FILM)
  const path = tempFolder()
  const seen = []
  for (const ttl of [60, 60, 0]) {
    const videos = new VideoStream({ cache: { path, ttl: 5 } })
    for (const name of ['onCacheHit', 'onCacheMiss', 'onCacheExpired'])
      videos.on(name, () => void seen.push(name))
    await play(videos.remote(origin.url, TRUSTED).cache({ ttl }))
    await videos.close()
  }
  expect(seen).toEqual(['onCacheMiss', 'onCacheHit', 'onCacheExpired', 'onCacheHit'])
})

test('a cache that cannot be used is a CacheError, and the video plays', async () => {
  const { url } = await startOrigin(FILM)
  const errors = []
  const chain = new VideoStream()
    .remote(url, TRUSTED)
    .cache({ path: join(tempFolder({ a: '' }), 'a') })
  expect((await play(chain.on('onError', ({ error }) => errors.push(error)))).status).toBe(200)
  expect(errors).toEqual([expect.any(CacheError)])
})

test('a cacheHandler wraps remote video, and never local files', async () => {
  const { url } = await startOrigin(FILM)
  const wrap = vi.fn((source) => source)
  const videos = new VideoStream({ cacheHandler: { wrap } })
  await play(videos.local('a', { root: tempFolder({ a: 'x' }) }).cache())
  await play(videos.remote(url, TRUSTED).cache({ ttl: 7 }))
  expect(wrap.mock.calls).toMatchObject([[{ id: `${url}/` }, { ttl: 7 }]])
})

test.each([
  [(videos) => videos.remote('https://example.test', { allowHosts: 'a' }), /allowHosts must be/],
  [(videos) => videos.remote('https://example.test', { allowHost: [] }), /no option "allowHost"/],
  [(videos) => videos.remote('https://example.test').cache({ maxDisk: '1GB' }), /maxDisk must be/],
  [() => new VideoStream({ cache: 'yes' }), /cache must be/],
])('a wrong option throws at once: %#', (misuse, message) => {
  expect(() => misuse(new VideoStream())).toThrow(InvalidConfigError)
  expect(() => misuse(new VideoStream())).toThrow(message)
})
