import type { Content } from '@vs/range'
import {
  EncodedAudioPacketSource,
  type InputAudioTrack,
  MkvOutputFormat,
  Output,
  StreamTarget,
} from 'mediabunny'
import { streamFrom } from '../ffmpeg/loopback-input'
import type { Control, Programs } from '../ffmpeg/programs'
import { AAC_FRAME } from '../muxing/aac'
import type { AudioPackets } from './audio-packets'

/** Seconds that a decoder is given to settle, before the sound that is wanted. */
const RUN_UP = 0.25
/** ffmpeg's own seeking is less exact than ours. */
const SEEK_RUN_UP = 2
/** Gives times that count the samples, where the container has rounded them. It fills only real gaps. */
const COUNTED = 'aresample=async=1:min_hard_comp=0.04'

interface Stretch {
  /** Where the timeline begins, in the source's seconds. */
  readonly origin: number
  /** In the timeline's seconds. */
  readonly start: number
  readonly duration: number
  /** They give the rate and the channels, and know nothing of time. */
  readonly mixing: readonly string[]
  /** They are given sound whose time 0 is `start`, exactly. */
  readonly filters: readonly string[]
  readonly output: readonly string[]
  readonly control: Control
}

/** Has ffmpeg decode a stretch of one track, and gives its output. */
export type Decoding = (stretch: Stretch) => AsyncIterable<Buffer>

export interface Decoder {
  readonly programs: Programs
  /** Whether the rate or the channels may change on the way, as in a broadcast. */
  readonly mayChange: boolean
}

/** How ffmpeg gets at a stretch, and the filters that move its start to time 0. */
interface Reading {
  readonly input: readonly string[]
  readonly stdin?: () => AsyncIterable<Uint8Array>
  readonly placing: readonly string[]
}

export async function canHandOver(track: InputAudioTrack): Promise<boolean> {
  const codec = await track.getCodec()
  return codec !== null && new MkvOutputFormat().getSupportedAudioCodecs().includes(codec)
}

/**
 * ffmpeg gets only the packets that it needs, so it has nothing to open, index or seek.
 *
 * @param asAdts For AAC whose first frame alone spells out its layout.
 */
export function decodingPackets(audio: AudioPackets, decoder: Decoder, asAdts: boolean): Decoding {
  return async function* (stretch) {
    const { origin, start, duration } = stretch
    const from = origin + start - RUN_UP
    const firstHeard = await audio.firstHeard(from)
    const rate = await audio.track.getSampleRate()
    const sinceTrackStart = firstHeard ? audio.timeOnGrid(firstHeard) - audio.start : 0
    const place = Math.round((audio.start - origin) * rate) + Math.round(sinceTrackStart * rate)
    const shift = Math.min(place / rate - start, duration)
    // Sound that ended long before would have ffmpeg count up to here.
    const placed = Math.max(shift, -2 * SEEK_RUN_UP)

    const to = origin + start + duration
    const lead = asAdts ? AAC_FRAME / rate : 0
    yield* decode(decoder, stretch, {
      input: ['-protocol_whitelist', 'pipe', '-f', asAdts ? 'aac' : 'matroska', '-i', 'pipe:0'],
      stdin: () =>
        asAdts ? afterFirstFrame(audio, from, to) : asMatroska(audio, from, to, placed - shift),
      placing: [COUNTED, `asetpts=PTS-STARTPTS+round(${(placed - lead).toFixed(9)}/TB)`],
    })
  }
}

/**
 * For the codecs and containers that the demuxer cannot hand over: ffmpeg reads the file itself.
 *
 * @param grid A time at which a packet starts, if the container rounds its times.
 */
export function decodingFile(
  content: Content,
  ordinal: number,
  grid: number | undefined,
  decoder: Decoder,
): Decoding {
  return (stretch) => {
    const { origin, start, duration } = stretch
    const from = origin + start
    const seek = start > SEEK_RUN_UP ? ['-ss', (from - SEEK_RUN_UP).toFixed(3)] : []
    const phase = `round(${grid?.toFixed(9)}/TB)`
    const exact = grid === undefined ? 'PTS' : `round((PTS-${phase})/S)*S+${phase}`
    const shift = `round(${origin.toFixed(9)}/TB)+round(${start.toFixed(9)}/TB)`
    const placing = [
      // It ends the reading where the sound has ended and the video goes on.
      `atrim=end=${(from + duration + RUN_UP).toFixed(3)}`,
      `asetpts=${exact}-(${shift})`,
    ]
    const before = ['-copyts', '-seek_timestamp', '1', '-noaccurate_seek', ...seek]
    return streamFrom(content, (input) =>
      decode(decoder, stretch, { input: [...before, ...input, '-map', `0:a:${ordinal}`], placing }),
    )
  }
}

/**
 * When sound changes its format, ffmpeg starts its filters anew, and they forget where they were.
 * So sound that may change is first made uniform, by an ffmpeg of its own.
 */
function decode(
  { programs, mayChange }: Decoder,
  stretch: Stretch,
  { input, stdin, placing }: Reading,
): AsyncIterable<Buffer> {
  const { mixing, filters, output, control } = stretch
  // It pads or trims to the very sample at the start. Later it mends only real gaps.
  const aligning = [...placing, 'aresample=min_comp=0.000001:min_hard_comp=0.04:first_pts=0']
  if (!mayChange) {
    return programs.stream(
      [...input, '-af', [...aligning, ...mixing, ...filters].join(','), ...output],
      { ...control, stdin },
    )
  }
  const uniform = (signal: AbortSignal): AsyncIterable<Buffer> =>
    programs.stream(
      [...input, '-af', mixing.join(','), '-c:a', 'pcm_f32le', '-f', 'nut', 'pipe:1'],
      { signal, stdin },
    )
  const piped = [
    '-copyts',
    '-protocol_whitelist',
    'pipe',
    '-probesize',
    '32',
    '-f',
    'nut',
    '-i',
    'pipe:0',
  ]
  const graph = [...aligning, ...mixing.slice(-1), ...filters].join(',')
  return programs.stream([...piped, '-af', graph, ...output], { ...control, stdin: uniform })
}

async function* afterFirstFrame(
  audio: AudioPackets,
  from: number,
  to: number,
): AsyncGenerator<Uint8Array> {
  for await (const { data } of audio.covering(-Infinity, -Infinity)) yield data
  for await (const { data } of audio.covering(from, to)) yield data
}

/** @param skipped Seconds of a gap after the first packet that are left out. */
async function* asMatroska(
  audio: AudioPackets,
  from: number,
  to: number,
  skipped: number,
): AsyncGenerator<Uint8Array> {
  const written: Uint8Array[] = []
  const target = new StreamTarget(
    new WritableStream({ write: ({ data }) => void written.push(data) }),
  )
  const muxer = new Output({ format: new MkvOutputFormat({ appendOnly: true }), target })
  const [codec, decoderConfig] = [
    await audio.track.getCodec(),
    await audio.track.getDecoderConfig(),
  ]
  if (!codec || !decoderConfig) throw new RangeError('The track has no frame that can be decoded')
  const source = new EncodedAudioPacketSource(codec)
  muxer.addAudioTrack(source)
  await muxer.start()

  let [base, latest]: [number | undefined, number] = [undefined, 0]
  for await (const packet of audio.covering(from, to)) {
    base ??= packet.timestamp
    latest = Math.max(latest, packet.timestamp - base - skipped)
    await source.add(packet.clone({ timestamp: latest }), { decoderConfig })
    yield* written.splice(0)
  }
  await muxer.finalize()
  yield* written
}
