// Encoded video comes from ffmpeg as FLV, the simplest container that gives each frame's length,
// time and kind as soon as the frame exists.
import { type Frame, framesIn } from '../containers/flv'

/** In seconds. Added to every time, since FLV has none below zero. */
const OFFSET = 10

export const AS_FLV = [
  '-output_ts_offset',
  `${OFFSET}`,
  '-flvflags',
  'no_duration_filesize',
  '-flush_packets',
  '1',
  '-f',
  'flv',
  'pipe:1',
]

export async function* encodedFrames(flv: AsyncIterable<Buffer>): AsyncGenerator<Frame, void> {
  for await (const frame of framesIn(flv)) yield { ...frame, time: frame.time - OFFSET }
}
