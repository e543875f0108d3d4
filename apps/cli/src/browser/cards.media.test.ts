import { expect, test } from 'vitest'
import { library } from '../../../../packages/playback/test/mounting'
import { click, playsPast, visit } from '../../test/browser'
import { ownCache, vsServer } from '../../test/vs'

/** One of each kind that an ordinary folder holds. */
const CARDS =
  `card.mp4 card-ac3.mkv card-hevc.mkv card-pq.mkv card-phone.mov card-xvid.avi card-dvd.mpg
  card-broadcast.ts card.wmv card-open-gop.mkv card-prores.mov card-screen.mkv`.split(/\s+/)

/** Runs in the page. The strong channels in each corner of the picture. */
function look(video) {
  const canvas = new OffscreenCanvas(8, 8).getContext('2d')
  canvas.drawImage(video, 0, 0, 8, 8)
  const colourAt = ([x, y]) =>
    [...'rgb'].filter((_, n) => canvas.getImageData(x, y, 1, 1).data[n] > 150).join('')
  return {
    corners: [
      [1, 1],
      [6, 1],
      [1, 6],
      [6, 6],
    ]
      .map(colourAt)
      .join(),
    isWide: Math.abs(video.videoWidth / video.videoHeight - 16 / 9) < 0.05,
    isHeard: video.webkitAudioDecodedByteCount > 0,
  }
}

test('every card plays from vs play by clicking', { timeout: 240_000 }, async (context) => {
  const root = library(context, Object.fromEntries(CARDS.map((name) => [name, `@${name}`])))
  const { url } = await vsServer(['play', root, '--quiet'], ownCache())
  const { page } = await visit(context, url)
  for (const name of CARDS) {
    await click(page, name)
    await playsPast(page, 0.1)
    const bar = page.locator('media-time-range')
    await page.locator('vs-player').hover()
    await bar.click({ position: { x: (await bar.boundingBox()).width * 0.7, y: 13 } })
    await playsPast(page, 8.6)
    expect(await page.locator('video').evaluate(look), name).toEqual({
      corners: 'r,g,b,rgb',
      isWide: true,
      isHeard: true,
    })
    await click(page, 'Videos')
  }
})
