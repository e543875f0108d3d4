import type { AudioTrack, Probe, VideoTrack } from '../probe/probe-types'
import { mainVideo, tracksOf } from '../probe/tracks'
import type { DeviceProfile } from './devices'
import type { Reason } from './prediction-types'
import { missingFfmpeg, unconvertibleAudio, unpackableVideo } from './reasons'

/** The kinds of AAC that every decoder has. */
const COMMON_AAC = new Set([undefined, 'LC', 'HE-AAC', 'HE-AACv2'])

/** What goes into an MP4 for one device. It can be made only if there are no `reasons`. */
export interface Repackaging {
  readonly video: VideoTrack | undefined
  readonly audio: readonly { readonly track: AudioTrack; readonly convert: boolean }[]
  readonly reasons: readonly Reason[]
}

export function takesAudio({ codec, profile }: AudioTrack, codecs: readonly string[]): boolean {
  return codecs.includes(codec) && (codec !== 'aac' || COMMON_AAC.has(profile))
}

export function planRepackaging(
  probe: Probe,
  device: DeviceProfile,
  target: 'hls' | 'mp4',
  hasFfmpeg: boolean,
): Repackaging {
  const codecs = target === 'hls' ? device.hls : (device.containers.mp4 ?? [])
  const video = mainVideo(probe)
  const tracks = tracksOf(probe, 'audio')
  // HLS players stumble when a change of track is also a change of codec.
  const isMixed = target === 'hls' && new Set(tracks.map(({ codec }) => codec)).size > 1
  const canConvert = hasFfmpeg && codecs.includes('aac')
  const copied = isMixed && canConvert ? ['aac'] : codecs
  const audio = tracks.map((track) => ({ track, convert: !takesAudio(track, copied) }))

  const reasons = video && !codecs.includes(video.codec) ? [unpackableVideo(video, device)] : []
  for (const { track, convert } of audio) {
    if (!convert || canConvert) continue
    reasons.push(codecs.includes('aac') ? missingFfmpeg(track) : unconvertibleAudio(track, device))
  }
  return { video, audio, reasons }
}
