import { HDR, meanRateOf, type Report, rateOf, streamsOf } from '../probe/ffprobe'
import type { Probe, VideoTrack } from '../probe/probe-types'
import { ordinalOf, seeksExactly } from '../probe/tracks'

const HIGHEST_RATE = 61
/** Below this, a frame's delay in the encoder would show in a player's clock. */
const LOWEST_RATE = 10
const USUAL_RATE = 25
const NEVER_INTERLACED = ['hevc', 'vp8', 'vp9', 'av1']

/** What an encoding has to know of the video that it starts from. */
export interface SourceVideo {
  readonly track: VideoTrack
  /** Its place among the video streams, as ffmpeg counts them. */
  readonly ordinal: number
  /** The constant rate at which it is encoded, as frames in so many seconds. */
  readonly rate: readonly [frames: number, seconds: number]
  /** The time of its first frame, on the file's clock. */
  readonly start: number
  readonly mayBeInterlaced: boolean
  /** How its colours are coded, as ffmpeg's scaler names that. */
  readonly matrix: string
  /** Set where its colours have to be mapped into those of BT.709. */
  readonly wideColour: 'pq' | 'hlg' | 'sdr' | undefined
}

/** @param report ffprobe's, which has the exact rate and what only the frames say. */
export function sourceVideoOf(probe: Probe, track: VideoTrack, report?: Report): SourceVideo {
  const ordinal = ordinalOf(probe, track)
  const stream = streamsOf(report, 'video')[ordinal]
  const {
    color_space: space,
    color_transfer: transfer = '',
    color_primaries: primaries,
    field_order: order,
  } = stream ?? {}
  const wideColour = track.hdr ?? HDR[transfer] ?? (primaries === 'bt2020' ? 'sdr' : undefined)
  // Players take a picture that does not say for BT.709 only if it is HD.
  const assumed = wideColour
    ? 'bt2020'
    : Math.min(track.width, track.height) > 576
      ? 'bt709'
      : 'bt601'
  const isTagged = stream === undefined || (space !== undefined && space !== 'unknown')
  return {
    track,
    ordinal,
    rate: boundedRate(
      steadyRate(stream?.r_frame_rate, (stream && meanRateOf(stream)) || track.frameRate),
    ),
    start: Number(stream?.start_time ?? probe.startTime),
    // Broadcasts and discs change between interlaced and progressive as they go.
    mayBeInterlaced:
      !NEVER_INTERLACED.includes(track.codec) && (order !== 'progressive' || !seeksExactly(probe)),
    matrix: isTagged && !wideColour ? 'auto' : assumed,
    wideColour,
  }
}

export function framesPerSecond({ rate: [frames, seconds] }: Pick<SourceVideo, 'rate'>): number {
  return frames / seconds
}

/**
 * @param finest The rate on whose grid all frames lie. It is that of the fields where there are
 *   any, and only the clock's own where frames come at any time.
 */
function steadyRate(finest = '', mean = 0): [number, number] {
  const ratio = rateOf(finest) / mean
  const [frames = 0, seconds = 1] = finest.split('/').map(Number)
  if (Math.abs(ratio - 2) < 0.02) return [frames, 2 * seconds]
  const isPlausible =
    rateOf(finest) > 0 && (rateOf(finest) < HIGHEST_RATE || Math.abs(ratio - 1) < 0.02)
  return isPlausible && !(ratio < 0.9) ? [frames, seconds] : [Math.round(mean) || USUAL_RATE, 1]
}

/** By whole factors, so that motion stays even. */
function boundedRate([frames, seconds]: [number, number]): [number, number] {
  const rate = frames / seconds
  return [frames * Math.ceil(LOWEST_RATE / rate), seconds * Math.ceil(rate / HIGHEST_RATE)]
}
