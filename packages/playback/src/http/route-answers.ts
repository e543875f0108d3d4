import { type Content, type OpenHint, type Source, VideoNotFoundError } from '@vs/core'
import { fileSource } from '@vs/drivers'
import type { DeviceProfile } from '../predict/devices'
import { predictHere } from '../predict/predict-here'
import type { Prewarmer } from '../prewarm/prewarmer'
import { embeddedVtt } from '../probe/embedded-vtt'
import type { Library, ProbedFile } from '../probe/library'
import type { Probe } from '../probe/probe-types'
import { withClose } from '../reading/with-close'
import { answerMaster, answerRendition, WEBVTT } from './hls-answers'
import type { Route } from './parse-route'
import { inMemory, json, redirect } from './replies'

const SUBTYPES = new Map([
  ['mov', 'quicktime'],
  ['mkv', 'x-matroska'],
  ['ts', 'mp2t'],
  ['mp3', 'mpeg'],
])

export interface Services {
  readonly library: Library
  readonly prewarmer: Prewarmer
  readonly devices: Readonly<Record<string, DeviceProfile>>
}

/** A request that has passed the token check and the limits. */
export interface Admitted {
  readonly route: Route
  readonly method: string
  readonly source: Source
  readonly device: DeviceProfile
  readonly hint: OpenHint | undefined
}

export async function answer(services: Services, request: Admitted): Promise<Content> {
  const { route, source, hint } = request
  const isForItsBytes = route.action.name === 'stream'
  const file = await services.library.open(source, isForItsBytes ? hint : { signal: hint?.signal })
  let content: Content | undefined
  try {
    content = await answerFrom(services, file, request)
    return content
  } finally {
    // The file's own content closes it once it has been sent.
    if (content?.close !== file.close) await file.close()
  }
}

async function answerFrom(
  services: Services,
  file: ProbedFile,
  request: Admitted,
): Promise<Content> {
  const { library, prewarmer } = services
  const { route, device, hint } = request
  switch (route.action.name) {
    case 'stream':
      return answerStream(services, file, request)
    case 'master':
      return answerMaster(library, file, device, route)
    case 'rendition':
      return answerRendition(library, file, device, route.action, hint?.signal)
    case 'prediction':
      return json(200, await predictHere(file.probe, device, library.programs))
    case 'prewarm':
      return answerPrewarm(prewarmer, file, request)
    case 'prewarmed':
      return fileSource(found(await prewarmer.pathFor(file, device))).open()
    case 'subtitles':
      return inMemory(found(await embeddedVtt(library, file, route.action.track)), WEBVTT)
  }
}

async function answerStream(
  { library, prewarmer }: Services,
  file: ProbedFile,
  { route, device }: Admitted,
): Promise<Content> {
  const prediction = await predictHere(file.probe, device, library.programs)
  // Even when there is a prewarmed one: a player in mid-file must not be handed other bytes.
  if (prediction.state === 'direct') {
    return { ...withClose(file.content, file.close), contentType: mediaTypeOf(file.probe) }
  }
  const prewarmed = await prewarmer.pathFor(file, device)
  if (prewarmed) return fileSource(prewarmed).open()
  if (prediction.state === 'not_playable') return json(400, prediction)

  const query = new URLSearchParams({ device: device.name })
  if (route.token && !route.isTokenInPath) query.set('token', route.token)
  return redirect(`./${encodeURIComponent(route.id)}/master.m3u8?${query}`)
}

async function answerPrewarm(
  prewarmer: Prewarmer,
  file: ProbedFile,
  { method, source, device }: Admitted,
): Promise<Content> {
  if (method === 'DELETE') return json(200, await prewarmer.cancel(file, device))
  if (method !== 'POST') return json(200, await prewarmer.status(file, device))
  const status = await prewarmer.start(source, file, device)
  if (status.state === 'not_playable') return json(400, status)
  return json(status.state === 'queued' || status.state === 'running' ? 202 : 200, status)
}

/** By what the file is, since an opaque id or a wrong extension tells nothing. */
function mediaTypeOf({ container, tracks }: Probe): string {
  const type = tracks.some((track) => track.type === 'video') ? 'video' : 'audio'
  return `${type}/${SUBTYPES.get(container) ?? container}`
}

function found(value: string | undefined): string {
  if (value === undefined) throw new VideoNotFoundError()
  return value
}
