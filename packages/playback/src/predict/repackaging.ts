import type { AudioTrack, Probe, VideoTrack } from '../probe/probe-types'
import { isDemuxed, isH264InFlv, mainVideo, tracksOf } from '../probe/tracks'
import type { DeviceProfile } from './devices'
import type { Reason } from './prediction-types'
import {
  damaged,
  faultOfFile,
  faultOfVideo,
  impossibleDuration,
  mendedByTranscoding,
  missingEncoder,
  missingFfmpeg,
  tooLarge,
  unconvertibleAudio,
  unknownContainer,
  unpackableVideo,
} from './reasons'

/** The kinds of AAC that every decoder has. */
const COMMON_AAC = new Set([undefined, 'LC', 'HE-AAC', 'HE-AACv2'])
/** A week, in seconds. A playlist grows with the duration, which a few damaged bytes can state. */
const LONGEST_HLS = 7 * 24 * 3600

export type Target = 'hls' | 'mp4'

export interface SourceLimits {
  readonly maxPixels: number
  readonly maxFrameRate: number
}

export const DEFAULT_LIMITS: SourceLimits = { maxPixels: 4096 * 4096, maxFrameRate: 300 }

/** What a server has to make a file play with. */
export interface Means {
  readonly hasFfmpeg: boolean
  /** Undefined while transcoding is off. */
  readonly transcoding?: SourceLimits & { readonly hasEncoder: boolean }
}

/** What goes into HLS or an MP4 for one device. It can be made only if there are no `reasons`. */
export interface Repackaging {
  readonly video: VideoTrack | undefined
  /** Whether the video is encoded anew, and not copied. */
  readonly encode: boolean
  readonly audio: readonly {
    readonly track: AudioTrack
    readonly convert: boolean
    readonly surround: boolean
  }[]
  readonly reasons: readonly Reason[]
}

export interface Order {
  readonly probe: Probe
  readonly device: DeviceProfile
  readonly target: Target
  /** The viewer wants what no copy gives, such as a smaller picture. */
  readonly mustEncode?: boolean
}

/** A copy of the video where the device takes that, and otherwise an encoding, if the server makes them. */
export function planRepackaging(order: Order, means: Means): Repackaging {
  const copy = planCopy(order, means)
  if (copy.reasons.length === 0 && !order.mustEncode) return copy
  const { transcoding } = means
  if (transcoding) return planTranscoding(order, { ...means, transcoding }) ?? copy
  const imagined = planTranscoding(order, {
    ...means,
    transcoding: { ...DEFAULT_LIMITS, hasEncoder: true },
  })
  return imagined?.reasons.length === 0
    ? { ...copy, reasons: copy.reasons.map(mendedByTranscoding) }
    : copy
}

export function takesAudio(
  { codec, profile, channels = 0, sampleRate = 0 }: AudioTrack,
  codecs: readonly string[],
  device: DeviceProfile,
): boolean {
  if (!codecs.includes(codec) || (codec === 'aac' && !COMMON_AAC.has(profile))) return false
  const { maxChannels = Infinity, maxSampleRate = Infinity } = device.audio?.[codec] ?? {}
  return channels <= maxChannels && sampleRate <= maxSampleRate
}

export function faultBeyondRepackaging(probe: Probe, device: DeviceProfile): Reason | undefined {
  if (isUnread(probe)) return unknownContainer(probe, device)
  const video = mainVideo(probe)
  return faultOfFile(probe) ?? (video && faultOfVideo(video, device))
}

export function isTooLongForHls({ duration }: Probe): boolean {
  return !(duration <= LONGEST_HLS)
}

export function isTooLarge(
  { width, height, frameRate = 0 }: VideoTrack,
  limits: SourceLimits,
): boolean {
  return width * height > limits.maxPixels || frameRate > limits.maxFrameRate
}

