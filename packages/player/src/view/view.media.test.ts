import { expect, test } from 'vitest'
import { inspect, SCREENS } from 'vs-test-kit'
import { newPlayback } from '../../../playback/test/serving'
import { startSite } from '../../test/site'

const tag = (name, more = '') => `<vs-player src="/media/${name}" ${more}></vs-player>`
const transcoding = () => ({ playback: newPlayback({ transcode: { minSpeed: 0 } }) })

test('every menu works from the keyboard, and all fit a phone', async (context) => {
  const files = { 'a.mkv': '@everything.mkv', 'a.pt.srt': '@words.srt' }
  const { open, asked } = await startSite(context, files, transcoding())
  const { page, poll, choose, choices, cue, seek, button } = await open(
    tag('a.mkv', 'label="A film"'),
  )
  await choices('Quality').toEqual(['*Automatic', '480p', '360p'])
  await choices('Chapters').toEqual(['*Öne <b>', 'Two'])
  await choices('Captions').toEqual(['*Off', 'Français', 'Português'])
  await choices('Audio').toEqual(['*English', 'Deutsch: Commentary'])
  await page.getByRole('region', { name: 'Video player: A film' }).waitFor()
  await inspect(page, 'player')

  await button('Speed').press('Enter')
  await page.locator('[role=menuitemradio]:focus').waitFor()
  for (const key of ['End', 'Enter']) await page.keyboard.press(key)
  await poll(({ playbackRate }) => playbackRate).toBe(2)
  await choose('Chapters', 'Two')
  await poll(({ currentTime }) => currentTime).toBe(4.5)
  await choose('Captions', 'Français')
  await seek(1.5)
  await cue().toBe('Grüße, 1 < 2')

  await choose('Audio', 'Deutsch: Commentary')
  await expect.poll(() => asked(/\/3(-aac)?\/\d+\.m4s/)).not.toEqual([])
  await choices('Audio').toEqual(['English', '*Deutsch: Commentary'])

  await page.setViewportSize({ ...SCREENS.phone, width: 320 })
  await button('Speed').click()
  await page.locator('[role=menuitemradio]:focus').waitFor()
  const stage = await page.locator('vs-player').boundingBox()
  const shown = await page.locator('[role=button]:visible, [role=menu]:visible').all()
  expect(shown.length).toBeGreaterThanOrEqual(10)
  for (const element of shown) {
    const { x, y, width } = await element.boundingBox()
    expect(x + width).toBeLessThanOrEqual(stage.x + stage.width + 0.5)
    expect(y).toBeGreaterThanOrEqual(stage.y - 0.5)
    expect(width).toBeGreaterThanOrEqual(24)
  }
  await inspect(page, 'player-menu')
})

test('a change of quality keeps the time, the pause, the speed and the captions', async (context) => {
  const { open } = await startSite(context, { 'a.mkv': '@one-sound.mkv' }, transcoding())
  const { run, poll, choose, choices, cue } = await open(tag('a.mkv', 'start="1.5"'))
  await choices('Quality').toEqual(['*Original', 'Automatic', '480p', '360p'])
  await choose('Speed', '2×')
  await choose('Captions', 'Français')
  for (const [quality, expected] of [
    ['360p', ['hls', 360]],
    ['Original', ['file', 480]],
  ]) {
    await choose('Quality', quality)
    await poll(({ delivery, videoHeight }) => [delivery, videoHeight]).toEqual(expected)
    await cue().toBe('Grüße, 1 < 2')
    expect(await run((player) => [player.currentTime, player.paused, player.playbackRate])).toEqual(
      [1.5, true, 2],
    )
  }
})

test('keys, the seek bar’s pictures and chapters, and picture-in-picture work', async (context) => {
  const { open } = await startSite(context, { 'a.mkv': '@chapters.mkv', 'a.srt': '@words.srt' })
  const { page, run, poll, playsPast } = await open(tag('a.mkv'))
  await poll(({ readyState }) => readyState).toBeGreaterThan(1)
  await run((player) => player.focus())
  for (const key of ['ArrowRight', 'm', 'c']) await page.keyboard.press(key)
  await poll(({ currentTime, muted, textTracks }) => [
    currentTime,
    muted,
    [...textTracks].some(({ mode }) => mode === 'showing'),
  ]).toEqual([10, true, true])

  await poll(({ video }) => video.querySelector('[label=thumbnails]').readyState).toBe(2)
  const tiles = page.waitForResponse(/storyboard\.jpg/)
  await page.locator('media-time-range').hover({ position: { x: 100, y: 13 } })
  expect((await tiles).status()).toBe(200)
  await page.locator('media-preview-chapter-display').getByText('Öne <b>').first().waitFor()

  await page.locator('media-pip-button').click()
  await poll(({ shadowRoot, video }) => shadowRoot.pictureInPictureElement === video).toBe(true)
  await page.keyboard.press('k')
  await playsPast(10)
})

test('subtitles that are pictures are burnt in when they are chosen', async (context) => {
  const { open, asked } = await startSite(context, { 'a.mkv': '@card-pgs.mkv' }, transcoding())
  const { poll, choose, choices } = await open(tag('a.mkv', 'start="6"'))
  await choose('Captions', 'Track 1')
  await expect.poll(() => asked(/p-s3\/\d+\.m4s/)).not.toEqual([])
  await choices('Captions').toEqual(['Off', '*Track 1'])
  await choose('Captions', 'Off')
  await poll(({ delivery, currentTime }) => [delivery, currentTime]).toEqual(['file', 6])
})

test('captions keep step in a file whose clock starts late', async (context) => {
  const { open } = await startSite(context, { 'a.mkv': '@subtitles-late-ac3.mkv' })
  const { choose, seek, cue } = await open(tag('a.mkv'))
  await choose('Captions', 'Deutsch')
  await seek(1.5)
  await cue().toBe('Grüße, 1 < 2')
})

test('a page’s own tracks are shown, also one that comes later', async (context) => {
  const files = { 'a.mp4': '@h264.mp4', 'x.srt': '@words.srt' }
  const { open } = await startSite(context, files, { subtitles: true })
  const { run, cue, choices } = await open(
    '<vs-player src="/media/a.mp4" start="1.5"><track src="/media/x.vtt" label="Mine" default></vs-player>',
  )
  await cue().toBe('Grüße, 1 < 2')
  await run((player) =>
    player.insertAdjacentHTML('beforeend', '<track src="/media/x.vtt" label="Late">'),
  )
  await choices('Captions').toEqual(['Off', '*Mine', 'Late'])
})

test.for(['cover.mp3', 'alac.m4a'])('%s plays, with its cover and title', async (name, context) => {
  const { open } = await startSite(context, { [name]: `@${name}` })
  const { page, poll, playsPast } = await open(tag(name, 'autoplay loop'))
  await playsPast(0)
  await poll(({ video }) => video.poster).toMatch(/poster\.jpg$/)
  await page.getByRole('region', { name: 'Audio player' }).getByText('Tïtle').waitFor()
  expect(await page.locator('media-fullscreen-button').isVisible()).toBe(false)
  if (name === 'cover.mp3') await inspect(page, 'player-audio')
})
