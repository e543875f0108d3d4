import { writeFragment } from '../muxing/fragment'
import { adtsFrames } from '../muxing/framing'
import { aacHeader } from '../muxing/init-segment'
import { aacFormatOf } from '../predict/aac-format'
import type { AudioTrack } from '../probe/probe-types'
import type { Decoding } from './audio-decoding'
import { type Rendition, spanOf } from './rendition'

const FRAME = 1024
/** Frames that are encoded on each side of a segment and thrown away, so that its ends fit on. */
const MARGIN = 6
/** ffmpeg's encoder puts out one frame before the first of its input. */
const ENCODER_DELAY = 1

/**
 * AAC, encoded a segment at a time. All segments share one grid of frames that is counted from the
 * start of the timeline, and each is cut from a longer stretch. So they join as if one run of the
 * encoder had made them.
 */
export async function convertedAudio(
  track: AudioTrack,
  decode: Decoding,
  cuts: readonly number[],
): Promise<Rendition> {
  const { channels, sampleRate, bitRate } = aacFormatOf(track)
  const [origin = 0] = cuts
  const frameAt = (time: number): number => Math.round(((time - origin) * sampleRate) / FRAME)

  async function segment(number: number, signal?: AbortSignal): Promise<Buffer> {
    const [first = 0, next = 0] = spanOf(cuts, number).map(frameAt)
    const count = Math.max(1, next - first)
    const length = (count + 2 * MARGIN) * FRAME
    const adts = await decode({
      origin,
      start: ((first - MARGIN) * FRAME) / sampleRate,
      duration: length / sampleRate,
      filters: [
        // Pads or trims to the very sample at the start. Later it mends only real gaps.
        'aresample=min_comp=0.000001:min_hard_comp=0.04:first_pts=0',
        `aresample=${sampleRate}`,
        `aformat=channel_layouts=${channels === 1 ? 'mono' : 'stereo'}`,
        'apad',
        `atrim=end_sample=${length}`,
      ],
      output: [
        ...['-c:a', 'aac', '-b:a', `${bitRate}`, '-aac_coder', 'fast', '-aac_pns', '0'],
        ...['-flags', '+bitexact', '-f', 'adts', 'pipe:1'],
      ],
      signal,
    })
    const kept = adtsFrames(adts)
      .slice(MARGIN + ENCODER_DELAY)
      .slice(0, count)
    const samples = kept.map((data) => ({ data, duration: FRAME, isKey: true, offset: 0 }))
    return writeFragment(number, first * FRAME, samples)
  }
  return { cuts, header: await aacHeader(sampleRate, channels), segment }
}
