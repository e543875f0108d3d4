import { createServer } from 'node:http'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { listen, tempFolder } from 'vs-test-kit'
import { hls, linksAt, playlistSite, SECRET, textAt } from '../../test/playlist-site'
import { VideoStream } from '..'

test.each([
  ['1.ts', '/show/a/1.ts'],
  ['../b/é 1.ts', '/show/b/%C3%A9%201.ts'],
  ['/show/1.ts', '/show/1.ts'],
  ['ORIGIN/show/a/x:y.ts', '/show/a/x:y.ts'],
  ['ORIGIN/show/1.ts?sig=a%2Bb&n=1', '/show/1.ts?sig=a%2Bb&n=1'],
])('the link %s leads through the mount to %s', async (link, asked) => {
  const { url } = await playlistSite({ '/show/a/list': hls([link]) })
  const [rewritten] = await linksAt(`${url}/media/a/list`)
  expect(rewritten.startsWith(`${url}/media/`)).toBe(true)
  expect(await textAt(rewritten)).toBe(asked)
})

test('links in attributes are rewritten, and all else is kept', async () => {
  const playlist = (folder) =>
    [
      '\ufeff#EXTM3U',
      `#EXT-X-MEDIA:NAME="é,URI=/show/x",URI="${folder}en.m3u8"`,
      '#EXT-X-KEY:METHOD=SAMPLE-AES,URI="skd://key"',
      '# /show/comment',
      '#EXT-X-STREAM-INF:BANDWIDTH=1',
      `${folder}low.m3u8`,
    ].join('\r\n')
  const { url } = await playlistSite({ '/show/a.m3u8': playlist('/show/') })
  const sent = await (await fetch(`${url}/media/a.m3u8`)).arrayBuffer()
  expect(`${Buffer.from(sent)}`).toBe(playlist(''))
})

test('links start from where a redirect has led', async () => {
  const files = { '/show/a.m3u8': { redirect: 'edge/b.m3u8' }, '/show/edge/b.m3u8': hls(['1.ts']) }
  const { url } = await playlistSite(files)
  for (const _ of ['fetched', 'cached'])
    expect(await linksAt(`${url}/media/a.m3u8`)).toEqual([`${url}/media/edge/1.ts`])
})

test('a link to another host or above the origin stays outside, and gets no token', async () => {
  const files = { '/show/a/a.m3u8': hls(['https://ads.example/1.ts', '../../secret.ts']) }
  const options = { auth: { secret: SECRET }, mount: { token: true } }
  const { url, origin, videos } = await playlistSite(files, options)
  const signed = videos.signUrl(`${url}/media/a/a.m3u8`, { videoId: 'a', prefix: true })
  expect(await linksAt(signed.url)).toEqual(['https://ads.example/1.ts', `${origin.url}/secret.ts`])
})

test('rewriteLinks: false sends the playlist as it is', async () => {
  const files = { '/show/a.m3u8': hls(['/show/1.ts?a=1']) }
  const { url } = await playlistSite(files, { mount: { rewriteLinks: false } })
  expect(await textAt(`${url}/media/a.m3u8`)).toBe(files['/show/a.m3u8'])
})

describe("the origin's query", () => {
  const files = { '/show/a.m3u8': hls(['1.ts?sig=1']) }

  test('is accepted by another mount with the same cache folder', async () => {
    const { url, startNode } = await playlistSite(files)
    const [link] = await linksAt(`${url}/media/a.m3u8`)
    expect(await textAt(link.replace(url, (await startNode()).url))).toBe('/show/1.ts?sig=1')
  })

  test('cannot be added to, changed or moved to another file by a viewer', async () => {
    const { url } = await playlistSite(files)
    const [link] = await linksAt(`${url}/media/a.m3u8`)
    const own = Buffer.from('["mine=1",""]').toString('base64url')
    expect(await textAt(`${link}&mine=1&_HLS_msn=1`)).toBe('/show/1.ts?sig=1')
    expect(await textAt(link.replace(/=[\w-]+/, `=${own}`))).toBe('/show/1.ts')
    expect(await textAt(link.replace('1.ts', '2.ts'))).toBe('/show/2.ts')
  })

  test("is not shown to viewers where it is the mount's own", async () => {
    const echoed = { '/show/a.m3u8': hls(['1.ts?key=secret']) }
    const { url } = await playlistSite(echoed, { query: '?key=secret' })
    expect(await linksAt(`${url}/media/a.m3u8`)).toEqual([`${url}/media/1.ts`])
  })

  test('takes only well-formed low-latency directives', async () => {
    const { url, origin } = await playlistSite({ '/show/a.m3u8': hls(['1.ts'], { end: '' }) })
    await textAt(`${url}/media/a.m3u8?_HLS_part=2&mine=1&_HLS_msn=7&_HLS_skip=mine`)
    expect(origin.requests.map(({ url }) => url)).toEqual(['/show/a.m3u8?_HLS_msn=7&_HLS_part=2'])
  })
})

