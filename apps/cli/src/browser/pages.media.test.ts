import { linkSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { VideoStream } from '@vs/core'
import { expect, test } from 'vitest'
import { ask, inspect, listen } from 'vs-test-kit'
import { library } from '../../../../packages/playback/test/mounting'
import { click, playsPast, visit } from '../../test/browser'
import { ownCache, vsServer } from '../../test/vs'

const secret = 'a secret that is long enough for a test'
const HOSTILE = `<img src=x onerror=alert(1)> "it's" #1? 100% & $&.mp4`
const names = (page) => expect.poll(() => page.locator('main li').allTextContents())

test('a person walks the folders, filters, watches, and embeds a video elsewhere', async (context) => {
  const root = library(context, {
    '<b>Séries #1/Episode 10.mp4': '@h264.mp4',
    '<b>Séries #1/Épisode 2.mp4': '@h264.mp4',
    [`<b>Séries #1/${HOSTILE}`]: '@h264.mp4',
    '<b>Séries #1/Extras/notes.txt': 'x',
    '<b>Séries #1/Theme.mp3': '@cover.mp3',
  })
  const { url } = await vsServer(['play', root, '--quiet'], ownCache())
  const { page } = await visit(context, url)
  await click(page, '<b>Séries #1')
  await names(page).toEqual(['Extras', HOSTILE, 'Épisode 2.mp4', 'Episode 10.mp4', 'Theme.mp3'])
  await expect.poll(() => page.locator('main img').count()).toBe(4)
  await inspect(page, 'folder')
  await page.getByRole('searchbox').fill('2 EPIS')
  await names(page).toEqual(['Épisode 2.mp4'])
  await page.getByRole('searchbox').fill('onerror')
  await click(page, HOSTILE)
  await playsPast(page, 0)
  expect(await page.title()).toBe(HOSTILE)

  await page.keyboard.press('k')
  await page.locator('video').evaluate((video) => Object.assign(video, { currentTime: 7.5 }))
  await page.getByText('Share or embed').click()
  await page.getByLabel('Start where').check()
  await page.getByRole('button', { name: 'Copy link' }).click()
  await page.getByText('Copied').waitFor()
  await inspect(page, 'watch')
  const code = await page.getByRole('textbox', { name: 'Embed code' }).inputValue()
  await page.goBack()
  await names(page).toEqual([HOSTILE])

  await page.goto(
    await listen(createServer((_, res) => res.setHeader('content-type', 'text/html').end(code))),
  )
  const frame = page.frameLocator('iframe')
  await playsPast(frame, 6.9)
  expect(await frame.locator('vs-player').boundingBox()).toMatchObject({ width: 640, height: 360 })
  expect(await frame.locator('video').evaluate(({ paused }) => paused)).toBe(true)
  await frame.locator('vs-player').click()
  await playsPast(frame, 7.1)
})

test('a folder of 10,000 files asks only for the posters in view', async (context) => {
  const root = library(context, { '1.mp3': '@cover.mp3' })
  for (let n = 2; n <= 10_000; n++) linkSync(join(root, '1.mp3'), join(root, `${n}.mp3`))
  const { url } = await vsServer(['serve', root, '--index', '--playback', '--quiet'], ownCache())
  const { page, asked } = await visit(context, url)
  const posters = () => asked(/poster/).map((one) => Number(/(\d+)\.mp3/.exec(one)[1]))
  await page.locator('li:nth-child(12) img').waitFor()
  await page.waitForLoadState('networkidle')
  expect(Math.max(...posters())).toBeLessThanOrEqual(16)

  const last = page.locator('a[href^="10000."]')
  await last.scrollIntoViewIfNeeded()
  await last.locator('img').waitFor()
  expect(posters().length).toBeLessThan(60)
  await page.getByRole('searchbox').fill('5432')
  await page.locator('a[href^="5432."] img').waitFor()
})

test('a folder’s token opens that folder, and its share link only one video', async (context) => {
  const root = library(context, {
    'show/s1/a.mkv': '@ac3.mkv',
    'show/s1/b.mp4': 'x',
    'other.mp4': 'x',
  })
  const { url } = await vsServer(
    ['serve', root, '--index', '--playback', '--secret', secret],
    ownCache(),
  )
  const token = VideoStream.generateToken({ secret, videoId: 'show', prefix: true, expiresIn: 600 })
  const { page } = await visit(context, `${url}/?token=${token}`, { colorScheme: 'dark' })
  await page.getByRole('heading', { name: 'This page is private' }).waitFor()
  await inspect(page, 'private')

  await page.goto(`${url}/show/?token=${token}`)
  await click(page, 's1')
  await page.locator('main img').waitFor()
  await click(page, 'a.mkv')
  await playsPast(page, 0)
  expect(await page.getByRole('navigation').getByRole('link').allTextContents()).toEqual([
    'show',
    's1',
  ])

  const link = await page.locator('#link').inputValue()
  const expiryOf = (text) => JSON.parse(atob(/eyJ[\w-]+\.([\w-]+)/.exec(text)[1])).exp
  expect(expiryOf(link)).toBeLessThanOrEqual(expiryOf(token))
  for (const other of ['b.mp4', ''])
    expect((await ask(link.replace('a.mkv/watch', other))).status).toBe(403)
  await page.goto(link)
  await playsPast(page, 0)
  expect(await page.getByRole('navigation').count()).toBe(0)
})

test('without ffmpeg it plays what it can, and says how to get ffmpeg', async (context) => {
  const root = library(context, { 'a.ts': '@h264.ts', 'b.mkv': '@ac3.mkv', 'empty/notes.txt': 'x' })
  const { url, printed } = await vsServer(['play', root], ownCache({ PATH: '' }))
  await printed(/no ffmpeg.*install ffmpeg/)
  const { page, asked } = await visit(context, url)
  await page.getByText('ffmpeg.org').waitFor()
  await click(page, 'a.ts')
  await playsPast(page, 0)
  await click(page, 'Videos')
  await click(page, 'b.mkv')
  await page
    .getByRole('alert')
    .getByText(/Install ffmpeg/)
    .waitFor()
  await inspect(page, 'refused')
  expect(asked(/poster/)).toEqual([])

  await page.goto(`${url}/empty/`)
  await page.getByText('There is no video or audio').waitFor()
  await inspect(page, 'empty')
  await page.goto(`${url}/gone/away.mp4/watch`)
  await inspect(page, 'not-found')
  await click(page, 'All videos')
  await page.getByRole('link', { name: 'a.ts' }).waitFor()
})