function planCopy(order: Order, means: Means): Repackaging {
  const { probe, device } = order
  const video = mainVideo(probe)
  const { audio, reasons } = planAudio(order, means)
  const canTakeApart = isDemuxed(probe) || (isH264InFlv(probe) && means.transcoding !== undefined)
  const fault = faultBeyondRepackaging(probe, device) ?? faultOfHls(order, canTakeApart)
  const ofVideo =
    video && !codecsOf(order).includes(video.codec) ? [unpackableVideo(video, device)] : []
  return { video, encode: false, audio, reasons: fault ? [fault] : [...ofVideo, ...reasons] }
}

/** Undefined where transcoding would be no help. */
function planTranscoding(order: Order, means: Required<Means>): Repackaging | undefined {
  const { probe, device } = order
  const video = mainVideo(probe)
  const { audio, reasons } = planAudio(order, means)
  const refused = (reason: Reason): Repackaging => ({
    video,
    encode: false,
    audio,
    reasons: [reason],
  })
  if (!means.hasFfmpeg)
    return faultOfFile(probe) && !isUnread(probe) ? undefined : refused(missingFfmpeg())
  if (faultOfFile(probe) || faultOfHls(order, true)) return undefined
  if (probe.duration === 0) return refused(damaged('unreadable'))
  if (!video) return { video, encode: false, audio, reasons }

  // Dolby Vision of this profile has no ordinary picture underneath, so ffmpeg too gets its colours wrong.
  const isDecodable = video.codec !== 'unknown' && video.width > 0 && video.dolbyVisionProfile !== 5
  if (!isDecodable || !codecsOf(order).includes('h264') || !Object.hasOwn(device.video, 'h264'))
    return undefined
  if (isTooLarge(video, means.transcoding)) return refused(tooLarge(video, means.transcoding))
  return means.transcoding.hasEncoder
    ? { video, encode: true, audio, reasons }
    : refused(missingEncoder(video))
}

function planAudio(
  order: Order,
  { hasFfmpeg, transcoding }: Means,
): Pick<Repackaging, 'audio' | 'reasons'> {
  const { probe, device, target } = order
  const codecs = codecsOf(order)
  const tracks = tracksOf(probe, 'audio')
  // HLS players stumble when a change of track is also a change of codec.
  const isMixed = target === 'hls' && new Set(tracks.map(({ codec }) => codec)).size > 1
  const canConvert = hasFfmpeg && codecs.includes('aac')
  const copied =
    target === 'hls' && !isDemuxed(probe) ? [] : isMixed && canConvert ? ['aac'] : codecs
  const takesSurround =
    transcoding !== undefined && !device.wantsStereo && (device.audio?.aac?.maxChannels ?? 6) >= 6

  const audio = tracks.map((track) => {
    const convert = !takesAudio(track, copied, device) || playsWrongIfCopied(track, target)
    return { track, convert, surround: convert && takesSurround && (track.channels ?? 0) > 2 }
  })
  const reasons = audio
    .filter(({ convert }) => convert && !canConvert)
    .map(({ track }) =>
      codecs.includes('aac') ? missingFfmpeg(track) : unconvertibleAudio(track, device),
    )
  return { audio, reasons }
}

function playsWrongIfCopied({ codec, oddity }: AudioTrack, target: Target): boolean {
  if (target === 'mp4') return oddity === 'format_changes' || oddity === 'gaps'
  // In HLS we fill AAC's pauses with silence ourselves.
  const isPause = oddity === 'gaps' || oddity === 'late_start'
  return oddity !== undefined && !(isPause && codec === 'aac')
}

function faultOfHls({ probe, device, target }: Order, canTakeApart: boolean): Reason | undefined {
  if (target !== 'hls') return undefined
  if (isTooLongForHls(probe)) return impossibleDuration()
  return device.hls.length > 0 && canTakeApart ? undefined : unknownContainer(probe, device)
}

function codecsOf({ device, target }: Order): readonly string[] {
  return target === 'hls' ? device.hls : (device.containers.mp4 ?? [])
}

/** Only ffprobe could have told what it holds, and there is none. */
function isUnread(probe: Probe): boolean {
  return probe.tracks.length === 0 && !isDemuxed(probe) && !probe.damage && !probe.encrypted
}
