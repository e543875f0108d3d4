import type { Frame } from '../containers/flv'
import { streamFrom } from '../ffmpeg/loopback-input'
import type { Control } from '../ffmpeg/programs'
import { PlaybackError } from '../playback-error'
import type { Library, ProbedFile } from '../probe/library'
import { canSeek, isDemuxed, ordinalOf, seeksExactly } from '../probe/tracks'
import { decodingStart } from './clip'
import { AS_FLV, encodedFrames } from './encoder-output'
import { framesPerSecond } from './source-video'
import { beforeInput, type VideoEncoding, videoArguments } from './video-encoding'

/** In seconds: how much earlier each try begins to read, when the one before found no key frame in time. */
const RUN_UPS = [0, 3, 15, 60, 300, Infinity]
/** A subtitle that is showing at a seek began at most so long before, as a rule. */
const LONGEST_SUBTITLE = 8
/** A key frame of a broadcast or a DVD lies within this. */
const USUAL_GROUP = 1.5
/** In Matroska with reordered frames, ffmpeg seeks 3/23 s earlier than it is told. Times there are rounded too. */
const SEEK_SHORTFALL = 0.14
/** Where the picture changes its size, ffmpeg loses the few frames that were in its filters. */
const MOST_LOST = 4

/** A frame, with its number on the timeline. */
export type NumberedFrame = Frame & { readonly number: number }

/**
 * Encodes any stretch of one rung. The timeline has frames at a constant rate, so a frame's number
 * follows from the file alone, and separate runs fit together.
 */
export class VideoRun {
  readonly #library: Library
  readonly #file: ProbedFile
  readonly #encoding: VideoEncoding
  readonly #rate: number
  /** When frame 0 is, on the file's clock. */
  readonly #zero: number

  /** @param origin Where the timeline begins, on the file's clock. */
  constructor(library: Library, file: ProbedFile, encoding: VideoEncoding, origin: number) {
    const { start } = encoding.source
    this.#library = library
    this.#file = file
    this.#encoding = encoding
    this.#rate = framesPerSecond(encoding.source)
    // On the source's own grid, or rounding would now drop a frame and now double one.
    this.#zero = start - Math.round((start - origin) * this.#rate) / this.#rate
  }

  /** The number of the frame at each cut. Every segment has at least one. */
  boundariesOf(cuts: readonly number[]): number[] {
    let last = -1
    return cuts.map((time, n) => {
      last = n === 0 ? 0 : Math.max(last + 1, Math.round((time - this.#zero) * this.#rate))
      return last
    })
  }

  /** The frames from each boundary up to the next, beginning with a key frame. */
  async *segments(
    boundaries: readonly number[],
    control: Control,
  ): AsyncGenerator<NumberedFrame[], void> {
    let [done, frames] = [0, [] as NumberedFrame[]]
    const finished = (): NumberedFrame[] =>
      checked(frames.splice(0), boundaries[done] ?? 0, boundaries[++done] ?? 0)
    for await (const frame of this.#frames(boundaries, control)) {
      if (frame.number >= (boundaries[done + 1] ?? Infinity)) yield finished()
      frames.push(frame)
      if (frames.length === (boundaries[done + 1] ?? 0) - (boundaries[done] ?? 0)) yield finished()
    }
    if (done < boundaries.length - 1) yield finished()
  }

  async *#frames(
    boundaries: readonly number[],
    control: Control,
  ): AsyncGenerator<NumberedFrame, void> {
    const [first = 0] = boundaries
    const latest = await this.#latestStart(this.#zero + first / this.#rate)
    for (const runUp of RUN_UPS) {
      const from = latest - runUp > this.#file.probe.startTime ? latest - runUp : undefined
      let isOnTime = false
      for await (const frame of encodedFrames(this.#encode(boundaries, from, control))) {
        const number = Math.round(frame.time * this.#rate)
        isOnTime ||= number === first
        if (!isOnTime) break
        yield { ...frame, number }
      }
      if (isOnTime) return
      if (from === undefined) break
    }
    throw new PlaybackError('ffmpeg_failed', 'No frame of the video could be decoded')
  }

  /** The latest time to seek to, from which ffmpeg is likely to decode the frame at `time`. */
  async #latestStart(time: number): Promise<number> {
    if (!canSeek(this.#file.probe)) return -Infinity
    const wanted = this.#encoding.burning ? time - LONGEST_SUBTITLE : time
    if (seeksExactly(this.#file.probe)) return this.#clearOfKey(wanted)
    return (await decodingStart(this.#library, this.#file, wanted)) ?? wanted - USUAL_GROUP
  }

  /** A seek to a key frame, or to just after one, would have ffmpeg decode the whole group before it. */
  async #clearOfKey(time: number): Promise<number> {
    const { probe } = this.#file
    if (!isDemuxed(probe)) return time
    const { indexedKeys } = await this.#library.withParsed(this.#file, (parsed) =>
      parsed.layoutAs(probe.container),
    )
    const keys = indexedKeys?.[ordinalOf(probe, this.#encoding.source.track)] ?? []
    const next = keys.find((key) => key.time > time + 0.5 / this.#rate)
    return next && next.time > time + SEEK_SHORTFALL ? time + SEEK_SHORTFALL : time
  }

  /** @param from Where to seek to. Undefined reads from the start. */
  #encode(
    boundaries: readonly number[],
    from: number | undefined,
    control: Control,
  ): AsyncIterable<Buffer> {
    const { probe, content } = this.#file
    const [first, end] = [boundaries[0], boundaries.at(-1)]
    const rate = this.#encoding.source.rate.join('/')
    const frames = [
      // Some decoders give grey pictures until they meet a key frame.
      ...(from === undefined || seeksExactly(probe) ? [] : ['select=key+gte(prev_selected_n\\,0)']),
      // Video that begins late or ends early is filled up with its first or its last frame.
      from === undefined ? `fps=${rate}:start_time=0` : `fps=${rate}`,
      `tpad=stop=${end}:stop_mode=clone`,
      `trim=start_pts=${first}:end_pts=${end}`,
    ]
    const shift = [`setpts=PTS-round(${this.#zero.toFixed(6)}/TB)`]
    const seek =
      from === undefined ? [] : ['-seek_timestamp', '1', '-noaccurate_seek', '-ss', from.toFixed(6)]
    const keys = boundaries.map((number) => (number / this.#rate).toFixed(4)).join(',')
    return streamFrom(content, (input) =>
      this.#library.programs.stream(
        [
          ...['-copyts', ...seek, ...beforeInput(this.#encoding), ...input],
          ...[
            ...videoArguments(this.#encoding, { shift, frames }),
            '-force_key_frames',
            keys,
            ...AS_FLV,
          ],
        ],
        control,
      ),
    )
  }
}

function checked(frames: NumberedFrame[], first: number, end: number): NumberedFrame[] {
  const numbers = new Set(
    frames.map(({ number }) => number).filter((number) => number >= first && number < end),
  )
  const isWhole =
    frames[0]?.isKey && numbers.size === frames.length && frames.length >= end - first - MOST_LOST
  if (isWhole) return frames
  throw new PlaybackError(
    'ffmpeg_failed',
    `ffmpeg gave ${frames.length} frames for the ${end - first} from frame ${first} on`,
  )
}
