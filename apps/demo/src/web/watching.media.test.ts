import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { startProcess, tempFolder } from 'vs-test-kit'
import { browse, button, confirm, inspect, sees, videoOf } from '../../test/browser'
import { CLIP, ffmpeg, MAIN, SRT, samplePath, startDemo } from '../../test/demo'

const cardTitles = (page) => expect.poll(() => page.locator('.card strong').allTextContents())
const shownCue = (video) =>
  [...video.textTracks].find(({ mode }) => mode === 'showing')?.activeCues?.[0]?.getCueAsHTML()
    .textContent

async function seekTo(page, time) {
  await videoOf(page, (video) => video.currentTime).toBeGreaterThan(0)
  await page
    .locator('video')
    .evaluate((video, to) => Object.assign(video, { currentTime: to }), time)
  await videoOf(page, (video) => video.currentTime).toBeGreaterThan(time + 0.2)
}

test('the built app plays its samples with no sign-up and no ffmpeg', async (context) => {
  const demo = startProcess(process.execPath, [MAIN, '--port', '0', '--data', tempFolder()], {
    env: { PATH: '' },
  })
  const [url] = await demo.printed(/http:\S+(?=\n)/)
  const page = await (await browse(context, url))('/')
  await cardTitles(page).toEqual([
    'Colours',
    'Evening chimes',
    'Fractal',
    'Morning chimes',
    'Test-card',
  ])
  await sees(page, 'Install ffmpeg')
  const paintedFrames = (all) =>
    all.filter((canvas) => canvas.getContext('2d').getImageData(9, 9, 1, 1).data[3] > 0).length
  await expect.poll(() => page.locator('canvas').evaluateAll(paintedFrames)).toBe(3)
  await inspect(page, 'first-run')

  for (const title of ['Colours', 'Test-card', 'Fractal']) {
    await page.getByRole('searchbox').fill(title.slice(0, 4))
    await cardTitles(page).toEqual([title])
    await page.locator('.card a').press('Enter')
    await seekTo(page, 12)
    await sees(page, 'Direct')
    if (title !== 'Fractal') await page.goBack()
  }

  await page.locator('media-play-button').focus()
  await page.keyboard.press('k')
  await videoOf(page, (video) => video.paused).toBe(true)
  // However far it has played on by now.
  await page.locator('video').evaluate((video) => Object.assign(video, { currentTime: 12.5 }))
  await page.keyboard.press('ArrowLeft')
  await videoOf(page, (video) => video.currentTime).toBeLessThan(8)
  await button(page, 'Captions').press('Enter')
  await page.getByRole('menuitemradio', { name: 'Português' }).click()
  await videoOf(page, shownCue).toContain('conjunto de Mandelbrot')
  await inspect(page, 'watch')
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Download' }).click(),
  ])
  expect(download.suggestedFilename()).toBe('fractal.mp4')

  demo.child.kill()
  expect(await demo.exited).toMatchObject({ code: 0, stderr: '' })
})

test('audio plays in a queue, with next and previous', async (context) => {
  const { url, idOf } = await startDemo()
  const page = await (await browse(context, url))(`/watch/${idOf('morning')}`)
  const heading = () => expect.poll(() => page.getByRole('heading', { level: 1 }).textContent())
  await sees(page, 'Sine waves')
  // On a slow machine the song would end, and the next begin, before the page has been inspected.
  await page.locator('video').evaluate((video) => Object.assign(video, { loop: true }))
  await inspect(page, 'audio')
  await button(page, 'Next').click()
  await heading().toBe('Evening chimes')
  await button(page, 'Previous').click()
  await heading().toBe('Morning chimes')
  await videoOf(page, (video) => video.currentTime).toBeGreaterThan(0)
  await page.locator('video').evaluate((video) => Object.assign(video, { currentTime: 11.5 }))
  await heading().toBe('Evening chimes')
})

