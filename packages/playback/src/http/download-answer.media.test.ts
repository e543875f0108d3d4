import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { VideoStream } from '@vs/core'
import { expect, test } from 'vitest'
import { ask, openFilesUnder, pausedViewer, tempFolder } from 'vs-test-kit'
import { clip, SECONDS } from '../../test/clips'
import { jsonAt, library, mounted, statusAt, watchedFfmpeg } from '../../test/mounting'
import { bytesAt, framesOf, newPlayback } from '../../test/serving'

async function downloaded(context, name, query = '') {
  const site = await mounted(library(context, { [name]: `@${name}` }))
  return join(
    tempFolder({ 'a.mp4': await bytesAt(`${site}/${name}/download.mp4?${query}`) }),
    'a.mp4',
  )
}
const hashesOf = (path) => framesOf(path, 'v').map(({ hash }) => hash)

test.for([
  ['ac3.mkv', 'chrome', ['h264', 'aac']],
  ['ac3.mkv', 'safari', ['h264', 'ac3']],
  ['hev1.mp4', 'safari', ['hevc', 'aac']],
  ['h264.ts', 'chrome', ['h264', 'aac']],
  ['h264.flv', 'chrome', ['h264', 'aac']],
])('%s becomes an MP4 that %s plays, with every frame', async ([name, device, codecs], context) => {
  const path = await downloaded(context, name, `device=${device}`)
  const playback = newPlayback()
  expect((await playback.predict(path, device)).state).toBe('direct')
  expect((await playback.probe(path)).tracks.map(({ codec }) => codec)).toEqual(codecs)
  expect(hashesOf(path)).toEqual(hashesOf(clip(context, name)))
  expect(framesOf(path, 'a').at(-1).end).toBeCloseTo(SECONDS, 0)
})

// Key frames are 48 frames apart, so one is at 4.004 s and the next at 6.006 s.
test.for(
  ['h264.mkv', 'ac3.mkv', 'h264.mp4', 'ac3.ts', 'late-start.mkv', 'h264.flv'].flatMap((name) => [
    [name, 5.9],
    [name, 4.3],
  ]),
)(
  'a clip of %s from %d s begins at the key frame before, with its sound',
  async ([name, start], context) => {
    const path = await downloaded(context, name, `start=${start}&end=9`)
    const [pictures, sound] = [framesOf(path, 'v'), framesOf(path, 'a')]
    expect(pictures.slice(0, 110).map(({ hash }) => hash)).toEqual(
      hashesOf(clip(context, name)).slice(96, 206),
    )
    expect(Math.abs(pictures.length - 120)).toBeLessThan(6)
    expect(Math.abs(sound[0].time - pictures[0].time)).toBeLessThan(0.2)
    expect(Math.abs(sound.at(-1).end - pictures.at(-1).end)).toBeLessThan(0.3)
  },
)

test('an MP4 that plays is its own download, with ranges and without ffmpeg', async (context) => {
  const root = library(context, {
    'It’s "a".m4v': '@h264.mp4',
    'b.mkv': '@h264.mkv',
    'c.mkv': '@hevc.mkv',
  })
  const site = await mounted(root, { playback: newPlayback({ ffmpeg: false }) })
  const { status, headers, body } = await ask(
    `${site}/${encodeURIComponent('It’s "a".m4v')}/download.mp4`,
    { headers: { range: 'bytes=5-' } },
  )
  expect([status, headers['content-type']]).toEqual([206, 'video/mp4'])
  expect(headers['content-disposition']).toMatch(/^attachment; .*It%E2%80%99s%20%22a%22\.mp4$/)
  expect(body.equals(readFileSync(clip(context, 'h264.mp4')).subarray(5))).toBe(true)
  expect((await jsonAt(`${site}/b.mkv/download.mp4`)).reasons).toMatchObject([
    { code: 'ffmpeg_missing' },
  ])
  expect((await jsonAt(`${site}/c.mkv/download.mp4`)).reasons).toMatchObject([
    { code: 'video_codec_unsupported' },
  ])
})

test('a download goes at the pace of its viewer, and ends with the viewer or with ffmpeg', async (context) => {
  const { ffmpeg, runs, alive } = watchedFfmpeg(context)
  const root = library(context, { 'a.mkv': '@large.mkv' })
  const url = `${await mounted(root, { playback: newPlayback({ ffmpeg }) })}/a.mkv/download.mp4`
  expect([await statusAt(url, { method: 'HEAD' }), runs()]).toEqual([200, []])

  const viewer = await pausedViewer(url)
  expect(alive()).toHaveLength(1)
  viewer.destroy()
  await expect.poll(alive).toEqual([])

  const response = await fetch(url)
  process.kill(alive()[0], 'SIGKILL')
  await expect(response.arrayBuffer()).rejects.toThrow()
  await expect.poll(() => openFilesUnder(root)).toBe(0)
})

test('past 32 downloads at once the answer is 503, until one ends', async (context) => {
  const mount = new VideoStream().mount(library(context, { 'a.mkv': '@h264.mkv' }), {
    playback: newPlayback(),
  })
  const prepare = () => mount.chainFor('/a.mkv/download.mp4').prepare({ headers: {} })
  const open = await Promise.all(Array.from({ length: 32 }, prepare))
  open.push(await prepare())
  expect(open.at(-1)).toMatchObject({ status: 503, headers: { 'retry-after': '2' } })
  await open[0].cancel()
  await expect.poll(async () => open[open.push(await prepare()) - 1].status).toBe(200)
  await Promise.all(open.map((one) => one.cancel()))
})
