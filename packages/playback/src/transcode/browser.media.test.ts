import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { VideoStream } from '@vs/core'
import { expect, test } from 'vitest'
import { launchChromium, listen } from 'vs-test-kit'
import { CARD_SECONDS } from '../../test/cards'
import { library } from '../../test/mounting'
import { newPlayback } from '../../test/serving'

const HLS = createRequire(import.meta.url).resolve('hls.js/dist/hls.min.js')

// Plain text, since it runs in the browser.
const PLAYER = `
var video, hls
function load(name, config) {
  hls?.destroy()
  video?.remove()
  video = document.body.appendChild(document.createElement('video'))
  hls = new Hls(config)
  hls.loadSource('/' + name + '/master.m3u8')
  hls.attachMedia(video)
  video.play().catch(() => {})
}
function until(isTrue) {
  return new Promise((resolve, reject) => {
    hls.on(Hls.Events.ERROR, (_, { fatal, details }) => fatal && reject(new Error(details)))
    video.onerror = () => reject(new Error(video.error.message))
    const look = () => (isTrue() ? resolve() : setTimeout(look, 10))
    look()
  })
}
async function watch(name) {
  load(name)
  await until(() => video.currentTime > 0.05)
  const start = video.buffered.start(0)
  for (const part of [0.55, 0.97]) {
    const time = video.duration * part
    video.currentTime = time
    await until(() => video.ended || (!video.seeking && video.currentTime > time + 0.05))
  }
  await until(() => video.ended)
  return { start, duration: video.duration, isHeard: video.webkitAudioDecodedByteCount > 0 }
}`

async function openPlayer(context, names) {
  const root = library(context, Object.fromEntries(names.map((name) => [name, `@${name}`])))
  const mount = new VideoStream().mount(root, {
    playback: newPlayback({ transcode: { minSpeed: 0 } }),
  })
  const site = await listen(
    createServer((req, res) =>
      req.url === '/'
        ? res.setHeader('content-type', 'text/html').end('<body>')
        : mount.output(req, res),
    ),
  )
  const page = await (await launchChromium(context)).newPage()
  await page.goto(site)
  await page.addScriptTag({ path: HLS })
  await page.addScriptTag({ content: PLAYER })
  return page
}

test.for([
  'card-hevc.mkv card-dvd.mpg card-open-gop.mp4 card-all-changes.ts tiny.ts',
  'card-pce.ts card-channels-change.ts card-joined.ts card-long-gap.mkv',
  'card-late-audio.ts card-late-video.mkv card-short-video.mkv card-trimmed.mp4',
])(
  'Chromium plays, seeks and ends, with sound and for the true length: %s',
  async (list, context) => {
    const page = await openPlayer(context, list.split(' '))
    for (const name of list.split(' ')) {
      const seconds = { 'tiny.ts': 0.5, 'card-trimmed.mp4': 8.7 }[name] ?? CARD_SECONDS
      expect
        .soft(await page.evaluate(`watch('${name}')`).catch(({ message }) => message), name)
        .toEqual({
          start: expect.closeTo(0, 1),
          duration: expect.closeTo(seconds, 0),
          isHeard: true,
        })
    }
  },
)

test('a throttled Chromium steps down and up again, with no gap in what it holds', async (context) => {
  const page = await openPlayer(context, ['grain-long.mp4'])
  const network = await page.context().newCDPSession(page)
  const throttle = (bitsPerSecond) =>
    network.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: bitsPerSecond / 8,
      uploadThroughput: -1,
    })
  // With a quick memory and a short buffer, each step takes seconds and not a minute.
  const config = {
    startLevel: 1,
    abrEwmaFastVoD: 0.5,
    abrEwmaSlowVoD: 1,
    maxBufferLength: 8,
    maxMaxBufferLength: 8,
  }
  await page.evaluate(
    `load('grain-long.mp4', ${JSON.stringify(config)}); until(() => video.videoHeight === 480 && video.currentTime > 0)`,
  )

  await throttle(1.7e6)
  await page.evaluate('until(() => hls.loadLevel === 0)')
  await page.evaluate(
    'new Promise((resolve) => hls.on(Hls.Events.FRAG_BUFFERED, (_, { frag }) => frag.type === "main" && frag.level === 0 && resolve()))',
  )
  await throttle(-8)
  await page.evaluate(
    'video.playbackRate = 4; until(() => video.videoHeight === 360).then(() => until(() => video.videoHeight === 480))',
  )
  expect(await page.evaluate('video.buffered.length')).toBe(1)
})
