import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { VideoStream } from '@vs/core'
import { videoStatic } from '@vs/express-adapter'
import { Playback } from '@vs/playback'
import express from 'express'
import { expect, onTestFinished, test } from 'vitest'
import { launchChromium, listen, tempFolder } from 'vs-test-kit'
import { clip } from '../../../packages/playback/test/clips'
import { vsServer } from '../../cli/test/vs'

const HLS = createRequire(import.meta.url).resolve('hls.js/dist/hls.min.js')
const secret = 'a secret of the tests, and of nothing else'
const WITH_TOKENS = ['--playback', '--cors', '--secret', secret]

/** Each gives the URL under which a folder's files are. */
const SERVERS = {
  async videoStatic(folder) {
    const playback = new Playback({ cache: { path: tempFolder() } })
    onTestFinished(() => playback.close())
    const setHeaders = (res) => res.set('access-control-allow-origin', '*')
    const media = videoStatic(folder, { playback, token: { secret }, setHeaders })
    return `${await listen(createServer(express().use('/media', media)))}/media`
  },
  async 'vs serve'(folder) {
    const env = { ...process.env, VIDEO_STREAM_CACHE_PATH: tempFolder() }
    return (await vsServer(['serve', folder, ...WITH_TOKENS], { env })).url
  },
  async 'vs proxy'(folder) {
    const origin = await listen(createServer(express().use(express.static(folder))))
    return (await vsServer(['proxy', origin, '--cache-dir', tempFolder(), ...WITH_TOKENS])).url
  },
}

// Plain text, since it runs in the browser.
const WATCH = `async (address) => {
  const { state, links } = await (await fetch(address)).json()
  const video = document.body.appendChild(document.createElement('video'))
  const poster = Object.assign(new Image(), { src: new URL(links.poster, address) })
  await poster.decode()

  const hls = new Hls({ subtitlePreference: { lang: 'en' } })
  hls.loadSource(new URL(links.hls, address).href)
  hls.attachMedia(video)
  const showing = () => [...video.textTracks].flatMap((track) => [...(track.activeCues ?? [])])
  await new Promise((resolve, reject) => {
    hls.on(Hls.Events.ERROR, (_, { fatal, details }) => fatal && reject(new Error(details)))
    video.ontimeupdate = () => video.currentTime > 0.3 && showing().length > 0 && resolve()
    video.play().catch(reject)
  })
  const sizes = [poster.naturalWidth, video.videoWidth]
  return { state, sizes, cue: showing()[0].text, isHeard: video.webkitAudioDecodedByteCount > 0 }
}`

test.for(Object.keys(SERVERS))(
  'an MKV with AC-3 and a sidecar plays in Chromium from %s',
  async (server, context) => {
    const folder = tempFolder({
      'Film 1.mkv': readFileSync(clip(context, 'ac3.mkv')),
      'Film 1.en.srt': '1\n00:00:00,000 --> 00:00:12,000\nBeside the film\n',
    })
    const token = VideoStream.generateToken({ videoId: 'Film 1.mkv', secret })
    const address = `${await SERVERS[server](folder)}/Film%201.mkv/info.json?token=${token}`

    const page = await (await launchChromium(context)).newPage()
    await page.goto(
      await listen(
        createServer((_, res) => res.setHeader('content-type', 'text/html').end('<body>')),
      ),
    )
    await page.addScriptTag({ path: HLS })
    expect(await page.evaluate(`(${WATCH})(${JSON.stringify(address)})`)).toEqual({
      state: 'adaptive',
      sizes: [160, 160],
      cue: 'Beside the film',
      isHeard: true,
    })
  },
)