test('an MKV gets pictures, plays adaptively with each audio track, and a bad file says why not', async (context) => {
  const media = tempFolder({ 'Broken.mp4': CLIP.subarray(0, 5000), 'cues.txt': SRT })
  const tracks =
    '-map 0:v -map 0:a -map 0:a -map 1 -c:v copy -c:a ac3 -metadata:s:a:0 language=eng -metadata:s:a:1 language=deu -metadata:s:s:0 language=fra'
  await ffmpeg(
    context,
    '-i',
    samplePath('test-card.mp4'),
    '-f srt -i',
    join(media, 'cues.txt'),
    tracks,
    join(media, 'Two tongues.mkv'),
  )
  const { url, person, services } = await startDemo({ media: [media], ffmpeg: true })
  const page = await (await browse(context, url))('/', await person('ann'))
  await expect.poll(() => services.jobs.isBusy, { timeout: 60_000 }).toBe(false)

  const card = page.getByRole('link', { name: 'Two tongues' })
  await card.hover()
  await expect
    .poll(() =>
      card.locator('img').evaluateAll((all) => all.map(({ naturalWidth }) => naturalWidth)),
    )
    .toEqual([640, 320])
  await inspect(page, 'library')
  await card.click()
  await sees(page, 'AC3 audio converted to AAC')
  await seekTo(page, 5)
  await videoOf(page, (video) => video.webkitAudioDecodedByteCount).toBeGreaterThan(0)
  const otherAudio = page.waitForRequest(/audio.*3|3.*audio|\/3[/.]/)
  await button(page, 'Audio').click()
  await page.getByRole('menuitemradio', { name: 'Deutsch' }).click()
  await otherAudio
  await page.locator('media-play-button').press('Enter')
  await page.keyboard.press('c')
  await videoOf(page, shownCue).toContain('Hello')
  await videoOf(
    page,
    (video) => [...video.textTracks].find(({ label }) => label === 'thumbnails')?.cues?.length,
  ).toBeGreaterThan(1)
  const sprite = page.waitForResponse(/pictures\/sprite(#|$)/)
  await page.locator('media-time-range').hover()
  expect((await sprite).status()).toBe(200)
  await inspect(page, 'adaptive')

  await page.goBack()
  await page.getByRole('link', { name: 'Broken' }).click()
  await page
    .getByRole('alert')
    .getByText(/damaged|cut short|ends too early/)
    .waitFor()
  await inspect(page, 'not-playable')
})

test('a person continues watching, keeps a list, and deletes their history', async (context) => {
  const title = '<img src=x onerror=alert(1)> & "more"'
  const { url, person, idOf } = await startDemo({ media: [tempFolder({ [`${title}.mp4`]: CLIP })] })
  const page = await (await browse(context, url))('/list', await person('ann'))
  await sees(page, 'Your list is empty')
  await inspect(page, 'empty-list')

  await page.goto(`/watch/${idOf('onerror')}`)
  await seekTo(page, 8)
  const saved = page.waitForResponse((response) => response.request().postDataJSON()?.position >= 8)
  await page.locator('video').evaluate((video) => video.pause())
  await saved
  await button(page, 'My list').click()
  await page.getByRole('button', { pressed: true, name: 'My list' }).waitFor()
  await page.getByRole('link', { name: 'My list' }).click()
  await cardTitles(page).toEqual([title])

  await page.getByRole('link', { name: 'Library' }).click()
  await page.getByRole('region', { name: 'Continue watching' }).getByRole('link').click()
  await videoOf(
    page,
    (video) => video.played.length && video.played.start(0),
  ).toBeGreaterThanOrEqual(8)
  await page.getByRole('link', { name: 'History' }).click()
  await cardTitles(page).toEqual([title])
  await inspect(page, 'history')
  await confirm(page, 'Delete history')
  await sees(page, 'You have watched nothing yet')
})

test('Back returns to the same page of cards, and an emptied page gives way', async (context) => {
  const names = Array.from({ length: 61 }, (_, index) => `Song ${index + 1}`)
  const media = tempFolder(Object.fromEntries(names.map((name) => [`${name}.mp3`, ''])))
  const { url, person, services } = await startDemo({ media: [media] })
  const ann = await person('ann')
  for (const { id } of services.shelves.page(ann, { search: 'song', limit: 61 }).cards)
    services.shelves.save(ann.id, id)
  const page = await (await browse(context, url))('/?search=song', ann)
  await button(page, 'Next').click()
  await page.getByRole('link', { name: 'Song 61' }).click()
  await page
    .getByRole('alert')
    .getByText(/damaged|cut short|ends too early/)
    .waitFor()
  await page.goBack()
  await cardTitles(page).toEqual(['Song 61'])

  await page.getByRole('link', { name: 'My list' }).click()
  await page.getByRole('heading', { name: 'My list' }).waitFor()
  await button(page, 'Next').click()
  await cardTitles(page).toHaveLength(1)
  await page.getByRole('button', { name: 'Remove Song' }).click()
  await cardTitles(page).toHaveLength(60)
})

test('pages show that they are loading, that they failed, and that nothing is there', async (context) => {
  const { url, services } = await startDemo()
  const page = await (await browse(context, url, { refusals: [404, 500] }))('/nowhere')
  await sees(page, 'There is no such page')
  await inspect(page, 'not-found')
  await page.goto('/watch/unknown')
  await sees(page, 'not shared with you')
  await inspect(page, 'not-shared')
  await page.goto('/?search=zebra')
  await sees(page, 'Nothing matches')
  await inspect(page, 'no-match')

  const held = new Promise((resolve) => page.route('/api/media?*', resolve, { times: 1 }))
  await page.goto('/')
  const route = await held
  await page.getByRole('status', { name: 'Loading' }).waitFor()
  await inspect(page, 'loading')
  await route.fulfill({ status: 500 })
  await sees(page, 'The server answered 500')
  await inspect(page, 'error')
  const busy = vi.spyOn(services.jobs, 'isBusy', 'get').mockReturnValue(true)
  await button(page, 'Try again').click()
  await sees(page, 'Fractal')

  // A page that keeps itself fresh goes on after a failure.
  const refresh = await new Promise((resolve) => page.route('/api/media?*', resolve, { times: 1 }))
  const next = new Promise((resolve) => page.route('/api/media?*', resolve, { times: 1 }))
  await refresh.fulfill({ status: 500 })
  await sees(page, 'The server answered 500')
  busy.mockRestore()
  await (await next).continue()
  await page.getByRole('alert').waitFor({ state: 'detached' })
})
