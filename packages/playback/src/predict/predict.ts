import { BOOLEAN, demandOptions } from '../option-rules'
import type { Probe } from '../probe/probe-types'
import { isStill, mainVideo, preferred, tracksOf } from '../probe/tracks'
import { type DeviceName, type DeviceProfile, profileOf } from './devices'
import {
  CONTRACT_VERSION,
  type NotPlayable,
  type Prediction,
  type Reason,
  type Step,
} from './prediction-types'
import {
  DEFAULT_LIMITS,
  faultBeyondRepackaging,
  type Means,
  planRepackaging,
  type Repackaging,
  takesAudio,
} from './repackaging'

/** A later start, in seconds, shows in a player's clock and seek bar. */
const LATEST_UNNOTICED_START = 1

/** The options of `predict`. */
export interface PredictOptions {
  /** Whether audio can be converted. Default: true. */
  readonly ffmpeg?: boolean
  /** Whether video can be encoded, within the default limits. Default: false. */
  readonly transcode?: boolean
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
  const { ffmpeg = true, transcode } = demandOptions('predict()', options, {
    ffmpeg: BOOLEAN,
    transcode: BOOLEAN,
  })
  const transcoding = transcode ? { ...DEFAULT_LIMITS, hasEncoder: true } : undefined
  return predictWith(probe, profileOf(device), { hasFfmpeg: ffmpeg, transcoding })
}

/** The file itself is best, then a copy of its video, and then an encoding. */
export function predictWith(probe: Probe, device: DeviceProfile, means: Means): Prediction {
  const hls = planRepackaging({ probe, device, target: 'hls' }, means)
  const canCopy = hls.reasons.length === 0 && !hls.encode
  const common = { contractVersion: CONTRACT_VERSION, device: device.name } as const
  const isDirect = !faultBeyondRepackaging(probe, device) && playsAsItIs(probe, device)
  if (isDirect && !(canCopy && playsBetterAsHls(probe, device)))
    return { ...common, state: 'direct' }
  if (hls.reasons.length > 0) return notPlayable(device, hls.reasons)
  return { ...common, state: 'adaptive', steps: stepsOf(probe, hls) }
}

export function notPlayable({ name }: DeviceProfile, reasons: readonly Reason[]): NotPlayable {
  return { contractVersion: CONTRACT_VERSION, device: name, state: 'not_playable', reasons }
}

export function playsAsItIs(probe: Probe, device: DeviceProfile): boolean {
  const codecs = Object.hasOwn(device.containers, probe.container)
    ? device.containers[probe.container]
    : undefined
  if (!codecs || probe.opaque || probe.negativeTimes) return false
  const video = mainVideo(probe)
  // Chromium shows the first, whichever the file calls its default.
  if (video !== tracksOf(probe, 'video')[0] && probe.moov === undefined) return false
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
    (audio.length > 1 && !reachesAllAudio) ||
    audio.some(({ oddity }) => oddity === 'gaps') ||
    seeksBadly ||
    probe.startTime > LATEST_UNNOTICED_START
  )
}

function stepsOf(probe: Probe, { video, encode, audio }: Repackaging): Step[] {
  const { container } = probe
  const steps: Step[] = [{ action: 'remux', from: container, to: 'fmp4' }]
  if (video && encode)
    steps.push({ action: 'encode_video', track: video.id, from: video.codec, to: 'h264' })
  else if (video?.codec === 'hevc' && video.tag !== 'hvc1') {
    steps.push({ action: 'retag', track: video.id, to: 'hvc1' })
  }
  for (const other of tracksOf(probe, 'video')) {
    if (other !== video && !isStill(other))
      steps.push({ action: 'omit_video', track: other.id, from: other.codec, to: 'nothing' })
  }
  for (const { track, convert } of audio) {
    if (convert)
      steps.push({ action: 'convert_audio', track: track.id, from: track.codec, to: 'aac' })
  }
  return steps
}
