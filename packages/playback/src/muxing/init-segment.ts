import {
  EncodedAudioPacketSource,
  EncodedPacket,
  EncodedPacketSink,
  EncodedVideoPacketSource,
  type InputAudioTrack,
  type InputVideoTrack,
  Mp4OutputFormat,
  NullTarget,
  Output,
} from 'mediabunny'
import { boxAt, timescaleOf } from '../containers/boxes'

const AAC_RATES = [
  96000, 88200, 64000, 48000, 44100, 32000, 24000, 22050, 16000, 12000, 11025, 8000,
]
const AAC_LC = 2
/** Divides evenly into the usual frame rates, 23.976 aside, and into milliseconds. */
const VIDEO_TIMESCALE = 90_000

/**
 * The `ftyp` and `moov` for a track that is copied. HEVC always comes out tagged `hvc1`.
 *
 * @param delay How far composition times run ahead of the timeline. An edit list takes it off.
 */
export async function copiedHeader(
  track: InputVideoTrack | InputAudioTrack,
  delay = 0,
): Promise<Buffer> {
  const first = await new EncodedPacketSink(track).getFirstKeyPacket()
  const packet = required(first).clone({ timestamp: -delay, duration: delay + 1 })
  return headerOf(async (output) => {
    if (track.isAudioTrack()) return addAudio(output, track, [packet])
    const source = new EncodedVideoPacketSource(required(await track.getCodec()))
    const rotation = await track.getRotation()
    output.addVideoTrack(source, {
      frameRate: VIDEO_TIMESCALE,
      rotation,
      flip: await track.getFlip(),
    })
    await output.start()
    await source.add(packet, { decoderConfig: required(await track.getDecoderConfig()) })
  })
}

export function aacHeader(sampleRate: number, numberOfChannels: number): Promise<Buffer> {
  // The AudioSpecificConfig of ISO/IEC 14496-3.
  const config = (AAC_LC << 11) | (AAC_RATES.indexOf(sampleRate) << 7) | (numberOfChannels << 3)
  const description = Uint8Array.of(config >> 8, config & 0xff)
  return headerOf(async (output) => {
    const source = new EncodedAudioPacketSource('aac')
    output.addAudioTrack(source)
    await output.start()
    const decoderConfig = { codec: 'mp4a.40.2', sampleRate, numberOfChannels, description }
    await source.add(new EncodedPacket(new Uint8Array(1), 'key', 0, 1), { decoderConfig })
  })
}

export function timescaleIn(header: Buffer): number {
  return timescaleOf(boxAt(header, 'moov/trak/mdia/mdhd'))
}

/** Starts `output` with a track like this one, and gives it the packets. */
export async function addAudio(
  output: Output,
  track: InputAudioTrack,
  packets: readonly EncodedPacket[],
): Promise<void> {
  const source = new EncodedAudioPacketSource(required(await track.getCodec()))
  const decoderConfig = required(await track.getDecoderConfig())
  output.addAudioTrack(source)
  await output.start()
  for (const packet of packets) await source.add(packet, { decoderConfig })
}

/** The muxer writes a header only along with media, so it is given one packet, which is discarded. */
async function headerOf(addTrack: (output: Output) => Promise<void>): Promise<Buffer> {
  const boxes: Buffer[] = []
  const keep = (box: Uint8Array): unknown => boxes.push(Buffer.from(box))
  const format = new Mp4OutputFormat({ fastStart: 'fragmented', onFtyp: keep, onMoov: keep })
  const output = new Output({ format, target: new NullTarget() })
  await addTrack(output)
  await output.finalize()

  const header = Buffer.concat(boxes)
  // Without the time of writing, every node gives the same bytes.
  for (const path of ['moov/mvhd', 'moov/trak/tkhd', 'moov/trak/mdia/mdhd']) {
    const box = boxAt(header, path)
    box?.fill(0, 4, box[0] === 1 ? 20 : 12)
  }
  return header
}

function required<Value>(value: Value | null): Value {
  if (value === null) throw new RangeError('The track has no frame that can be decoded')
  return value
}
