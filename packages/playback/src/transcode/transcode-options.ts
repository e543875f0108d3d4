import { availableParallelism } from 'node:os'
import type { QueueLimits } from '../ffmpeg/queue'
import { demandOptions, FUNCTION, numberFrom, oneOf, wholeNumberFrom } from '../option-rules'
import { DEFAULT_LIMITS, type SourceLimits } from '../predict/repackaging'

/** The H.264 encoders of ffmpeg that can be named. */
export const ENCODER_NAMES = [
  'libx264',
  'libopenh264',
  'h264_nvenc',
  'h264_qsv',
  'h264_vaapi',
  'h264_videotoolbox',
  'h264_amf',
] as const
/** An H.264 encoder, as ffmpeg names it. */
export type EncoderName = (typeof ENCODER_NAMES)[number]

/** Something that an operator should know. Later releases may add types. */
export interface TranscodeEvent {
  /** The encoder failed its test encoding. */
  readonly type: 'encoder_fallback'
  readonly from: EncoderName
  /** The one that is used in its place. Undefined if none works, and so no video is encoded. */
  readonly to: EncoderName | undefined
  /** In English, with ffmpeg's own words. */
  readonly message: string
}

/** The `transcode` option of `new Playback()`. */
export interface TranscodeOptions {
  /** It is used only if it passes a test encoding. Default: `libx264`. */
  readonly encoder?: EncoderName
  /** The highest rung that is encoded: 360, 480, 720 or 1080. Default: 1080. */
  readonly maxHeight?: 360 | 480 | 720 | 1080
  /** A rung is offered if it is encoded this many times faster than it plays. 0 offers all. Default: 1.2. */
  readonly minSpeed?: number
  /** How many encodings run at once. Default: half the cores, and at least 2. */
  readonly concurrency?: number
  /** How many viewers may wait for a segment before a new one gets 503. Default: 4 times `concurrency`. */
  readonly maxWaiting?: number
  /** A source with more pixels in a frame is refused. Default: 16,777,216. */
  readonly maxPixels?: number
  /** A source with more frames in a second is refused. Default: 300. */
  readonly maxFrameRate?: number
  /** Default: a process warning. */
  readonly onEvent?: (event: TranscodeEvent) => void
}

export type TranscodeSettings = Required<TranscodeOptions> & QueueLimits & SourceLimits

export function resolveTranscoding(options: TranscodeOptions): TranscodeSettings {
  const {
    encoder = 'libx264',
    maxHeight = 1080,
    minSpeed = 1.2,
    concurrency = Math.max(2, Math.floor(availableParallelism() / 2)),
    maxWaiting = 4 * concurrency,
    maxPixels = DEFAULT_LIMITS.maxPixels,
    maxFrameRate = DEFAULT_LIMITS.maxFrameRate,
    onEvent = warn,
  } = demandOptions('transcode', options, {
    encoder: oneOf(ENCODER_NAMES),
    maxHeight: oneOf([360, 480, 720, 1080]),
    minSpeed: numberFrom(0, 1e6),
    concurrency: wholeNumberFrom(1, 1024),
    maxWaiting: wholeNumberFrom(1, 65_536),
    maxPixels: wholeNumberFrom(1, 2 ** 28),
    maxFrameRate: numberFrom(1, 10_000),
    onEvent: FUNCTION,
  })
  return { encoder, maxHeight, minSpeed, concurrency, maxWaiting, maxPixels, maxFrameRate, onEvent }
}

function warn({ message }: TranscodeEvent): void {
  process.emitWarning(message, { code: 'VS_ENCODER_FALLBACK' })
}
