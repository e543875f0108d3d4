import { copyFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { VideoStream } from '@vs/core'
import { DiskCache } from '@vs/disk-cache'
import { expect, test } from 'vitest'
import { ask, tempFolder } from 'vs-test-kit'
import { clip } from '../../test/clips'
import { library, mounted, statusAt, watchedFfmpeg } from '../../test/mounting'
import { bytesAt, ffmpeg as decode, newPlayback } from '../../test/serving'
import { stallingSource } from '../../test/stalling.mjs'

const greysOf = (bytes) =>
  decode(join(tempFolder({ 'a.jpg': bytes }), 'a.jpg'), '-pix_fmt gray -f rawvideo')

test.for(['poster.jpg', 'preview.webp', 'storyboard.jpg'])(
  'a crowd shares one ffmpeg for %s, which outlasts a restart',
  async (name, context) => {
    const { ffmpeg, runs } = watchedFfmpeg(context)
    const root = library(context, { 'a.mkv': '@h264.mkv' })
    const cache = { path: tempFolder() }
    const start = async () =>
      `${await mounted(root, { playback: newPlayback({ ffmpeg, cache }) })}/a.mkv/${name}`

    const url = await start()
    const asked = Array.from({ length: 20 }, (_, n) =>
      ask(url, { method: n % 5 ? 'GET' : 'HEAD', headers: n % 2 ? { range: 'bytes=10-' } : {} }),
    )
    expect(new Set((await Promise.all(asked)).map(({ headers }) => headers.etag)).size).toBe(1)
    const drawn = await bytesAt(url)
    expect(await bytesAt(await start())).toEqual(drawn)
    expect(runs()).toHaveLength(1)

    copyFileSync(clip(context, 'dark-start.mp4'), join(root, 'a.mkv'))
    expect(await bytesAt(url)).not.toEqual(drawn)
  },
)

test('parameters that are nearly alike get one picture', async (context) => {
  const { ffmpeg, runs } = watchedFfmpeg(context)
  const site = await mounted(library(context, { 'a.mkv': '@h264.mkv' }), {
    playback: newPlayback({ ffmpeg }),
  })
  for (const query of ['t=3&width=16', 't=3.2&width=160', 't=2.71&width=4096', 't=03'])
    await bytesAt(`${site}/a.mkv/poster.jpg?${query}`)
  await bytesAt(`${site}/a.mkv/storyboard.vtt`)
  expect(runs()).toHaveLength(1)
})

test.for(['dark-start.mp4', 'dark-start.ts'])(
  't picks the frame of %s, up to its very end',
  async (name, context) => {
    const site = await mounted(library(context, { film: `@${name}` }))
    const isLit = async (t) =>
      greysOf(await bytesAt(`${site}/film/poster.jpg?t=${t}`)).some((grey) => grey > 100)
    expect(await Promise.all([0, 7, 9, 13].map(isLit))).toEqual([false, false, true, true])
  },
)

test("pictures go into the mount's cache, unless the Playback names another", async (context) => {
  const root = library(context, { 'a.mkv': '@h264.mkv' })
  const keptWith = async (cache) => {
    const path = tempFolder()
    await bytesAt(
      `${await mounted(root, { cache: { path }, playback: newPlayback({ cache }) })}/a.mkv/poster.jpg`,
    )
    return (await new DiskCache({ path }).status()).videos.length
  }
  expect([
    await keptWith(undefined),
    await keptWith(false),
    await keptWith({ path: tempFolder() }),
  ]).toEqual([1, 0, 0])
})

test('a cache that cannot be written is reported, and the picture is still sent', async (context) => {
  const path = join(tempFolder(), 'a file')
  writeFileSync(path, '')
  const codes = new Set()
  const videos = new VideoStream().on('onError', ({ error }) => codes.add(error.code))
  const site = await mounted(library(context, { 'a.mkv': '@h264.mkv' }), {
    videos,
    playback: newPlayback({ cache: { path } }),
  })
  expect(await statusAt(`${site}/a.mkv/poster.jpg`)).toBe(200)
  expect([...codes]).toEqual(['cache_failed'])
})

test('ffmpeg goes on while anybody waits, and no longer', async (context) => {
  const { ffmpeg, alive } = watchedFfmpeg(context)
  const source = stallingSource(clip(context, 'h264.mkv'))
  const video = { name: 'a', source, sidecars: async () => [], report: () => {} }
  const below = newPlayback({ ffmpeg }).pathBelow('/a/storyboard.jpg')
  const [first, second] = [new AbortController(), new AbortController()]
  const asked = [first, second].map(({ signal }) =>
    below.open(video, { headers: {} }, signal).catch(({ name }) => name),
  )
  await source.stalled
  first.abort()
  expect(await asked[0]).toBe('AbortError')
  expect(alive()).toHaveLength(1)
  second.abort()
  await expect.poll(alive).toEqual([])
})
