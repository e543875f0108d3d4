import { type Content, VideoNotFoundError } from '@vs/core'
import { fileSource } from '@vs/drivers'
import type { Prewarmer } from '../prewarm/prewarmer'
import type { Probe } from '../probe/probe-types'
import { withClose } from '../reading/with-close'
import { answer } from './answer'
import { type Asking, linkTo, type Services } from './asking'
import type { RouteAction } from './parse-route'
import { json, redirect } from './replies'

const SUBTYPES = new Map([
  ['mov', 'quicktime'],
  ['mkv', 'x-matroska'],
  ['ts', 'mp2t'],
  ['mp3', 'mpeg'],
])

/** Answers what only the routes have, and hands the rest to the code that mounts use. */
export async function answerRoute(
  services: Services,
  action: RouteAction,
  method: string,
  asking: Asking,
): Promise<Content> {
  const { planner, prewarmer } = services
  const { file, device } = asking
  switch (action.name) {
    case 'stream':
      return answerStream(services, asking)
    case 'prediction':
      return json(200, await planner.predict(file.probe, device))
    case 'prewarm':
      return answerPrewarm(prewarmer, method, asking)
    case 'prewarmed':
      return openPrewarmed(await prewarmer.pathFor(file, device))
    default:
      return answer(services, action, asking)
  }
}

async function answerStream(
  { planner, prewarmer }: Services,
  { video, file, device, decodes, token }: Asking,
): Promise<Content> {
  const prediction = await planner.predict(file.probe, device)
  // Even when there is a prewarmed one: a player in mid-file must not be handed other bytes.
  if (prediction.state === 'direct') {
    return { ...withClose(file.original, file.retain()), contentType: mediaTypeOf(file.probe) }
  }
  const prewarmed = await prewarmer.pathFor(file, device)
  if (prewarmed) return openPrewarmed(prewarmed)
  if (prediction.state === 'not_playable') return json(400, prediction)
  const master = `./${encodeURIComponent(video.name)}/master.m3u8`
  return redirect(linkTo(master, { device: device.name, decodes, token }))
}

async function answerPrewarm(
  prewarmer: Prewarmer,
  method: string,
  { video, file, device }: Asking,
): Promise<Content> {
  if (method === 'DELETE') return json(200, await prewarmer.cancel(file, device))
  if (method !== 'POST') return json(200, await prewarmer.status(file, device))
  const status = await prewarmer.start(video.source, file, device)
  if (status.state === 'not_playable') return json(400, status)
  return json(status.state === 'queued' || status.state === 'running' ? 202 : 200, status)
}

/** By what the file is, since an opaque id or a wrong extension tells nothing. */
function mediaTypeOf({ container, tracks }: Probe): string {
  const type = tracks.some((track) => track.type === 'video') ? 'video' : 'audio'
  return `${type}/${SUBTYPES.get(container) ?? container}`
}

function openPrewarmed(path: string | undefined): Promise<Content> {
  if (path === undefined) throw new VideoNotFoundError()
  return fileSource(path).open()
}
