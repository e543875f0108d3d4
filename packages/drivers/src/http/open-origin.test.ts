import { expect, onTestFinished, test } from 'vitest'
import { collect, spelledBytes, startOrigin } from 'vs-test-kit'
import { httpSource } from './http-source'

const LIVE = Buffer.from('#EXTM3U\n#EXT-X-TARGETDURATION:6\n#EXTINF:6,\na.ts\n')

async function open(url, hint) {
  const content = await httpSource(url, { allowHosts: ['127.0.0.1'] }).open(hint)
  onTestFinished(() => content.close())
  return content
}

test.each([
  [{}, { lifetime: undefined, noStore: undefined }],
  [{ 'cache-control': 'Max-Age=60', age: '20' }, { lifetime: 40 }],
  [{ 'cache-control': 'max-age=60, s-maxage=5' }, { lifetime: 5, staleFor: 0 }],
  [{ 'cache-control': 'max-age=60, stale-if-error=9' }, { lifetime: 60, staleFor: 9 }],
  [{ 'cache-control': ['max-age=60', 'no-cache'] }, { lifetime: 0, staleFor: 0 }],
  [{ 'cache-control': 'no-cache="set-cookie", max-age=60' }, { lifetime: 60 }],
  [{ 'cache-control': 'max-age=soon' }, { lifetime: 0 }],
  [{ 'cache-control': 'private' }, { noStore: true }],
  [{ 'cache-control': 'no-store' }, { noStore: true }],
  [{ vary: 'origin, *' }, { noStore: true }],
  [
    { date: 'Sun, 06 Nov 2095 08:49:00 GMT', expires: 'Sun, 06 Nov 2095 08:49:30 GMT' },
    { lifetime: 30 },
  ],
  [{ date: 'Sun, 06 Nov 1994 08:49:00 GMT', 'cache-control': 'max-age=60' }, { lifetime: 0 }],
  [{ 'cache-control': 'max-age=5, max-age=100' }, { lifetime: 5 }],
  [{ 'cache-control': 'max-age=60', age: '99999999999' }, { lifetime: 0 }],
  [{ 'cache-control': 'private, private="a, b"' }, { noStore: true }],
  [{ expires: '0' }, { lifetime: 0 }],
])('the headers %j allow %j', async (headers, freshness) => {
  const origin = await startOrigin(Buffer.from('film'), { headers })
  expect((await open(origin.url)).freshness).toMatchObject(freshness)
})

test.each([
  ['/a.m3u8', 'video/mp4', { start: 10 }],
  ['/stream', 'text/html', { start: 0 }],
  ['/stream', undefined, { start: 0, end: 1 }],
  ['/stream', 'application/octet-stream', undefined],
])('a live playlist at %s, sent as %s, is known when asked for %j', async (path, type, hint) => {
  const origin = await startOrigin(LIVE, { headers: { 'content-type': type, age: '1' } })
  expect(await open(origin.url + path, hint)).toMatchObject({
    size: LIVE.length,
    contentType: 'application/vnd.apple.mpegurl',
    freshness: { live: 2 },
  })
})

test('a playlist says where a redirect has led', async () => {
  const intercept = (req, res) =>
    req.url === '/a.m3u8' && res.writeHead(302, { location: '/edge/b.m3u8' }).end()
  const { url } = await startOrigin(LIVE, { intercept })
  expect((await open(`${url}/a.m3u8`)).location).toBe(`${url}/edge/b.m3u8`)
})

// A stand-in for Azure Blob, which does this to a request that names no version.
test('an origin that honours only ranges with an end is asked for those', async () => {
  const film = spelledBytes(40 * 2 ** 20)
  const origin = await startOrigin(film, {
    intercept(req) {
      this.ignoreRange = !/=\d+-\d/.test(req.headers.range)
    },
  })
  const tail = { start: film.length - 1000, end: film.length - 1 }
  for (const start of [tail.start, tail.start, -1000]) {
    const content = await open(origin.url, { start })
    expect(await collect(content.read(tail))).toEqual(film.subarray(-1000))
  }
  expect(origin.requests.filter(({ headers }) => !/=\d+-\d/.test(headers.range))).toHaveLength(1)
  expect(origin.bytesSent).toBeLessThan(film.length / 2)
})

test('a manifest that is only half written is not taken for a finished one', async () => {
  const { url } = await startOrigin(Buffer.from('<?xml version="1.0"?>'))
  expect((await open(`${url}/a.mpd`)).freshness).toMatchObject({ live: 0 })
})
