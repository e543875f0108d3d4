import { expect, test } from 'vitest'
import { mediaTypeOf, safeMediaType } from './media-types'

test.each([
  ['a.mp4', 'video/mp4'],
  ['A.MP4', 'video/mp4'],
  ['a.m4v', 'video/mp4'],
  ['a.WebM', 'video/webm'],
  ['a.mkv', 'video/x-matroska'],
  ['a.mov', 'video/quicktime'],
  ['a.avi', 'video/x-msvideo'],
  ['a.ogv', 'video/ogg'],
  ['00001.MTS', 'video/mp2t'],
  ['a.ts', 'video/mp2t'],
  ['a.m4s', 'video/iso.segment'],
  ['a.m3u8', 'application/vnd.apple.mpegurl'],
  ['a.mpd', 'application/dash+xml'],
  ['a.key', 'application/octet-stream'],
  ['a.mp3', 'audio/mpeg'],
  ['a.m4a', 'audio/mp4'],
  ['a.m4b', 'audio/mp4'],
  ['a.aac', 'audio/aac'],
  ['a.flac', 'audio/flac'],
  ['a.opus', 'audio/ogg'],
  ['a.wav', 'audio/wav'],
  ['a.JPG', 'image/jpeg'],
  ['a.avif', 'image/avif'],
  ['a.vtt', 'text/vtt; charset=utf-8'],
  ['upload-7f3a', undefined],
  ['mp3', undefined],
  ['a.mp3/b', undefined],
  ['a.bin', undefined],
  ['a.constructor', undefined],
])('%s is %s', (name, type) => {
  expect(mediaTypeOf(name)).toBe(type)
})

test.each([
  ['video/webm', 'a.mp4', 'video/webm'],
  ['Video/MP4; codecs="avc1.42e01e, mp4a.40.2"', 'a', 'Video/MP4; codecs="avc1.42e01e, mp4a.40.2"'],
  ['application/x-mpegURL', 'a', 'application/x-mpegURL'],
  ['text/vtt; charset=utf-8', 'a', 'text/vtt; charset=utf-8'],
  ['binary/octet-stream', 'a.webm', 'video/webm'],
  [undefined, 'a', undefined],
  [undefined, 'a.html', 'application/octet-stream'],
  ['text/html', 'a.mp4', 'application/octet-stream'],
  ['image/svg+xml', 'a', 'application/octet-stream'],
  ['video/x+xml', 'a', 'application/octet-stream'],
  ['video/mp4; a=b, text/html', 'a', 'application/octet-stream'],
])('an origin’s %s for %s is served as %s', (claimed, name, served) => {
  expect(safeMediaType(claimed, name)).toBe(served)
})
