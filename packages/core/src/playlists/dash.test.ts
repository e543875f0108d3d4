import { expect, test } from 'vitest'
import { playlistSite, SECRET, textAt } from '../../test/playlist-site'

const mpd = (base, media) => `<?xml version="1.0"?>
<MPD type="static"><!-- <BaseURL>/show/not/</BaseURL> -->
  <BaseURL>${base}</BaseURL>
  <Period><AdaptationSet>
    <SegmentTemplate media="${media}"/>
    <Representation id="hd"/>
  </AdaptationSet></Period>
</MPD>`

/** The URL of segment 7, as a player makes it. */
async function segmentOf(url) {
  const text = (await textAt(url)).replace(/<!--.*?-->/, '').replaceAll('&amp;', '&')
  const base = new URL(/<BaseURL>(.*)</.exec(text)[1], url)
  const media = /media="(.*)"/.exec(text)[1]
  const filled = media.replaceAll('$RepresentationID$', 'hd').replaceAll('$Number%03d$', '007')
  return new URL(filled, base).href
}

test.each([
  ['ORIGIN/show/a/', '$RepresentationID$/$Number%03d$.m4s', '/show/a/hd/007.m4s'],
  ['/show/', '/show/a/$Number%03d$', '/show/a/007'],
  ['./', 'part?n=$Number%03d$&amp;sig=1', '/show/a/part?n=007&sig=1'],
])('%s and %s lead to %s, with a token, as one viewing', async (base, media, asked) => {
  const { url, videos } = await playlistSite(
    { '/show/a/film.mpd': mpd(base, media) },
    { auth: { secret: SECRET }, rateLimit: { maxPerMinute: 1 }, mount: { token: true } },
  )
  const signed = videos.signUrl(`${url}/media/a/film.mpd`, { videoId: 'a', prefix: true })
  const segment = await segmentOf(signed.url)
  expect(segment.startsWith(`${url}/media/`)).toBe(true)
  expect(await textAt(segment)).toBe(asked)
})

test('a viewer can fill only a number in for a number', async () => {
  const { url } = await playlistSite({ '/show/a.mpd': mpd('./', 'part?n=$Number%03d$') })
  const segment = await segmentOf(`${url}/media/a.mpd`)
  expect(await textAt(segment.replace(/007$/, '8'))).toBe('/show/part?n=8')
  expect(await textAt(segment.replace(/007$/, '8%26mine=1'))).toBe('/show/part')
})

test.each([mpd('https://cdn.example/', '$Number$.m4s'), '<MPD type="static"><Period'])(
  'a manifest that leads elsewhere or is broken is sent as it is: %#',
  async (text) => {
    const { url } = await playlistSite({ '/show/a.mpd': text })
    expect(await textAt(`${url}/media/a.mpd`)).toBe(text)
  },
)
