import { pixelsOf, type Rung } from './ladder'
import { framesPerSecond, type SourceVideo } from './source-video'

// What each step costs for a pixel, against the test encoding's 1.
const DECODING: Partial<Record<string, number>> = {
  h264: 0.15,
  hevc: 0.3,
  av1: 0.25,
  vp9: 0.2,
  prores: 0.4,
}
const OTHER_DECODING = 0.1
const DEEP_COLOUR = 1.4
const SCALING = 0.08
const DEINTERLACING = 0.1
const COLOUR_MAPPING = 1.2

/** How many times faster than it plays a rung is expected to be encoded. */
export function speedOf(source: SourceVideo, rung: Rung, pixelsPerSecond: number): number {
  const { codec, bitDepth = 8, frameRate, interlaced } = source.track
  const rate = framesPerSecond(source)
  const decoding =
    (DECODING[codec] ?? OTHER_DECODING) * (bitDepth > 8 ? DEEP_COLOUR : 1) +
    (interlaced ? DEINTERLACING : 0)
  const reading = pixelsOf(source.track) * (decoding * (frameRate ?? rate) + SCALING * rate)
  const writing = pixelsOf(rung) * rate * (1 + (source.wideColour ? COLOUR_MAPPING : 0))
  return pixelsPerSecond / (reading + writing)
}
