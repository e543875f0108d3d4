// Encoded video comes from ffmpeg as FLV, the simplest container that gives each frame's length,
// time and kind as soon as the frame exists.

const FILE_HEADER = 13
const TAG_HEADER = 11
const TAG_TRAILER = 4
const VIDEO_HEADER = 5
const VIDEO_TAG = 9
const [RECORD, FRAME] = [0, 1]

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

export interface Frame {
  /** NAL units, each after its length in four bytes. */
  readonly data: Buffer
  /** When it shows, in seconds, to the millisecond. */
  readonly time: number
  readonly isKey: boolean
  /** The `avcC` that it is decoded with. */
  readonly record: Buffer
}

/** In the order of decoding. */
export async function* framesIn(flv: AsyncIterable<Buffer>): AsyncGenerator<Frame, void> {
  let rest = Buffer.alloc(0)
  let at = FILE_HEADER
  let record = Buffer.alloc(0)
  for await (const chunk of flv) {
    rest = Buffer.concat([rest, chunk])
    while (at + TAG_HEADER <= rest.length) {
      const end = at + TAG_HEADER + rest.readUIntBE(at + 1, 3)
      if (end > rest.length) break
      const body = rest.subarray(at + TAG_HEADER, end)
      const kind = rest[at] === VIDEO_TAG ? body[1] : undefined
      const data = body.subarray(VIDEO_HEADER)
      if (kind === RECORD) record = Buffer.from(data)
      if (kind === FRAME) {
        const decoded = rest.readUInt8(at + 7) * 2 ** 24 + rest.readUIntBE(at + 4, 3)
        const time = (decoded + body.readIntBE(2, 3)) / 1000 - OFFSET
        yield { data, time, isKey: body.readUInt8(0) >> 4 === 1, record }
      }
      at = end + TAG_TRAILER
    }
    const done = Math.min(at, rest.length)
    rest = rest.subarray(done)
    at -= done
  }
}
