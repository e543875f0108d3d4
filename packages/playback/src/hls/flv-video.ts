import { EncodedPacket } from 'mediabunny'
import { type FlvPlace, type Frame, framesIn } from '../containers/flv'
import { gapsIn, median } from '../median'
import { avcHeader } from '../muxing/init-segment'
import { delayOf, FRAMES_FOR_DELAY } from '../muxing/reorder-delay'
import type { VideoTrack } from '../probe/probe-types'
import type { ByteReader } from '../reading/byte-reader'
import { placesAt, ratesBetween } from './bit-rates'
import { cutsAtKeys } from './cut-points'
import { SLACK } from './rendition'
import { demandBounded, type Groups, type StoredVideo } from './stored-video'

const CHUNK_SIZE = 2 ** 20

type Key = FlvPlace & Pick<Frame, 'time'>

/** H.264 in FLV. Few such files have an index, so all of it is read once. */
export async function flvVideo(reader: ByteReader, track: VideoTrack): Promise<StoredVideo> {
  const keys: Key[] = []
  const firstTimes: number[] = []
  let latest = 0
  for await (const { time, isKey, position, record } of framesIn(
    chunksOf(reader, 0, reader.size),
  )) {
    if (isKey && time > (keys.at(-1)?.time ?? -Infinity)) keys.push({ time, position, record })
    if (firstTimes.length < FRAMES_FOR_DELAY) firstTimes.push(time)
    latest = Math.max(latest, time)
  }
  const [first] = keys
  if (!first) throw new RangeError('The video has no key frame')
  const end = latest + median(gapsIn(firstTimes.toSorted((a, b) => a - b)))
  const keyAt = (time: number): Key => keys.findLast((key) => key.time < time + SLACK) ?? first

  return {
    codecString: `avc1.${first.record.toString('hex', 1, 4)}`,
    cuts: async () =>
      cutsAtKeys(
        keys.map(({ time }) => time),
        end,
      ),
    bitRates: async (cuts) =>
      ratesBetween(placesAt(cuts, [...keys, { time: end, position: reader.size }])),
    async header(): ReturnType<StoredVideo['header']> {
      const delay = delayOf(firstTimes)
      return { bytes: await avcHeader(first.record, track, delay), delay }
    },
    async groups(from: number, to: number): Promise<Groups> {
      const [start, stop] = [keyAt(from), to === Infinity ? undefined : keyAt(to)]
      const packets: EncodedPacket[] = []
      for await (const frame of framesIn(
        chunksOf(reader, start.position, stop?.position ?? reader.size),
        start,
      )) {
        const isNewFormat = frame.isKey && !frame.record.equals(first.record)
        const data = isNewFormat
          ? Buffer.concat([...parameterSetsIn(frame.record), frame.data])
          : frame.data
        const packet = new EncodedPacket(data, frame.isKey ? 'key' : 'delta', frame.time, 0)
        demandBounded(packets.push(packet), frame.position - start.position)
      }
      return { packets, nextShown: stop?.time }
    },
  }
}

async function* chunksOf(reader: ByteReader, start: number, end: number): AsyncGenerator<Buffer> {
  for (let at = start; at < end; at += CHUNK_SIZE)
    yield reader.read(at, Math.min(CHUNK_SIZE, end - at))
}

/** A recorded live stream may change its size, which a decoder then has to learn from the frames. */
function* parameterSetsIn(record: Buffer): Generator<Buffer> {
  const lengthSize = (record.readUInt8(4) & 3) + 1
  let at = 5
  // The sequence sets, and then the picture sets, each kind after its count.
  for (const countMask of [0x1f, 0xff]) {
    for (let left = record.readUInt8(at++) & countMask; left > 0; left--) {
      const set = record.subarray(at + 2, at + 2 + record.readUInt16BE(at))
      const length = Buffer.alloc(lengthSize)
      length.writeUIntBE(set.length, 0, lengthSize)
      yield* [length, set]
      at += 2 + set.length
    }
  }
}
