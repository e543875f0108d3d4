// The H.264 of Flash Video, by annex E of Adobe's Video File Format Specification, version 10.1.

const TAG_HEADER = 11
const TAG_TRAILER = 4
const VIDEO_HEADER = 5
const VIDEO_TAG = 9
const H264 = 7
const KEY = 1
const [RECORD, FRAME] = [0, 1]

export interface Frame {
  /** NAL units, each after its length. */
  readonly data: Buffer
  /** When it shows, in seconds, to the millisecond. */
  readonly time: number
  readonly isKey: boolean
  /** The `avcC` that it is decoded with. */
  readonly record: Buffer
  /** Where its tag begins in the file. */
  readonly position: number
}

/** A place to begin reading at. */
export type FlvPlace = Pick<Frame, 'position' | 'record'>

const FIRST_TAG: FlvPlace = { position: 13, record: Buffer.alloc(0) }

/**
 * In the order of decoding.
 *
 * @param from Where `flv` begins, unless it is the whole file.
 */
export async function* framesIn(
  flv: AsyncIterable<Uint8Array>,
  from?: FlvPlace,
): AsyncGenerator<Frame, void> {
  let { position, record } = from ?? FIRST_TAG
  let [held, heldFrom] = [Buffer.alloc(0), from?.position ?? 0]
  for await (const chunk of flv) {
    held = Buffer.concat([held, chunk])
    for (
      let tag = held.subarray(position - heldFrom);
      tag.length >= TAG_HEADER;
      tag = held.subarray(position - heldFrom)
    ) {
      const length = TAG_HEADER + tag.readUIntBE(1, 3)
      if (length > tag.length) break
      const body = tag.subarray(TAG_HEADER, length)
      const isH264 =
        tag[0] === VIDEO_TAG && body.length > VIDEO_HEADER && (body.readUInt8(0) & 15) === H264
      const data = body.subarray(VIDEO_HEADER)
      if (isH264 && body[1] === RECORD) record = Buffer.from(data)
      if (isH264 && body[1] === FRAME) {
        const decoded = tag.readUInt8(7) * 2 ** 24 + tag.readUIntBE(4, 3)
        const time = (decoded + body.readIntBE(2, 3)) / 1000
        yield { data, time, isKey: body.readUInt8(0) >> 4 === KEY, record, position }
      }
      position += length + TAG_TRAILER
    }
    const done = Math.min(position - heldFrom, held.length)
    held = held.subarray(done)
    heldFrom += done
  }
}
