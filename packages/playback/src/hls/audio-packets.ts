import { type EncodedPacket, EncodedPacketSink, type InputAudioTrack } from 'mediabunny'

/** Every packet of these codecs holds a multiple of so many samples. */
const SAMPLE_STEPS: Partial<Record<string, number>> = {
  aac: 1024,
  ac3: 1536,
  eac3: 256,
  dts: 256,
  mp3: 192,
  vorbis: 64,
}
/** In seconds. TrueHD's is that of the packets at which decoding can begin. */
const TIME_STEPS: Partial<Record<string, number>> = { opus: 0.0025, truehd: 1 / 150 }

/** The packets of an audio track, and their exact places. */
export class AudioPackets {
  readonly track: InputAudioTrack
  /** The time of the first packet. */
  readonly start: number
  readonly #sink: EncodedPacketSink
  readonly #step: number

  static async of(track: InputAudioTrack): Promise<AudioPackets> {
    const sink = new EncodedPacketSink(track)
    const first = await sink.getFirstPacket()
    const isExact = (await track.getTimeResolution()) % (await track.getSampleRate()) === 0
    const step = isExact || !first ? 0 : await stepOf(track, first)
    return new AudioPackets(track, sink, first?.timestamp ?? 0, step)
  }

  private constructor(
    track: InputAudioTrack,
    sink: EncodedPacketSink,
    start: number,
    step: number,
  ) {
    this.track = track
    this.start = start
    this.#sink = sink
    this.#step = step
  }

  /** From the last packet at or before `from` at which decoding can begin, to the first at or after `to`. */
  async *covering(from: number, to: number): AsyncGenerator<EncodedPacket> {
    let packet = await this.#keyPacketAt(from)
    while (packet) {
      yield packet
      packet = packet.timestamp < to ? await this.#sink.getNextPacket(packet) : null
    }
  }

  /** Of the packets that `covering` gives, the first that is heard. */
  async firstHeard(from: number): Promise<EncodedPacket | null> {
    const first = await this.#keyPacketAt(from)
    // The first packet of Vorbis only primes its decoder.
    const isPrimer = first && (await this.track.getCodec()) === 'vorbis'
    return isPrimer ? this.#sink.getNextPacket(first) : first
  }

  /**
   * Matroska rounds times to milliseconds, which is some fifty samples. The true time lies on the
   * codec's grid, and this is the nearest point of it.
   */
  timeOnGrid({ timestamp }: Pick<EncodedPacket, 'timestamp'>): number {
    if (!this.#step) return timestamp
    return this.start + Math.round((timestamp - this.start) / this.#step) * this.#step
  }

  async #keyPacketAt(time: number): Promise<EncodedPacket | null> {
    return (await this.#sink.getKeyPacket(time)) ?? this.#sink.getFirstKeyPacket()
  }
}

async function stepOf(track: InputAudioTrack, first: EncodedPacket): Promise<number> {
  const codec = (await track.getCodec()) ?? ''
  const sampleRate = await track.getSampleRate()
  const timeStep = TIME_STEPS[codec]
  if (timeStep) return codec === 'truehd' && sampleRate % 44_100 === 0 ? 320 / 44_100 : timeStep

  const description = (await track.getDecoderConfig())?.description
  if (codec === 'flac' && description instanceof Uint8Array) {
    // The least block size, from STREAMINFO.
    return Buffer.from(description).readUInt16BE(8) / sampleRate
  }
  const [, bits] = /^pcm-\D(\d+)/.exec(codec) ?? []
  const frameSize = (Number(bits) / 8) * (await track.getNumberOfChannels())
  return (bits ? first.byteLength / frameSize : (SAMPLE_STEPS[codec] ?? 0)) / sampleRate
}
