import { iso6392BTo1 } from 'iso-639-2/2b-to-1.js'
import { aacFormatOf } from '../predict/aac-format'
import type { Repackaging } from '../predict/repackaging'
import type { ProbedFile } from '../probe/library'
import type { Probe, SubtitleTrack, VideoTrack } from '../probe/probe-types'
import { ordinalOf, tracksOf } from '../probe/tracks'
import { mixing } from './audio-filters'
import type { PictureWishes, Transcoder } from './transcoder'
import { beforeInput, type VideoEncoding, videoArguments } from './video-encoding'

/** AVI stores no times of showing. */
const WITH_TIMES = ['-fflags', '+genpts']
/** For the output. Older versions of ffmpeg call FLAC in MP4 experimental. */
export const MP4 = ['-strict', 'experimental', '-f', 'mp4']
/** The subtitles that ffmpeg turns into those of MP4. */
const TEXT_CODECS = ['subrip', 'ass', 'mov_text', 'webvtt']

/** What ffmpeg is told in order to write one MP4, for a download or a prewarm. */
export interface Mp4Recipe {
  readonly plan: Repackaging
  /** Before the input. */
  readonly input: readonly string[]
  readonly tracks: readonly string[]
  readonly subtitles: readonly string[]
  /** What the encoded video may take, in bits a second. Undefined if it is copied. */
  readonly videoRate: number | undefined
}

/**
 * @param transcoder With one, text subtitles are kept.
 * @param sidecars One for each input after the first.
 */
export async function mp4RecipeFor(
  file: ProbedFile,
  plan: Repackaging,
  transcoder: Transcoder | undefined,
  wishes: PictureWishes,
  sidecars: readonly SubtitleTrack[] = [],
): Promise<Mp4Recipe> {
  const encoding = plan.encode ? await transcoder?.best(file, wishes) : undefined
  return {
    plan,
    input: [...WITH_TIMES, ...(encoding ? beforeInput(encoding) : [])],
    tracks: trackArguments(file.probe, plan, encoding),
    subtitles: transcoder ? subtitleArguments(file.probe, sidecars) : [],
    videoRate: encoding?.rung.mean,
  }
}

/**
 * What decides the video and the sound of an MP4. A prewarmed file's name is a digest of these, so
 * a change for files that are only copied would orphan what users have stored.
 */
export function trackArguments(
  probe: Probe,
  plan: Repackaging,
  encoding?: VideoEncoding,
): string[] {
  const { video, audio } = plan
  const frames = encoding ? [`fps=${encoding.source.rate.join('/')}:start_time=0`] : []
  return [
    ...(encoding
      ? videoArguments(encoding, { shift: [], frames })
      : video
        ? copying(probe, video)
        : []),
    ...audio.flatMap(({ track, convert, surround }, n) => {
      const format = aacFormatOf(track, surround)
      const { channels, sampleRate, bitRate } = format
      const options = [`-ac:a:${n}`, channels, `-ar:a:${n}`, sampleRate, `-b:a:${n}`, bitRate]
      const filters = ['aresample=async=1', ...(encoding || surround ? mixing(format) : [])]
      const codec = convert ? ['aac', ...options, `-filter:a:${n}`, filters.join(',')] : ['copy']
      return ['-map', `0:a:${ordinalOf(probe, track)}`, `-c:a:${n}`, ...codec.map(String)]
    }),
  ]
}

function subtitleArguments(probe: Probe, sidecars: readonly SubtitleTrack[]): string[] {
  const embedded = tracksOf(probe, 'subtitle').filter(({ codec }) => TEXT_CODECS.includes(codec))
  return [
    ...embedded.flatMap((track) => ['-map', `0:s:${ordinalOf(probe, track)}`]),
    ...sidecars.flatMap(({ language, name }, n) => {
      const tags = [`language=${threeLettersFor(language)}`, `handler_name=${name}`]
      return [
        '-map',
        `${n + 1}:s`,
        ...tags.flatMap((tag) => [`-metadata:s:s:${embedded.length + n}`, tag]),
      ]
    }),
    ...['-c:s', 'mov_text'],
  ]
}

function copying(probe: Probe, video: VideoTrack): string[] {
  return [
    ...['-map', `0:V:${ordinalOf(probe, video)}`, '-c:v', 'copy'],
    ...(video.codec === 'hevc' ? ['-tag:v', 'hvc1'] : []),
    // ffmpeg then builds the header from the first frame.
    ...(video.inBand ? ['-bsf:v', 'hevc_mp4toannexb'] : []),
  ]
}

/** MP4 names a language as ISO 639-2 does. */
function threeLettersFor(tag = 'und'): string {
  const [language = tag] = tag.split('-')
  return Object.keys(iso6392BTo1).find((code) => iso6392BTo1[code] === language) ?? language
}
