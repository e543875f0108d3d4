import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { inspect } from 'vs-test-kit'
import { clip } from '../../../playback/test/clips'
import { newPlayback } from '../../../playback/test/serving'
import { startSite } from '../../test/site'

const tag = (name, more = 'autoplay') => `<vs-player src="/media/${name}" ${more}></vs-player>`
const transcoding = () => ({ playback: newPlayback({ transcode: { minSpeed: 0 } }) })

test('it plays the file itself where it can, and loads hls.js only where it cannot', async (context) => {
  const { open, asked } = await startSite(context, { 'a #1.mp4': '@h264.mp4', 'b.mkv': '@ac3.mkv' })
  const { playsPast, poll, run } = await open(tag('a%20%231.mp4'))
  await playsPast(0)
  expect(await run(({ delivery }) => delivery)).toBe('file')
  expect(asked(/hls|m3u8/)).toEqual([])
  // This Chromium decodes AV1, and neither HEVC nor Dolby.
  expect(asked(/info/)).toEqual(['/media/a%20%231.mp4/info.json?decodes=av1'])

  await run((player) => player.setAttribute('src', '/media/b.mkv'))
  await poll(({ video }) => video.webkitAudioDecodedByteCount).toBeGreaterThan(0)
  await playsPast(0)
  expect(await run(({ delivery }) => delivery)).toBe('hls')
})

test('with no playback on the mount it plays the plain file, and it plays a playlist', async (context) => {
  const plain = await startSite(context, { 'a.mp4': '@h264.mp4' }, { playback: undefined })
  await (await plain.open(tag('a.mp4'))).playsPast(0)

  const { open } = await startSite(context, { 'b.mkv': '@subtitles.mkv' })
  const { playsPast, choose, seek, cue } = await open(tag('b.mkv/master.m3u8'))
  await playsPast(0)
  await choose('Captions', 'German')
  await seek(9.1)
  await cue().toBe('Two\nlines')
})

test('a file that fails to decode in mid-film goes on as HLS from the same time', async (context) => {
  // Only those who fetch the file itself get it with its second half overwritten.
  const spoilt = readFileSync(clip(context, 'h264.mp4'))
  spoilt.fill(0xff, Math.floor(spoilt.length * 0.55))
  const intercept = ({ url }, res) => url === '/media/a.mp4' && res.end(spoilt)
  const { open } = await startSite(context, { 'a.mp4': '@h264.mp4' }, { intercept })
  const { run, poll } = await open(tag('a.mp4', ''))
  await poll(({ readyState }) => readyState).toBeGreaterThan(1)
  const [failedAt, resumedAt] = await run(async (player) => {
    const timeAt = (from, event) =>
      new Promise((resolve) => from.addEventListener(event, () => resolve(player.currentTime)))
    player.playbackRate = 4
    await player.play()
    return [await timeAt(player.video, 'error'), await timeAt(player, 'loadedmetadata')]
  })
  expect(failedAt).toBeGreaterThan(2)
  expect(resumedAt).toBeCloseTo(failedAt, 1)
  await poll(({ ended }) => ended).toBe(true)
  expect(await run(({ delivery, playbackRate, error }) => [delivery, playbackRate, error])).toEqual(
    ['hls', 4, null],
  )
})

test('a browser that claims a codec it cannot decode still gets a picture', async (context) => {
  const { open, asked } = await startSite(context, { 'a.mp4': '@hvc1.mp4' }, transcoding())
  const before = () => {
    const honest = MediaSource.isTypeSupported
    MediaSource.isTypeSupported = (type) => type.includes('hvc1') || honest(type)
  }
  const { playsPast, poll } = await open(tag('a.mp4'), { before })
  await poll(({ videoWidth }) => videoWidth).toBe(160)
  await playsPast(0.2)
  expect(asked(/info/)[0]).toContain('hevc')
  expect(asked(/a\.mp4$/)).not.toEqual([])
})

test('a refusal shows its reason and remedy', async (context) => {
  const { open } = await startSite(context, { 'a.mkv': '@hevc.mkv', 'b.mp4': '@truncated.mp4' })
  const { page, run, poll, button } = await open(tag('a.mkv'))
  const shown = () => expect.poll(() => page.getByRole('alert').innerText())
  await poll(({ error }) => error?.reason).toBe('video_codec_unsupported')
  const { message, remedy } = await run(({ error: { message, remedy } }) => ({ message, remedy }))
  expect(message).toContain('hevc')
  await shown().toBe(`${message}\n\n${remedy}`)
  expect(await button('Try again').count()).toBe(0)
  await inspect(page, 'player-refusal')

  await run((player) => player.setAttribute('src', '/media/b.mp4'))
  await shown().toMatch(/ends too early.*download it again/s)
  await run((player) => player.setAttribute('src', '/media/none.mp4'))
  await shown().toMatch(/no such video.*Check the link/s)
})

test('a newcomer is told of a failing server, and can try again', async (context) => {
  let isDown = true
  const problem = JSON.stringify({ code: 'busy', detail: 'Too <b>busy</b>.' })
  const intercept = ({ url }, res) =>
    isDown &&
    url.includes('info.json') &&
    res.writeHead(503, { 'content-type': 'application/problem+json' }).end(problem)
  const { open } = await startSite(context, { 'b.mkv': '@ac3.mkv' }, { intercept })
  const { page, button, playsPast } = await open(tag('b.mkv', 'start="6"'))
  await page.getByText('Too <b>busy</b>.').waitFor()
  isDown = false
  await button('Try again').click()
  await playsPast(6)
})

test.for([
  ['b.mkv', '/media/b.mkv/info.json', 'hls'],
  ['a.mp4', '/media/a.mp4', 'file'],
])('%s plays in its best way after one bad gateway for %s', async ([name, path, way], context) => {
  let failures = 0
  const intercept = ({ url }, res) =>
    url.split('?')[0] === path && failures++ === 0 && res.writeHead(502).end('<h1>')
  const { open } = await startSite(
    context,
    { 'a.mp4': '@h264.mp4', 'b.mkv': '@ac3.mkv' },
    { intercept },
  )
  const { playsPast, run } = await open(tag(name))
  await playsPast(0)
  expect(await run(({ delivery }) => delivery)).toBe(way)
})

test('a viewer is carried through a film that is replaced', async (context) => {
  const { open, root, asked } = await startSite(context, { 'b.mkv': '@ac3-long.mkv' })
  const { playsPast, seek, poll } = await open(tag('b.mkv', ''))
  await poll(({ readyState }) => readyState).toBeGreaterThan(1)
  const path = join(root, 'b.mkv')
  writeFileSync(path, readFileSync(path))
  await seek(200)
  await poll((player) => player.play().then(() => true)).toBe(true)
  await playsPast(200)
  expect(new Set(asked(/m4s/).map((url) => url.split('/')[4])).size).toBe(2)
})

test('a mount on another origin plays, with its captions', async (context) => {
  const intercept = (_, res) => void res.setHeader('access-control-allow-origin', '*')
  const other = await startSite(
    context,
    { 'a.mp4': '@h264.mp4', 'a.de.srt': '@words.srt' },
    { intercept },
  )
  const { open } = await startSite(context, {})
  const { choose, seek, cue } = await open(`<vs-player src="${other.url}/media/a.mp4"></vs-player>`)
  await choose('Captions', 'Deutsch')
  await seek(1.5)
  await cue().toBe('Grüße, 1 < 2')
})
