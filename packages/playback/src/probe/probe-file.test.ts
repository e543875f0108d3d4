import { readFileSync } from 'node:fs'
import { httpSource, memorySource } from '@vs/drivers'
import { expect, test } from 'vitest'
import { startOrigin } from 'vs-test-kit'
import { clip, SECONDS } from '../../test/clips'
import { newPlayback } from '../../test/serving'

const H264 = { codec: 'h264', profile: 'High', level: 1, bitDepth: 8, chroma: '4:2:0', width: 160 }
const AAC = { codec: 'aac', profile: 'LC', channels: 1, sampleRate: 48000 }
const TAGGED = {
  tags: { title: 'Tïtle', artist: 'Artist' },
  coverArt: { contentType: 'image/png' },
}
const duration = expect.closeTo(SECONDS, 0)

test.for([
  ['h264.mp4', { container: 'mp4', duration, moov: 'start', tracks: [H264, AAC] }],
  ['h264.mov', { container: 'mov', duration, moov: 'end', tracks: [H264, AAC] }],
  ['h264.ts', { container: 'ts', duration, tracks: [H264, AAC] }],
  ['h264.flv', { container: 'flv', duration, tracks: [H264, AAC] }],
  ['late-start.mkv', { duration, startTime: expect.closeTo(100, 0), indexed: true }],
  ['no-cues.mkv', { duration, indexed: false }],
  ['10-bit.mkv', { tracks: [{ profile: 'High 10', bitDepth: 10, chroma: '4:2:0' }, {}] }],
  ['444.mp4', { tracks: [{ bitDepth: 8, chroma: '4:4:4' }, AAC] }],
  ['hev1.mp4', { tracks: [{ codec: 'hevc', profile: 'Main', tag: 'hev1' }, AAC] }],
  ['hevc-10-bit.ts', { tracks: [{ profile: 'Main 10', bitDepth: 10 }] }],
  [
    'vp9.webm',
    { container: 'webm', tracks: [{ bitDepth: 8, chroma: '4:2:0' }, { codec: 'opus' }] },
  ],
  ['dts.mkv', { tracks: [H264, { codec: 'dts', channels: 6 }] }],
  ['mp2.ts', { tracks: [H264, { codec: 'mp2' }] }],
  ['mpeg2.ts', { tracks: [{ codec: 'mpeg2video' }, { codec: 'ac3' }] }],
  ['mpeg4.avi', { container: 'avi', duration, tracks: [{ codec: 'mpeg4' }, { codec: 'mp3' }] }],
  ['subtitles.mp4', { tracks: [H264, AAC, { language: 'de' }, { language: 'fr' }] }],
  ['cover.mp3', { container: 'mp3', duration, ...TAGGED, tracks: [{ codec: 'mp3' }] }],
  ['cover.flac', { container: 'flac', duration, ...TAGGED, tracks: [{ codec: 'flac' }] }],
  ['alac.m4a', { ...TAGGED, tracks: [{ codec: 'alac' }] }],
])('%s', async ([name, expected], context) => {
  expect(await newPlayback().probe(clip(context, name))).toMatchObject(expected)
})

test('cover art comes out byte for byte, without ffmpeg', async (context) => {
  const cover = await newPlayback({ ffmpeg: false }).coverArt(clip(context, 'cover.flac'))
  expect(cover.bytes).toEqual(readFileSync(clip(context, 'cover.png')))
})

test('a remote file is read only in part, and its probe is remembered', async (context) => {
  const bytes = Buffer.concat([readFileSync(clip(context, 'h264.mp4')), Buffer.alloc(20e6)])
  const origin = await startOrigin(bytes)
  const source = httpSource(`${origin.url}/a`, { allowPrivateNetwork: true })
  const playback = newPlayback()
  await playback.probe(source)
  const sent = origin.bytesSent
  expect((await playback.probe(source)).tracks).toMatchObject([H264, AAC])
  expect(sent).toBeLessThan(bytes.length / 100)
  expect(origin.bytesSent - sent).toBeLessThan(2)
})

test.for(['h264.mkv', 'h264.mp4', 'h264.ts', 'mpeg4.avi'])(
  'a source that fails is not taken for a damaged %s, then or later',
  async (name, context) => {
    const content = await memorySource(readFileSync(clip(context, name))).open()
    let isDown = true
    const read = (range) => {
      if (isDown) throw new Error('The disk is gone')
      return content.read(range)
    }
    const source = { id: 'flaky', open: async () => ({ ...content, read }) }
    const playback = newPlayback()
    await expect(playback.probe(source)).rejects.toThrow('The disk is gone')
    isDown = false
    expect((await playback.probe(source)).damage).toBeUndefined()
  },
)

test.for(['subtitles.mkv', 'subtitles.mp4', 'h264.ts', 'cover.flac'])(
  'a mangled %s always gets a state',
  async (name, context) => {
    const whole = readFileSync(clip(context, name))
    const playback = newPlayback({ ffmpeg: false })
    for (let seed = 1; seed <= 40; seed++) {
      const bytes = Buffer.from(whole)
      for (let n = 1; n <= 4; n++) {
        // Headers lie at the two ends.
        const offset = (seed * 7919 * n) % 5000
        bytes[seed % 2 ? offset : bytes.length - 1 - offset] = (seed * 37 * n) & 0xff
      }
      const { state } = await playback.predict(memorySource(bytes), 'safari')
      expect(['direct', 'adaptive', 'not_playable']).toContain(state)
    }
  },
)
