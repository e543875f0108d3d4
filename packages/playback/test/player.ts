import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { fileSource } from '@vs/drivers'
import { listen } from 'vs-test-kit'
import { clip } from './clips'
import { newPlayback } from './serving'

const HLS = readFileSync(createRequire(import.meta.url).resolve('hls.js/dist/hls.min.js'))

// Plain text, since it runs in the browser. It asks for the prediction and plays what that says.
const PAGE = `<!doctype html><link rel="icon" href="data:,"><script src="/hls.js"></script><script>
const context = new AudioContext()
let video, hls, analyser, failure

async function until(condition, what) {
  for (let tries = 0; !condition(); tries++) {
    if (failure || video.error) throw new Error(what + ': ' + (failure ?? video.error.message))
    if (tries > 2000) throw new Error('Never happened: ' + what + ', at ' + video.currentTime)
    await new Promise((resolve) => setTimeout(resolve, 10))
  }
}

function pitch() {
  const levels = new Float32Array(analyser.frequencyBinCount)
  analyser.getFloatFrequencyData(levels)
  const loudest = Math.max(...levels)
  return loudest > -60 ? (levels.indexOf(loudest) * context.sampleRate) / analyser.fftSize : 0
}

const hears = (hertz) => until(() => Math.abs(pitch() - hertz) < 30, 'hearing ' + hertz + ' Hz')

async function load(name, device) {
  hls?.destroy()
  video?.pause()
  video?.remove()
  hls = failure = undefined
  video = document.documentElement.appendChild(document.createElement('video'))
  analyser = new AnalyserNode(context, { smoothingTimeConstant: 0 })
  context.createMediaElementSource(video).connect(analyser)
  const url = '/stream/media_file/' + name + '?device=' + device
  const prediction = '/api/media-file/' + name + '/prediction?device=' + device
  const { state } = await (await fetch(prediction)).json()
  if (state === 'adaptive') {
    hls = new Hls()
    hls.on(Hls.Events.ERROR, (_, { details, fatal }) => {
      // The limit in docs/playback.md: hls.js may fetch one of this clip's segments twice.
      const isRefetch = name === 'vfr.mkv' && details === 'bufferAppendNoProgress' && !fatal
      if (!isRefetch && !/Stalled|aborted/i.test(details)) failure = details
    })
    hls.loadSource(url)
    hls.attachMedia(video)
  } else video.src = url
  video.play().catch(() => {})
  await until(() => video.currentTime > 0.1, 'playing')
  return state
}

async function seek(time) {
  const frames = () => video.getVideoPlaybackQuality().totalVideoFrames
  const before = frames()
  video.currentTime = time
  await until(() => !video.seeking && video.currentTime > time + 0.1, 'playing after a seek')
  if (video.videoWidth) await until(() => frames() > before, 'a new frame')
}

async function watch(name, device, hasSound) {
  const state = await load(name, device)
  if (hasSound) await hears(440)
  await seek(6.5)
  if (hasSound) await hears(440)
  video.currentTime = video.duration - 0.5
  await until(() => video.ended, 'the end')
  if (hls) {
    // hls.js now fetches what the seek passed over.
    video.currentTime = 0
    await until(() => video.buffered.length === 1 && video.buffered.start(0) < 0.05, 'no gaps')
  }
  return { state, duration: video.duration, width: video.videoWidth }
}
</script>`

/** The routes, and at `/` a page whose functions play clips through them. */
export function servePlayer(context) {
  const routes = newPlayback().routes({ source: (id) => fileSource(clip(context, id)) })
  return listen(
    createServer((req, res) => {
      if (routes.covers(req.url)) routes.output(req, res)
      else if (req.url === '/hls.js') res.end(HLS)
      else res.setHeader('content-type', 'text/html').end(PAGE)
    }),
  )
}
