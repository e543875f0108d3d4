import { type EncodedPacket, EncodedPacketSink, type InputVideoTrack } from 'mediabunny'
import type { KeyPlace } from '../containers/layout'
import { withLengthPrefixes } from '../muxing/framing'
import { copiedHeader } from '../muxing/init-segment'
import { reorderDelay } from '../muxing/reorder-delay'
import { bytesUpTo, placesAt, ratesBetween } from './bit-rates'
import { videoCuts } from './cut-points'
import { SLACK } from './rendition'
import { demandBounded, type Groups, type StoredVideo } from './stored-video'

/** Up to this size a file is read for its exact bit rates, although it has an index. */
const SMALL_FILE = 16 * 2 ** 20

/** @param index Where Matroska's Cues say that its key frames are. */
export async function demuxedVideo(
  track: InputVideoTrack,
  index: readonly KeyPlace[],
  fileSize: number,
): Promise<StoredVideo> {
  const sink = new EncodedPacketSink(track)
  const config = await track.getDecoderConfig()
  const isMpeg = /^(avc|hev|hvc)/.test(config?.codec ?? '')
  const isAnnexB = isMpeg && !config?.description
  const goesByIndex = fileSize > SMALL_FILE && index.length > 2
  return {
    codecString: config?.codec,
    cuts: () =>
      videoCuts(
        track,
        index.map(({ time }) => time),
      ),
    bitRates: async (cuts) =>
      ratesBetween(goesByIndex ? placesAt(cuts, index) : await bytesUpTo(cuts, track)),
    async header(): ReturnType<StoredVideo['header']> {
      const delay = isMpeg ? await reorderDelay(sink) : 0
      return { bytes: await copiedHeader(track, delay), delay }
    },
    async groups(from: number, to: number): Promise<Groups> {
      const { packets, nextShown } = await readGroups(sink, from, to)
      const framed = (packet: EncodedPacket): EncodedPacket =>
        packet.clone({ data: withLengthPrefixes(packet.data) })
      return { packets: isAnnexB ? packets.map(framed) : packets, nextShown }
    },
  }
}

/** Both ends are found in the same way, so neighbours meet exactly even where the index names a frame that is no key frame. */
async function readGroups(sink: EncodedPacketSink, from: number, to: number): Promise<Groups> {
  const options = { metadataOnly: true }
  let packet = (await sink.getKeyPacket(from + SLACK)) ?? (await sink.getFirstKeyPacket())
  const stop = to === Infinity ? null : await sink.getKeyPacket(to + SLACK, options)
  const packets: EncodedPacket[] = []
  let bytes = 0
  while (packet && !(stop && packet.type === 'key' && packet.timestamp >= stop.timestamp)) {
    bytes += packet.byteLength
    demandBounded(packets.push(packet), bytes)
    packet = await sink.getNextPacket(packet)
  }
  if (!packet) return { packets }

  // In an open group of pictures, frames that follow the key frame show before it.
  let nextShown = packet.timestamp
  for (const keyTime = nextShown; packet && packet.timestamp <= keyTime; ) {
    nextShown = Math.min(nextShown, packet.timestamp)
    packet = await sink.getNextPacket(packet, options)
  }
  return { packets, nextShown }
}
