import type { VideoTrack } from '../probe/probe-types'

/** Each rung's frame fits this box, either way up. Rates are in bits a second. */
const RUNGS = [
  { name: 360, longSide: 640, mean: 800e3, peak: 1400e3 },
  { name: 480, longSide: 854, mean: 1200e3, peak: 2100e3 },
  { name: 720, longSide: 1280, mean: 2400e3, peak: 4000e3 },
  { name: 1080, longSide: 1920, mean: 4800e3, peak: 8000e3 },
]
/** ITU-T H.264 table A-1: a level, with its most macroblocks in a frame and in a second. */
const LEVELS = [
  [30, 1620, 40_500],
  [31, 3600, 108_000],
  [32, 5120, 216_000],
  [40, 8192, 245_760],
] as const
const HIGHEST_LEVEL = 42
/** A rung that is nearer than this to the source's own size is no step down. */
const NEARLY_WHOLE = 0.9
const LEAST_MEAN = 100e3

export interface Size {
  readonly width: number
  readonly height: number
}

export interface Rung extends Size {
  /** 360, 480, 720 or 1080, also where the picture is smaller than that. */
  readonly name: number
  /** The encoder keeps to this over time. */
  readonly mean: number
  /** No two seconds take more than this. */
  readonly peak: number
  /** Ten times the level of H.264. */
  readonly level: number
}

/** The lowest first. Nothing is scaled up, so the highest of a small video has the video's own size. */
export function ladderFor(video: Size, frameRate: number): Rung[] {
  const [long, short] = [Math.max(video.width, video.height), Math.min(video.width, video.height)]
  const scales = RUNGS.map(({ name, longSide }) => Math.min(1, longSide / long, name / short))
  return RUNGS.flatMap(({ name, longSide, mean, peak }, n) => {
    const scale = scales[n] ?? 1
    if (scales[n - 1] === 1 || (scale > NEARLY_WHOLE && scale < 1 && scales[n + 1] === 1)) return []
    const size = { width: even(video.width * scale), height: even(video.height * scale) }
    // Half the pixels take more than half the bits.
    const share = Math.max(
      Math.min(1, pixelsOf(size) / (longSide * name)) ** 0.75,
      LEAST_MEAN / mean,
    )
    return [withRates({ name, ...size, mean, peak, level: levelFor(size, frameRate) }, share)]
  })
}

/** The rungs that are a step down from a video which is copied, in size and in bits. */
export function rungsBelowCopy(
  ladder: readonly Rung[],
  video: VideoTrack,
  bitRate: number,
): Rung[] {
  // A device that takes HDR may still lack the screen, so those have every rung in SDR.
  if (video.hdr) return [...ladder]
  return ladder
    .filter(({ height }) => height < NEARLY_WHOLE * video.height)
    .map((rung) =>
      withRates(
        rung,
        Math.min(1, (0.5 * bitRate * Math.sqrt(pixelsOf(rung) / pixelsOf(video))) / rung.mean),
      ),
    )
    .filter(({ mean }) => mean >= LEAST_MEAN)
}

export function pixelsOf({ width, height }: Size): number {
  return width * height
}

function withRates(rung: Rung, share: number): Rung {
  const inThousands = (rate: number): number => 1000 * Math.round((rate * share) / 1000)
  return { ...rung, mean: inThousands(rung.mean), peak: inThousands(rung.peak) }
}

function levelFor({ width, height }: Size, frameRate: number): number {
  const [across, down] = [Math.ceil(width / 16), Math.ceil(height / 16)]
  const fits = ([, inFrame, inSecond]: (typeof LEVELS)[number]): boolean =>
    across * down <= inFrame &&
    across * down * frameRate <= inSecond &&
    Math.max(across, down) ** 2 <= 8 * inFrame
  return LEVELS.find(fits)?.[0] ?? HIGHEST_LEVEL
}

/** Down, where that is less than a pixel, so that an odd size is not scaled up. */
function even(length: number): number {
  return Math.max(2, 2 * Math.floor(length / 2 + 0.4))
}
