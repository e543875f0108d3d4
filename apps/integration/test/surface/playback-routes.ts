import { createServer } from 'node:http'
import { Playback } from '@vs/playback'
import { expect, onTestFinished } from 'vitest'
import { ask, listen, outsideProgram, tempFolder } from 'vs-test-kit'
import { storedSource } from '../stored-media'
import { leavesOf } from './leaves'

/** Clients branch on the values of these fields. Of the others, the type is promised. */
const BRANCHED_ON = /\.(contractVersion|device|state|action|to|code|error)$/
const API = '/api/media-file'
const STREAM = '/stream/media_file'

/** What a client sees when it asks each route of `playback.routes()`. */
export async function playbackFacts(context) {
  outsideProgram(context, 'ffmpeg')
  const facts = []

  async function serve(label, options = {}) {
    const playback = new Playback({
      ...options,
      prewarm: { path: tempFolder(), ...options.prewarm },
    })
    onTestFinished(() => playback.close())
    const routes = playback.routes({
      source: (id) => (id === 'none' ? undefined : storedSource(id)),
    })
    const url = await listen(createServer((req, res) => routes.output(req, res)))

    async function note(method, path, { as = path, headers } = {}) {
      const reply = await ask(url + path, { method, headers })
      facts.push(...factsOf(reply).map((fact) => `${label}${method} ${as} ${fact}`))
      return reply
    }
    async function untilPrewarm(path, state) {
      await expect.poll(async () => JSON.parse((await ask(url + path)).body).state).toBe(state)
      await note('GET', path, { as: `${path} (${state})` })
    }
    return { note, untilPrewarm }
  }

  const { note, untilPrewarm } = await serve('')
  for (const [id, device] of [
    ['aac.mp4', 'chrome'],
    ['ac3.mkv', 'chrome'],
    ['hev1.mp4', 'safari'],
    ['damaged.mp4', 'chrome'],
    ['none', 'chrome'],
  ]) {
    await note('GET', `${API}/${id}/prediction?device=${device}`)
    for (const method of ['GET', 'HEAD']) await note(method, `${STREAM}/${id}?device=${device}`)
  }
  const range = { as: `${STREAM}/aac.mp4 (a range)`, headers: { range: 'bytes=2-5' } }
  await note('GET', `${STREAM}/aac.mp4`, range)
  await note('GET', `${STREAM}/ac3.mkv/subtitles/3.vtt`)

  // What a playlist links to has no promised name, since a player only follows the links.
  async function follow(path, as) {
    const { headers, body } = await note('GET', path, { as })
    if (!headers['content-type'].includes('mpegurl')) return
    for (const link of `${body}`.match(/(?<=URI=")[^"]+|^[^#\n].*/gm)) {
      const { pathname, search } = new URL(link, `http://host${path}`)
      await follow(pathname + search, `${as} > link`)
    }
  }
  const master = `${STREAM}/ac3.mkv/master.m3u8?device=chrome`
  await follow(master, master)

  const prewarm = `${API}/ac3.mkv/prewarm-chrome`
  await note('GET', prewarm)
  await note('POST', prewarm)
  await untilPrewarm(prewarm, 'ready')
  for (const path of ['', '/prewarmed.mp4'].map((end) => `${STREAM}/ac3.mkv${end}?device=chrome`))
    await note('GET', path, { as: `${path} (ready)` })
  await note('DELETE', prewarm)
  await note('POST', `${API}/aac.mp4/prewarm-chrome`)
  await note('POST', `${API}/damaged.mp4/prewarm-chrome`)

  const full = await serve('with a full folder, ', { prewarm: { maxDisk: 1 } })
  await full.note('POST', prewarm)
  await full.untilPrewarm(prewarm, 'failed')
  const bare = await serve('without ffmpeg, ', { ffmpeg: false })
  await bare.note('GET', `${API}/ac3.mkv/prediction?device=chrome`)
  return facts
}

function factsOf({ status, headers, body }) {
  const type = headers['content-type']?.split(';')[0]
  const fields = type?.endsWith('json') && body.length > 0 ? leavesOf(JSON.parse(body)) : []
  return [
    `answers ${status} ${headers.location ?? type}`,
    ...fields.map(([path, value]) => {
      // A job that was just accepted may or may not have begun.
      const isSettled = BRANCHED_ON.test(path) && !(status === 202 && path === '.state')
      return `has ${path}: ${isSettled ? JSON.stringify(value) : typeof value}`
    }),
  ]
}
