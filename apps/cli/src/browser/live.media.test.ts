import { existsSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { listen, outsideProgram, startProcess, tempFolder } from 'vs-test-kit'
import { visit } from '../../test/browser'
import { ownCache, vsServer } from '../../test/vs'

const HLS_JS = createRequire(new URL('../../../../packages/player/', import.meta.url)).resolve(
  'hls.js',
)
/** Longer than the playlist's window, so that a frozen playlist fails. */
const SECONDS = Number(process.env.LIVE_SECONDS ?? 6)

test('a live stream plays through vs proxy', {
  timeout: (SECONDS + 90) * 1000,
}, async (context) => {
  const folder = tempFolder()
  const origin = await vsServer(['serve', folder, '--quiet'])
  const proxy = await vsServer(['proxy', origin.url, '--cors', '*', '--ttl', '9999'], ownCache())
  const encoding = `-v error -re -f lavfi -i testsrc2=s=320x180:r=25 -f lavfi -i sine -c:a aac
    -c:v libx264 -preset ultrafast -g 25 -f hls -hls_time 1 -hls_list_size 4
    -hls_flags delete_segments+temp_file -hls_base_url ${origin.url}/ live.m3u8`
  startProcess(outsideProgram(context, 'ffmpeg'), encoding.split(/\s+/), { cwd: folder })
  await expect.poll(() => existsSync(join(folder, 'live2.ts'))).toBe(true)

  const site = createServer((_, res) => res.end('<!doctype html><video muted autoplay></video>'))
  const { page, asked } = await visit(context, await listen(site))
  await page.addScriptTag({ path: HLS_JS })
  await page.evaluate((url) => {
    const hls = new Hls()
    hls.loadSource(url)
    hls.attachMedia(document.querySelector('video'))
  }, `${proxy.url}/live.m3u8`)
  const watched = () =>
    page.locator('video').evaluate(({ played }) => played.length && played.end(0) - played.start(0))
  await expect
    .poll(watched, { timeout: (SECONDS + 30) * 1000, interval: 250 })
    .toBeGreaterThan(SECONDS)
  expect(asked(/\.ts/).filter((url) => !url.startsWith(proxy.url))).toEqual([])
})
