import { DEMUXED_CONTAINERS } from '../containers/demuxer'
import { BOOLEAN, demandOptions } from '../option-rules'
import type { Probe } from '../probe/probe-types'
import { mainVideo, preferred, tracksOf } from '../probe/tracks'
import { type DeviceName, type DeviceProfile, profileOf } from './devices'
import {
  CONTRACT_VERSION,
  type NotPlayable,
  type Prediction,
  type Reason,
  type Step,
} from './prediction-types'
import { faultOfFile, faultOfVideo, impossibleDuration, unknownContainer } from './reasons'
import { planRepackaging, type Repackaging, takesAudio } from './repackaging'

/** A later start, in seconds, shows in a player's clock and seek bar. */
const LATEST_UNNOTICED_START = 1
/** A week, in seconds. A playlist grows with the duration, which a few damaged bytes can state. */
const LONGEST_HLS = 7 * 24 * 3600

/** The options of `predict`. */
export interface PredictOptions {
  /** Whether audio can be converted. Default: true. */
  readonly ffmpeg?: boolean
}

/**
 * Whether a probed file plays on a device. It is pure: `Playback.predict` does the probing too.
 *
 * @example
 * predict(probe, 'safari').state // 'direct', 'adaptive' or 'not_playable'
 */
export function predict(
  probe: Probe,
  device: DeviceName | DeviceProfile,
  options: PredictOptions = {},
): Prediction {
  const { ffmpeg = true } = demandOptions('predict()', options, { ffmpeg: BOOLEAN })
  const profile = profileOf(device)
  const fault = faultBeyondRepackaging(probe, profile)
  if (fault) return notPlayable(profile, [fault])

  const hls = planHls(probe, profile, ffmpeg)
  const canAdapt = hls.reasons.length === 0
  const common = { contractVersion: CONTRACT_VERSION, device: profile.name } as const
  if (playsAsItIs(probe, profile) && !(canAdapt && playsBetterAsHls(probe, profile))) {
    return { ...common, state: 'direct' }
  }
  if (!canAdapt) return notPlayable(profile, hls.reasons)
  return { ...common, state: 'adaptive', steps: stepsOf(probe, hls) }
}

export function notPlayable({ name }: DeviceProfile, reasons: readonly Reason[]): NotPlayable {
  return { contractVersion: CONTRACT_VERSION, device: name, state: 'not_playable', reasons }
}

export function faultBeyondRepackaging(probe: Probe, device: DeviceProfile): Reason | undefined {
  const isUnread = probe.tracks.length === 0 && !DEMUXED_CONTAINERS.includes(probe.container)
  if (isUnread && !probe.damage) return unknownContainer(probe, device)
  const video = mainVideo(probe)
  return faultOfFile(probe) ?? (video && faultOfVideo(video, device))
}

export function planHls(probe: Probe, device: DeviceProfile, hasFfmpeg: boolean): Repackaging {
  const plan = planRepackaging(probe, device, 'hls', hasFfmpeg)
  if (isTooLongForHls(probe)) return { ...plan, reasons: [impossibleDuration()] }
  const isPossible = device.hls.length > 0 && DEMUXED_CONTAINERS.includes(probe.container)
  return isPossible ? plan : { ...plan, reasons: [unknownContainer(probe, device)] }
}

export function isTooLongForHls({ duration }: Probe): boolean {
  return !(duration <= LONGEST_HLS)
}

export function playsAsItIs(probe: Probe, device: DeviceProfile): boolean {
  const codecs = Object.hasOwn(device.containers, probe.container)
    ? device.containers[probe.container]
    : undefined
  if (!codecs) return false
  const video = mainVideo(probe)
  if (video && (!codecs.includes(video.codec) || (device.needsHvc1 && video.tag === 'hev1'))) {
    return false
  }
  // Some players take the first track and some the default one. A wrong one is silent, with no error.
  const audio = tracksOf(probe, 'audio')
  return [audio[0], preferred(audio)].every((track) => !track || takesAudio(track, codecs, device))
}

function playsBetterAsHls(probe: Probe, device: DeviceProfile): boolean {
  const audio = tracksOf(probe, 'audio')
  const codecs = device.containers[probe.container] ?? []
  const reachesAllAudio =
    device.choosesAudio && audio.every((track) => takesAudio(track, codecs, device))
  // Without Cues a player has to download all that lies before the place that it seeks.
  const seeksBadly = !probe.indexed && (probe.container === 'mkv' || probe.container === 'webm')
  return (
    (audio.length > 1 && !reachesAllAudio) || seeksBadly || probe.startTime > LATEST_UNNOTICED_START
  )
}

function stepsOf({ container }: Probe, { video, audio }: Repackaging): Step[] {
  const steps: Step[] = [{ action: 'remux', from: container, to: 'fmp4' }]
  if (video?.codec === 'hevc' && video.tag !== 'hvc1') {
    steps.push({ action: 'retag', track: video.id, to: 'hvc1' })
  }
  for (const { track, convert } of audio) {
    if (convert)
      steps.push({ action: 'convert_audio', track: track.id, from: track.codec, to: 'aac' })
  }
  return steps
}
