import { parse } from 'node:path/posix'
import type { Made } from '@vs/core'
import { fileSource } from '@vs/drivers'
import type { Content } from '@vs/range'
import type { DeviceProfile } from '../predict/devices'
import { faultBeyondRepackaging, notPlayable, playsAsItIs } from '../predict/predict'
import { offerMp4 } from '../predict/predict-here'
import type { Probe } from '../probe/probe-types'
import { mainVideo } from '../probe/tracks'
import { withClose } from '../reading/with-close'
import { cuttingAtKeyFrame } from '../transcode/clip'
import type { Asking, Services } from './asking'
import { clipIn, maxHeightIn } from './parameters'
import { json } from './replies'

export async function answerDownload(services: Services, asking: Asking): Promise<Made> {
  const { library, downloads } = services
  const { video, file, device, query, vary } = asking
  const { probe } = file
  const clip = clipIn(query, probe)
  maxHeightIn(query)

  let content =
    clip.start === 0 && clip.end === undefined ? await readyMade(services, asking) : undefined
  if (!content) {
    const plan = await offerMp4(probe, device, library.programs)
    if (plan.reasons.length > 0) return json(400, notPlayable(device, plan.reasons))
    content = downloads.open(file, plan, await cuttingAtKeyFrame(library, file, clip))
  }
  const contentType = mainVideo(probe) ? 'video/mp4' : 'audio/mp4'
  return { ...content, contentType, made: { vary, saveAs: `${parse(video.name).name}.mp4` } }
}

/** Whether the file itself is the MP4 that the device needs. */
export function isOwnDownload(probe: Probe, device: DeviceProfile): boolean {
  return (
    probe.container === 'mp4' &&
    !faultBeyondRepackaging(probe, device) &&
    playsAsItIs(probe, device)
  )
}

/** A file that exists has a length, and its download can be resumed. */
async function readyMade(
  { prewarmer }: Services,
  { file, device }: Asking,
): Promise<Content | undefined> {
  if (isOwnDownload(file.probe, device)) return withClose(file.content, file.retain())
  const path = await prewarmer.pathFor(file, device)
  const prewarmed = path === undefined ? undefined : await fileSource(path).open()
  return prewarmed && withClose(prewarmed, () => prewarmed.close())
}
