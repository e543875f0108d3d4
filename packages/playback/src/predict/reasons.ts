import type { AudioTrack, Probe, Track, VideoTrack } from '../probe/probe-types'
import type { DeviceProfile } from './devices'
import type { Reason } from './prediction-types'

const REENCODE = 'Download it and use a player such as VLC, or convert it to 8-bit H.264.'

/** What keeps the file from playing anywhere. */
export function faultOfFile({ damage, encrypted, container, tracks }: Probe): Reason | undefined {
  if (damage) return damaged(damage)
  if (encrypted) {
    return {
      code: 'file_encrypted',
      message: 'The file is encrypted.',
      remedy: 'Play it in the app that it came from.',
    }
  }
  if (tracks.some(({ type }) => type !== 'subtitle')) return undefined
  return {
    code: 'no_media',
    message: `The ${container} file has no video or audio that can be read.`,
    remedy: 'Check that it is the right file.',
  }
}

export function damaged(damage: NonNullable<Probe['damage']>): Reason {
  return {
    code: 'file_damaged',
    message:
      damage === 'truncated'
        ? 'The file ends too early.'
        : 'The file is damaged, or is neither video nor audio.',
    remedy: 'Copy or download it again. If it is still being written, wait until it is whole.',
  }
}

export function faultOfVideo(video: VideoTrack, device: DeviceProfile): Reason | undefined {
  const { codec, bitDepth = 8, chroma = '4:2:0', level = 0, dolbyVisionProfile } = video
  const limits = Object.hasOwn(device.video, codec) ? device.video[codec] : undefined
  const track = nameOf(video)
  const refusal = (code: Reason['code'], what: string): Reason => ({
    code,
    track,
    message: `The video is ${what}, which ${device.name} cannot be relied on to decode.`,
    remedy: REENCODE,
  })
  if (!limits) return refusal('video_codec_unsupported', codec)

  const { maxBitDepth = 8, chroma: chromas = ['4:2:0'], maxLevel = Infinity } = limits
  const excess = [
    bitDepth > maxBitDepth && `${bitDepth}-bit`,
    !chromas.includes(chroma) && chroma,
    level > maxLevel && `level ${level}`,
    video.interlaced && limits.progressiveOnly && 'interlaced',
    video.openGop && limits.closedGopOnly && 'open-GOP',
    video.hdr && limits.sdrOnly && 'HDR',
    // No browser heeds the container's crop, and a copy has no other place for it.
    video.crop && 'cropped',
    // It has no ordinary picture underneath, so without its metadata the colours are wrong.
    dolbyVisionProfile === 5 && 'Dolby Vision profile 5',
  ].filter(Boolean)
  return excess.length > 0
    ? refusal('video_format_unsupported', `${excess.join(' ')} ${codec}`)
    : undefined
}

export function impossibleDuration(): Reason {
  return {
    code: 'file_damaged',
    message: 'The file needs repackaging, and claims to last for more than a week.',
    remedy: 'Copy or download it again. If it really is so long, split it.',
  }
}

export function unknownContainer({ container }: Probe, device: DeviceProfile): Reason {
  const kind = container === 'unknown' ? 'this kind of file' : `this ${container} file`
  return {
    code: 'container_unsupported',
    message: `${device.name} cannot open ${kind}, and it cannot be repackaged as it plays.`,
    remedy: 'Prewarm it, which needs ffmpeg, or download it and use a player such as VLC.',
  }
}

export function unpackableVideo(video: VideoTrack, device: DeviceProfile): Reason {
  return {
    code: 'video_codec_unsupported',
    track: nameOf(video),
    message: `The file needs repackaging, and ${device.name} takes no ${video.codec} video in MP4.`,
    remedy: REENCODE,
  }
}

export function unconvertibleAudio(audio: AudioTrack, device: DeviceProfile): Reason {
  return {
    code: 'audio_codec_unsupported',
    track: nameOf(audio),
    message: `The audio is ${audio.codec}, and ${device.name} takes neither that nor AAC.`,
    remedy: 'Download it and use a player such as VLC.',
  }
}

export function missingFfmpeg(audio?: AudioTrack): Reason {
  return {
    code: 'ffmpeg_missing',
    track: audio && nameOf(audio),
    message: audio
      ? `The ${audio.codec} audio has to be converted, and the server has no ffmpeg.`
      : 'This needs ffmpeg, and the server has none.',
    remedy: 'Install ffmpeg on the server, and restart it.',
  }
}

export function missingEncoder(video: VideoTrack): Reason {
  return {
    code: 'encoder_missing',
    track: nameOf(video),
    message: `The ${video.codec} video has to be encoded, and the server's ffmpeg has no H.264 encoder that works.`,
    remedy: 'Install a build of ffmpeg that has libx264 on the server, and restart it.',
  }
}

export function tooLarge(
  video: VideoTrack,
  limits: { readonly maxPixels: number; readonly maxFrameRate: number },
): Reason {
  const { width, height, frameRate } = video
  const excess =
    width * height > limits.maxPixels
      ? `${width}x${height} is over the server's limit of ${limits.maxPixels} pixels`
      : `${frameRate} frames a second are over the server's limit of ${limits.maxFrameRate}`
  return {
    code: 'video_too_large',
    track: nameOf(video),
    message: `The video has to be encoded, and ${excess}.`,
    remedy:
      'Download it and use a player such as VLC, or raise `maxPixels` or `maxFrameRate` on the server.',
  }
}

export function mendedByTranscoding(reason: Reason): Reason {
  const advice = 'Or turn on transcoding on the server, with `transcode: true` or `--transcode`.'
  return { ...reason, remedy: `${reason.remedy} ${advice}` }
}

function nameOf({ id, type, codec }: Track): Reason['track'] {
  return { id, type, codec }
}
