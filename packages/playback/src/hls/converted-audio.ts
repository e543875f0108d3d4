import type { Control } from '../ffmpeg/programs'
import { AAC_FRAME, silentFrame } from '../muxing/aac'
import { writeFragment } from '../muxing/fragment'
import { adtsFramesIn } from '../muxing/framing'
import { aacHeader } from '../muxing/init-segment'
import { aacFormatOf } from '../predict/aac-format'
import type { AudioTrack } from '../probe/probe-types'
import { mixing } from '../transcode/audio-filters'
import type { Decoding } from './audio-decoding'
import type { Encoding } from './rendition'

/** Frames that are encoded on each side of a stretch and thrown away, so that its ends fit on. */
const MARGIN = 6
/** ffmpeg's encoder puts out one frame before the first of its input. */
const ENCODER_DELAY = 1

/**
 * AAC, encoded from any segment on. All segments share one grid of frames that is counted from the
 * start of the timeline, and each run is cut from a longer stretch. So they join as if one run of
 * the encoder had made them.
 */
export function convertedAudio(
  track: AudioTrack,
  surround: boolean,
  decode: Decoding,
  cuts: readonly number[],
): Encoding {
  const format = aacFormatOf(track, surround)
  const { channels, sampleRate, bitRate } = format
  const [origin = 0] = cuts
  const frameAt = (cut: number): number =>
    Math.round((((cuts[cut] ?? 0) - origin) * sampleRate) / AAC_FRAME)
  const countOf = (number: number): number => Math.max(1, frameAt(number + 1) - frameAt(number))

  /** Silence follows, for a track that has ended before the stretch begins. */
  async function* frames(
    first: number,
    count: number,
    control: Control,
  ): AsyncGenerator<Uint8Array> {
    const length = (count + 2 * MARGIN) * AAC_FRAME
    yield* adtsFramesIn(
      decode({
        origin,
        start: ((first - MARGIN) * AAC_FRAME) / sampleRate,
        duration: length / sampleRate,
        mixing: mixing(format),
        filters: ['apad', `atrim=end_sample=${length}`],
        output: [
          ...['-c:a', 'aac', '-b:a', `${bitRate}`, '-aac_coder', 'fast', '-aac_pns', '0'],
          ...['-flags', '+bitexact', '-f', 'adts', 'pipe:1'],
        ],
        control,
      }),
    )
    for (const silence = silentFrame(channels); silence; ) yield silence
  }

  async function* segments(first: number, last: number, control: Control): AsyncGenerator<Buffer> {
    let [number, toSkip] = [first, MARGIN + ENCODER_DELAY]
    const kept: Uint8Array[] = []
    for await (const frame of frames(
      frameAt(first),
      frameAt(last) + countOf(last) - frameAt(first),
      control,
    )) {
      if (toSkip-- > 0 || kept.push(frame) < countOf(number)) continue
      const samples = kept
        .splice(0)
        .map((data) => ({ data, duration: AAC_FRAME, isKey: true, offset: 0 }))
      yield writeFragment(number, frameAt(number) * AAC_FRAME, samples)
      if (++number > last) return
    }
  }
  return {
    cuts,
    recipe: JSON.stringify(format),
    header: () => aacHeader(sampleRate, channels),
    segments,
  }
}
