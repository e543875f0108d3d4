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
import { aacConfig } from './aac'
import { lacksParameterSets, withParameterSets } from './hevc-record'

/** Divides evenly into the usual frame rates, 23.976 aside, and into milliseconds. */
export const VIDEO_TIMESCALE = 90_000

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
    if (track.isAudioTrack()) {
      const source = new EncodedAudioPacketSource(required(await track.getCodec()))
      output.addAudioTrack(source)
      await output.start()
      return source.add(packet, { decoderConfig: required(await track.getDecoderConfig()) })
    }
    const source = new EncodedVideoPacketSource(required(await track.getCodec()))
    const rotation = await track.getRotation()
    output.addVideoTrack(source, {
      frameRate: VIDEO_TIMESCALE,
      rotation,
      flip: await track.getFlip(),
    })
    await output.start()
    await source.add(packet, { decoderConfig: await wholeConfigOf(track, packet) })
  })
}

async function wholeConfigOf(
  track: InputVideoTrack,
  key: EncodedPacket,
): Promise<VideoDecoderConfig> {
  const config = required(await track.getDecoderConfig())
  const isHevc = (await track.getCodec()) === 'hevc'
  const record =
    isHevc && config.description instanceof Uint8Array && Buffer.from(config.description)
  return record && lacksParameterSets(record)
    ? { ...config, description: withParameterSets(record, key.data) }
    : config
}

/** For H.264 that the demuxer has not read. `delay` is as for a copy. */
export function avcHeader(
  record: Buffer,
  size: { readonly width: number; readonly height: number },
  delay: number,
  colorSpace?: VideoDecoderConfig['colorSpace'],
): Promise<Buffer> {
  const decoderConfig: VideoDecoderConfig = {
    codec: `avc1.${record.toString('hex', 1, 4)}`,
    codedWidth: size.width,
    codedHeight: size.height,
    description: new Uint8Array(record),
    colorSpace,
  }
  return headerOf(async (output) => {
    const source = new EncodedVideoPacketSource('avc')
    output.addVideoTrack(source, { frameRate: VIDEO_TIMESCALE })
    await output.start()
    await source.add(new EncodedPacket(new Uint8Array(4), 'key', -delay, delay + 1), {
      decoderConfig,
    })
  })
}

export function aacHeader(sampleRate: number, numberOfChannels: number): Promise<Buffer> {
  const description = aacConfig(sampleRate, numberOfChannels)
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
