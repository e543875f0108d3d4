import { expect, test } from 'vitest'
import { launchChromium } from 'vs-test-kit'
import { clip, SECONDS } from '../test/clips'
import { servePlayer } from '../test/player'

async function openPlayer(context, names) {
  for (const name of names) clip(context, name)
  const page = await (await launchChromium(context)).newPage()
  await page.goto(await servePlayer(context))
  return page
}

const SILENT = ['silent.ts', 'short-audio.ts']
const SOUND_ONLY = ['cover.mp3', 'cover.flac', 'alac.m4a']

test.for([
  ['direct', 'h264.mp4 h264.mkv h264.mov 444.mp4 vp9.webm vorbis.mkv cover.mp3 cover.flac'],
  ['adaptive', 'h264.ts silent.ts short-audio.ts aac-5.1.ts late-start.mkv no-cues.mkv'],
  ['adaptive', 'vp9-no-cues.webm av1.mkv 10-bit.mkv vfr.mkv trimmed.mp4 fragmented.mp4 alac.m4a'],
  ['adaptive', 'ac3.mkv ac3-5.1.mkv dts.mkv two-audio.mkv mp2.ts mp3.ts pcm.mov'],
])('%s in Chromium plays with sound, seeks and ends: %s', async ([state, list], context) => {
  const names = list.split(' ')
  const page = await openPlayer(context, names)
  for (const name of names) {
    const seen = await page
      .evaluate(`watch('${name}', 'chrome', ${!SILENT.includes(name)})`)
      .catch(({ message }) => message)
    expect.soft(seen, name).toEqual({
      state,
      duration: expect.closeTo(name === 'trimmed.mp4' ? SECONDS - 1 : SECONDS, 0),
      width: SOUND_ONLY.includes(name) ? 0 : 160,
    })
  }
})

test('the second audio track can be chosen, and is heard', async (context) => {
  const page = await openPlayer(context, ['two-audio.mkv'])
  await page.evaluate(`load('two-audio.mkv', 'chrome').then(() => hears(440))`)
  await page.evaluate('hls.audioTrack = 1; hears(1000)')
  expect(await page.evaluate('hls.audioTracks.map(({ lang }) => lang)')).toEqual(['en', 'de'])
})

test('an embedded subtitle shows at its time', async (context) => {
  const page = await openPlayer(context, ['subtitles-late.mkv'])
  await page.evaluate(`load('subtitles-late.mkv', 'chrome')`)
  const cue = await page.evaluate(`(async () => {
    hls.subtitleTrack = 0
    await seek(9.2)
    const active = () => [...video.textTracks].flatMap((track) => [...(track.activeCues ?? [])])
    await until(() => active().length > 0, 'a cue')
    return [active()[0].text, active()[0].startTime]
  })()`)
  expect(cue).toEqual(['Two\nlines', expect.closeTo(9, 1)])
})
