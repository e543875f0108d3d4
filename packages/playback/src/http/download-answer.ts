import { parse } from 'node:path/posix'
import type { Made } from '@vs/core'
import { fileSource } from '@vs/drivers'
import type { Content } from '@vs/range'
import { parse as parseSubtitles, retime, writeVtt } from '@vs/subtitles'
import type { DeviceProfile } from '../predict/devices'
import { notPlayable, playsAsItIs } from '../predict/predict'
import { faultBeyondRepackaging } from '../predict/repackaging'
import type { Probe, SubtitleTrack } from '../probe/probe-types'
import { readVtt, sidecarTracksOf } from '../probe/sidecar-tracks'
import { mainVideo } from '../probe/tracks'
import { withClose } from '../reading/with-close'
import { type Clip, cuttingAtFrame, cuttingAtKeyFrame } from '../transcode/clip'
import { mp4RecipeFor } from '../transcode/mp4-recipe'
import type { Asking, Services } from './asking'
import { clipIn, pictureWishesIn } from './parameters'
import { inMemory, json, WEBVTT } from './replies'

export async function answerDownload(services: Services, asking: Asking): Promise<Made> {
  const { library, planner, transcoder, downloads } = services
  const { video, file, device, query, vary } = asking
  const { probe } = file
  const clip = clipIn(query, probe)
  const wishes = { device, ...pictureWishesIn(query, probe, transcoder !== undefined) }
  const mustEncode = transcoder && (clip.start > 0 || (await transcoder.rulesOutCopy(file, wishes)))

  const isWhole = !mustEncode && clip.start === 0 && clip.end === undefined
  let content = isWhole ? await readyMade(services, asking) : undefined
  if (!content) {
    const plan = await planner.plan({ probe, device, target: 'mp4', mustEncode })
    if (plan.reasons.length > 0) return json(400, notPlayable(device, plan.reasons))
    const cutting = await (plan.encode ? cuttingAtFrame : cuttingAtKeyFrame)(library, file, clip)
    const sidecars = transcoder ? await sidecarsFor(asking, clip) : []
    const recipe = await mp4RecipeFor(
      file,
      plan,
      transcoder,
      wishes,
      sidecars.map(({ track }) => track),
    )
    content = downloads.open(
      file,
      recipe,
      cutting,
      sidecars.map(({ vtt }) => vtt),
    )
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
  if (isOwnDownload(file.probe, device)) return withClose(file.original, file.retain())
  const path = await prewarmer.pathFor(file, device)
  const prewarmed = path === undefined ? undefined : await fileSource(path).open()
  return prewarmed && withClose(prewarmed, () => prewarmed.close())
}

/** On the clip's clock. One that cannot be read is reported, and the download goes without it. */
async function sidecarsFor(
  { video, signal }: Asking,
  { start }: Clip,
): Promise<{ track: SubtitleTrack; vtt: Content }[]> {
  const read = (await sidecarTracksOf(video)).map(async ({ track, source }) => {
    const text = await readVtt(source, signal).catch(video.report)
    const cues = text ? retime(parseSubtitles(text), { shift: -start }).cues : []
    return cues.length > 0 ? [{ track, vtt: await inMemory(writeVtt({ cues }), WEBVTT) }] : []
  })
  return (await Promise.all(read)).flat()
}
