import { expect, test } from 'vitest'
import { describePlaylist } from './playlists'

const describe = (text) => describePlaylist(Buffer.from(text))
const MEDIA = '#EXTM3U\n#EXT-X-TARGETDURATION:6\n#EXTINF:6,\na.ts\n'

test.each([
  [MEDIA, 3],
  [`\ufeff\r\n${MEDIA.replaceAll('\n', '\r\n')}`, 3],
  [`${MEDIA}#EXT-X-PLAYLIST-TYPE:EVENT\n`, 3],
  [`${MEDIA}#EXT-X-PART-INF:PART-TARGET=0.5\n`, 0.25],
  [`${MEDIA}# no #EXT-X-ENDLIST yet\n`, 3],
  ['#EXTM3U\n', 1],
  [`${MEDIA}#EXT-X-ENDLIST`, undefined],
  [`${MEDIA}#EXT-X-PLAYLIST-TYPE:VOD`, undefined],
  ['#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=1\nlow\n', undefined],
])('a copy of the HLS playlist %j lives for %s s', (text, live) => {
  expect(describe(text)).toMatchObject({ format: 'hls', live })
})

test.each([
  ['<MPD type="dynamic" minimumUpdatePeriod="PT1M4.5S"/>', 32.25],
  ["<?xml version='1.0'?><!-- <MPD> --><d:MPD title='a>b'\n type = 'dynamic'>", 1],
  ['<MPD type="static" minimumUpdatePeriod="PT4S"/>', undefined],
  ['<MPD><Period type="dynamic"/></MPD>', undefined],
  ['<Patch mpdId="a"/>', 0],
])('a copy of the manifest %j lives for %s s', (text, live) => {
  expect(describe(text)).toMatchObject({ format: 'dash', live })
})

test.each([
  '',
  'WEBVTT\n#EXTM3U',
  '<?xml version="1.0"?><tt/>',
  '<!-- <MPD> --><html>',
  '<Patch/>',
])('%j is no playlist', (text) => {
  expect(describe(text)).toBeUndefined()
})
