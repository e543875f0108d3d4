import type { Content } from '@vs/range'
import { BufferTarget, MkvOutputFormat, Output } from 'mediabunny'
import { withInput } from '../ffmpeg/loopback-input'
import type { Programs } from '../ffmpeg/programs'
import { addAudio } from '../muxing/init-segment'
import type { AudioPackets } from './audio-packets'

/** Seconds that a decoder is given to settle, before the sound that is wanted. */
const RUN_UP = 0.25
/** ffmpeg's own seeking is less exact than ours. */
const SEEK_RUN_UP = 2

interface Stretch {
  /** Where the timeline begins, in the source's seconds. */
  readonly origin: number
  /** In the timeline's seconds. */
  readonly start: number
  readonly duration: number
  /** They are given sound whose time 0 is `start`, exactly. */
  readonly filters: readonly string[]
  readonly output: readonly string[]
  readonly signal: AbortSignal | undefined
}

/** Has ffmpeg decode a stretch of one track, and resolves with its output. */
export type Decoding = (stretch: Stretch) => Promise<Buffer>

/** ffmpeg gets only the packets that it needs, so it has nothing to open, index or seek. */
export function decodingPackets(audio: AudioPackets, programs: Programs): Decoding {
  return async ({ origin, start, duration, filters, output, signal }) => {
    const from = origin + start - RUN_UP
    const firstHeard = await audio.firstHeard(from)
    const rate = await audio.track.getSampleRate()
    const sinceTrackStart = firstHeard ? audio.timeOnGrid(firstHeard) - audio.start : 0
    const place = Math.round((audio.start - origin) * rate) + Math.round(sinceTrackStart * rate)
    const shift = Math.min(Math.max(place / rate - start, -2 * duration), duration)

    const input = ['-protocol_whitelist', 'pipe', '-f', 'matroska', '-i', 'pipe:0']
    const graph = [`asetpts=PTS-STARTPTS+round(${shift.toFixed(9)}/TB)`, ...filters].join(',')
    const stdin = (): Promise<Uint8Array> => asMatroska(audio, from, origin + start + duration)
    return programs.run('ffmpeg', [...input, '-af', graph, ...output], { stdin, signal })
  }
}

async function asMatroska(audio: AudioPackets, from: number, to: number): Promise<Uint8Array> {
  const packets = await audio.covering(from, to)
  const base = packets[0]?.timestamp ?? 0
  const target = new BufferTarget()
  const muxer = new Output({ format: new MkvOutputFormat(), target })
  let latest = 0
  const rebased = packets.map((packet) => {
    latest = Math.max(latest, packet.timestamp - base)
    return packet.clone({ timestamp: latest })
  })
  await addAudio(muxer, audio.track, rebased)
  await muxer.finalize()
  return new Uint8Array(target.buffer ?? [])
}

/**
 * For the codecs that the demuxer cannot hand over, such as ALAC: ffmpeg reads the file itself.
 *
 * @param grid A time at which a packet starts, if the container rounds its times.
 */
export function decodingFile(
  content: Content,
  ordinal: number,
  grid: number | undefined,
  programs: Programs,
): Decoding {
  return ({ origin, start, duration, filters, output, signal }) => {
    const from = origin + start
    const seek = from > SEEK_RUN_UP ? ['-ss', (from - SEEK_RUN_UP).toFixed(3)] : []
    const phase = `round(${grid?.toFixed(9)}/TB)`
    const exact = grid === undefined ? 'PTS' : `round((PTS-${phase})/S)*S+${phase}`
    const shift = `round(${origin.toFixed(9)}/TB)+round(${start.toFixed(9)}/TB)`
    const graph = [
      // It ends the reading where the sound has ended and the video goes on.
      `atrim=end=${(from + duration + RUN_UP).toFixed(3)}`,
      `asetpts=${exact}-(${shift})`,
      ...filters,
    ].join(',')
    const before = ['-copyts', '-seek_timestamp', '1', '-noaccurate_seek', ...seek]
    return withInput(content, (input) =>
      programs.run(
        'ffmpeg',
        [...before, ...input, '-map', `0:a:${ordinal}`, '-af', graph, ...output],
        { signal },
      ),
    )
  }
}
