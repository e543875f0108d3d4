import { stat } from 'node:fs/promises'
import { join } from 'node:path'
import { type Source, type StreamChain, VideoStream } from '@vs/core'
import { httpSource } from '@vs/drivers'
import { writeVtt } from '@vs/subtitles'
import Type from 'typebox'
import type { Experiment, LabConversion } from '../../api'
import { allow } from '../http/access'
import { type App, WITH_ID } from '../http/app-type'
import { throttle } from '../http/throttle'
import { startSlowOrigin } from '../lab/slow-origin'
import { type Visit, Visits } from '../lab/visits'
import { parseSubtitles } from '../library/captions'
import type { Services } from '../services'
import { randomId } from '../storage/random-id'

const LARGEST_SUBTITLES = 512 * 1024
const UNLIMITED = { maxConcurrent: Infinity, maxPerMinute: Infinity }

/** Anybody may use the lab, so it reaches one sample and its own origin, and nothing else. */
export async function labRoutes(app: App, { config, labCache }: Services): Promise<void> {
  const sample = join(config.samplesFolder, 'fractal.mp4')
  const { size } = await stat(sample)
  // The lab's own, so that its tokens open nothing else, and expire on the second.
  const videos = new VideoStream({ auth: { secret: randomId(32), clockTolerance: 0 } })
  const visits = new Visits()
  const origin = await startSlowOrigin(sample, (id) => visits.isOriginOnFor(id))
  app.addHook('onClose', () => Promise.all([origin.close(), videos.close()]))

  const remoteOf = ({ id }: Visit): Source =>
    httpSource(`${origin.url}/${id}`, { allowHosts: ['127.0.0.1'], retries: 1 })
  const experiments: Record<Experiment, (visit: Visit) => StreamChain> = {
    // Paced, or the browser would have all of so short a file before anybody could seek.
    local: ({ id }) =>
      videos
        .local(sample)
        .rateLimit({ ...UNLIMITED, key: id, bytesPerSecond: 90_000, burstBytes: 200_000 }),
    remote: (visit) => videos.source(remoteOf(visit)).cache({ ...config.labCache, ttl: 10 }),
    token: ({ id }) => videos.local(sample).withToken({ videoId: id }),
    limits: ({ id }) => videos.local(sample).rateLimit({ key: id, maxPerMinute: 5 }),
  }
  const byVisit = { ...allow('anyone'), schema: { params: WITH_ID } }

  app.get('/api/lab/events', { ...allow('anyone'), exposeHeadRoute: false }, (request, reply) => {
    const visit = visits.begin(request.ip, reply.raw)
    const headers = {
      'content-type': 'text/event-stream',
      'cache-control': 'no-store',
      'x-accel-buffering': 'no',
    }
    reply.hijack().raw.writeHead(200, headers)
    visit.send('visit', { id: visit.id, size })
  })

  for (const [experiment, chainFor] of Object.entries(experiments)) {
    app.get(`/api/lab/:id/${experiment}`, byVisit, ({ params, headers }, reply) => {
      const visit = visits.get(params.id)
      return reply.sendVideo(
        visit.observe(experiment as Experiment, chainFor(visit), headers.range),
      )
    })
  }

  app.get('/api/lab/:id/cached', byVisit, ({ params }) =>
    labCache.ranges(remoteOf(visits.get(params.id))),
  )

  app.delete('/api/lab/:id/cached', byVisit, async ({ params }, reply) => {
    await labCache.delete(remoteOf(visits.get(params.id)))
    return reply.code(204).send()
  })

  const power = { params: WITH_ID, body: Type.Object({ isOn: Type.Boolean() }) }
  app.put(
    '/api/lab/:id/origin',
    { ...allow('anyone'), schema: power },
    ({ params, body }, reply) => {
      visits.get(params.id).isOriginOn = body.isOn
      return reply.code(204).send()
    },
  )

  app.post('/api/lab/:id/token', byVisit, ({ params }) => {
    const { id } = visits.get(params.id)
    return videos.signUrl(`/api/lab/${id}/token`, { videoId: id, expiresIn: 8 })
  })

  const countConversion = throttle(20)
  app.post(
    '/api/lab/subtitles',
    { ...allow('anyone'), bodyLimit: LARGEST_SUBTITLES },
    async ({ ip, body }): Promise<LabConversion> => {
      await countConversion(ip)
      const track = parseSubtitles(Buffer.isBuffer(body) ? body : Buffer.alloc(0), {
        maxBytes: LARGEST_SUBTITLES,
      })
      const { format, encoding, cues, warnings } = track
      return { format, encoding, cues: cues.length, warnings, vtt: writeVtt(track) }
    },
  )
}