describe.each(['query', 'path'])("a folder's token in the %s", (tokenIn) => {
  const sign = (videos, url) =>
    videos.signUrl(`${url}/media/a/list.m3u8`, { videoId: 'a', prefix: true, tokenIn })

  test('opens the links inside the folder, and never reaches the origin', async () => {
    const files = {
      '/show/a/list.m3u8': hls(['1.ts', '/show/a/b/2.ts?token=theirs', '../other/3.ts']),
    }
    const options = { auth: { secret: SECRET }, mount: { token: true } }
    const { url, origin, videos } = await playlistSite(files, options)
    const { token, url: signed } = sign(videos, url)
    const links = await linksAt(signed)
    expect(await Promise.all(links.map(textAt))).toEqual([
      '/show/a/1.ts',
      '/show/a/b/2.ts?token=theirs',
      403,
    ])
    expect(JSON.stringify(origin.requests.map((r) => [r.url, r.headers]))).not.toContain(token)
  })

  test('is carried into a playlist on disk', async () => {
    const videos = new VideoStream({ auth: { secret: SECRET } })
    const folder = tempFolder({ 'a/list.m3u8': hls(['1.ts']), 'a/1.ts': 'one' })
    const mount = videos.mount(folder, { prefix: '/media', token: true })
    const url = await listen(createServer((req, res) => mount.output(req, res)))
    expect(await textAt((await linksAt(sign(videos, url).url))[0])).toBe('one')
  })
})

test('segments of any name are one viewing, and the films beside them one each', async () => {
  const files = { '/show/a.m3u8': hls(['one.mp4', 'deep/two', 'three.jpg']) }
  const { url } = await playlistSite(files, { rateLimit: { maxPerMinute: 2 } })
  for (const link of await linksAt(`${url}/media/a.m3u8`))
    expect(await textAt(link)).toMatch(/^\/show/)
  expect(await textAt(`${url}/media/film.mp4`)).toBe('/show/film.mp4')
  expect(await textAt(`${url}/media/other.mp4`)).toBe(429)
})

describe('a cached segment of a live stream', () => {
  const live = (sequence, names = ['a.ts']) => hls(names, { sequence, end: '' })
  const dated = (year) => live(5).replace('#EXTINF', `#EXT-X-PROGRAM-DATE-TIME:${year}-01-01\n$&`)

  test.each([
    ['is kept when the stream goes on', [live(5), live(5, ['a.ts', 'b.ts'])], 31, 'old'],
    ['is kept when it ends', [live(5), hls(['a.ts'], { sequence: 5 })], 31, 'old'],
    ['is replaced when it starts over', [live(5), live(0)], 31, 'new'],
    ['is replaced when its names wrap around', [live(5), live(9)], 31, 'new'],
    ['is replaced when it has another date', [dated(2020), dated(2021)], 31, 'new'],
    ['is replaced when it is at the same point much later', [live(5), live(5)], 61, 'new'],
    ['is replaced when it ends and starts again', [live(0), hls(['a.ts']), live(0)], 31, 'new'],
  ])('%s', async (_, playlists, secondsBetween, expected) => {
    const files = {}
    const { url } = await playlistSite(files)
    vi.useFakeTimers({ toFake: ['Date'] })
    onTestFinished(() => vi.useRealTimers())
    let seen
    for (const [n, playlist] of playlists.entries()) {
      files['/show/live'] = playlist
      files['/show/a.ts'] = n === playlists.length - 1 ? 'new' : 'old'
      seen = await textAt((await linksAt(`${url}/media/live`))[0])
      vi.setSystemTime(Date.now() + secondsBetween * 1000)
    }
    expect(seen).toBe(expected)
  })
})

test('a browser may keep a live playlist no longer than the mount does', async () => {
  const { url } = await playlistSite(
    { '/show/live': hls(['a.ts'], { end: '' }) },
    { mount: { maxAge: '1h' } },
  )
  const saidOf = async (name) => (await fetch(`${url}/media/${name}`)).headers.get('cache-control')
  expect(await saidOf('a.ts')).toContain('max-age=3600')
  expect(await saidOf('live')).toContain('max-age=0')
})
