import { gapsIn } from '../median'
import { aacFormatOf } from '../predict/aac-format'
import type { Repackaging } from '../predict/repackaging'
import type { ProbedFile } from '../probe/library'
import type { Probe, VideoTrack } from '../probe/probe-types'
import { framesPerSecond } from '../transcode/source-video'
import type { PictureWishes, Transcoder } from '../transcode/transcoder'
import { codecOf, type VideoEncoding } from '../transcode/video-encoding'
import type { BitRates } from './bit-rates'
import type { Packager } from './packager'

/** Where the file is not read for its true peak. With one variant, nothing hangs on it. */
const PEAK_OVER_AVERAGE = 2
/** In seconds. A player would give up before a longer segment is encoded. */
const LONGEST_ENCODED = 20
const AAC_SWING = 1.15
/** The tables of the fragments, in bits a second. */
const BOXES = 16_000

/** One line of a master playlist. Its rates include the sound. */
export interface Variant extends BitRates {
  /** The name of its video rendition. Undefined for sound alone. */
  readonly name: string | undefined
  readonly video?: Pick<VideoTrack, 'codecString' | 'width' | 'height' | 'frameRate'> & {
    readonly range?: string
  }
}

/** The only variant where nothing is encoded. */
export function soleVariant({ size, duration }: Probe, video: VideoTrack | undefined): Variant {
  const mean = Math.ceil((8 * size) / Math.max(duration, 0.001))
  return {
    name: video && `${video.id}`,
    video: video && copyOf(video),
    mean,
    peak: mean * PEAK_OVER_AVERAGE,
  }
}

/** The best first. A video that is copied is the top rung. */
export async function ladderOf(
  transcoder: Transcoder,
  packager: Packager,
  file: ProbedFile,
  plan: Repackaging,
  wishes: PictureWishes,
): Promise<Variant[]> {
  const { video, encode } = plan
  if (!video) return [soleVariant(file.probe, video)]
  const sound = await soundRatesOf(packager, plan)
  const withSound = (variant: Variant): Variant => ({
    ...variant,
    mean: Math.ceil(variant.mean + sound.mean),
    peak: Math.ceil(variant.peak + sound.peak + BOXES),
  })
  const ladder = await transcoder.ladder(file, !encode, wishes.burn)
  const rungs = transcoder.keepingUp(transcoder.suiting(ladder, wishes)).reverse().map(variantOf)
  if (encode) return rungs.map(withSound)

  const { codecString } = (await packager.storedVideo()) ?? video
  const copy = {
    name: `${video.id}`,
    video: copyOf({ ...video, codecString }),
    ...(await packager.bitRates(video)),
  }
  const longest = gapsIn(await packager.mainCuts()).reduce((a, b) => Math.max(a, b), 0)
  const steps = video.hdr
    ? rungs
    : rungs.filter(({ peak }) => peak < copy.peak && longest <= LONGEST_ENCODED)
  return [copy, ...(wishes.device.hls.includes('h264') ? steps : [])].map(withSound)
}

function copyOf({ codecString, width, height, frameRate, hdr }: VideoTrack): Variant['video'] {
  return {
    codecString: codecString?.replace(/^hev1/, 'hvc1'),
    width,
    height,
    frameRate,
    range: hdr?.toUpperCase(),
  }
}

function variantOf(encoding: VideoEncoding): Variant {
  const { source, rung, burning } = encoding
  const { width, height, mean, peak } = rung
  const frameRate = Number(framesPerSecond(source).toFixed(3))
  const name = `${source.track.id}-${rung.name}p${burning ? `-s${burning.track.id}` : ''}`
  return {
    name,
    mean,
    peak,
    video: { codecString: codecOf(encoding), width, height, frameRate, range: 'SDR' },
  }
}

/** Those of the track that takes most, since a viewer may choose any. */
async function soundRatesOf(packager: Packager, { audio }: Repackaging): Promise<BitRates> {
  const all = await Promise.all(
    audio.map(({ track, convert, surround }) => {
      const { bitRate } = aacFormatOf(track, surround)
      return convert ? { mean: bitRate, peak: AAC_SWING * bitRate } : packager.bitRates(track)
    }),
  )
  return {
    mean: Math.max(0, ...all.map(({ mean }) => mean)),
    peak: Math.max(0, ...all.map(({ peak }) => peak)),
  }
}
