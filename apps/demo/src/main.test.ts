import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { launchChromium, startProcess } from 'vs-test-kit'

const MAIN = fileURLToPath(new URL('../dist/main.js', import.meta.url))

/** Runs in the page. Resolves with the time of a frame that was shown after seeking. */
async function seekAndPlay(video, time) {
  const next = (event) =>
    new Promise((resolve, reject) => {
      video.addEventListener(event, resolve, { once: true })
      video.addEventListener('error', () => reject(new Error(video.error.message)))
    })
  await video.play()
  video.currentTime = time
  await next('seeked')
  const framesBefore = video.getVideoPlaybackQuality().totalVideoFrames
  while (video.getVideoPlaybackQuality().totalVideoFrames < framesBefore + 5) {
    await next('timeupdate')
  }
  return { time: video.currentTime, seekableTo: Math.round(video.seekable.end(0)) }
}

test('Chromium plays and seeks the page’s video, and each sample it links to', async (context) => {
  const page = await (await launchChromium(context)).newPage()
  const demo = startProcess(process.execPath, [MAIN, '--port', '0'])
  const [url] = await demo.printed(/http:\S+(?=\n)/)
  await page.goto(url)
  const links = await page.locator('a').evaluateAll((all) => all.map((link) => link.href))
  expect(links).toHaveLength(3)

  for (const address of [url, ...links]) {
    await page.goto(address)
    for (const time of [14, 3]) {
      const played = await page.locator('video').evaluate(seekAndPlay, time)
      expect(played.time).toBeGreaterThanOrEqual(time)
      expect(played.seekableTo).toBeGreaterThanOrEqual(20)
    }
  }
  await demo.printed(/206 fractal\.mp4/)
})
