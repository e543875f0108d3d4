import type { Frame } from '../containers/flv'
import type { Programs } from '../ffmpeg/programs'
import { PlaybackError } from '../playback-error'
import { AS_FLV, encodedFrames } from './encoder-output'
import { type Encoder, encoderNamed } from './encoders'
import { pixelsOf, type Rung } from './ladder'
import type { EncoderName, TranscodeSettings } from './transcode-options'

const SOFTWARE: readonly EncoderName[] = ['libx264', 'libopenh264']
const TEST_RUNG: Rung = {
  name: 480,
  width: 848,
  height: 480,
  mean: 1200e3,
  peak: 2100e3,
  level: 30,
}
const TEST_FRAMES = 50
/** Grain makes it about as hard to encode as a film. */
const TEST_FILM = `testsrc2=s=${TEST_RUNG.width}x${TEST_RUNG.height}:r=25,noise=c0s=12:c0f=t,trim=end_frame=${TEST_FRAMES}`

/** An encoder that has passed a test encoding on this machine. */
export interface TestedEncoder extends Encoder {
  /** The four hex digits of its profile and constraints, as in `avc1.64001f`. */
  readonly profile: string
  readonly pixelsPerSecond: number
}

/** The wanted encoder, or else the best one in software that works. Undefined if none does. */
export async function chooseEncoder(
  programs: Programs,
  { encoder: wanted, onEvent }: TranscodeSettings,
): Promise<TestedEncoder | undefined> {
  if (!(await programs.has('ffmpeg'))) return undefined
  let chosen: TestedEncoder | undefined
  let failure: PlaybackError | undefined
  for (const name of new Set([wanted, ...SOFTWARE])) {
    chosen ??= await test(programs, encoderNamed(name)).catch((error: unknown) => {
      if (!(error instanceof PlaybackError)) throw error
      failure ??= error
      return undefined
    })
  }
  if (failure) {
    const outcome = chosen ? `${chosen.name} is used` : 'no video is encoded'
    const message = `${wanted} failed its test encoding, so ${outcome}. ${failure.message}`
    // Apart from this work, so that a listener which throws does not end transcoding.
    queueMicrotask(() =>
      onEvent({ type: 'encoder_fallback', from: wanted, to: chosen?.name, message }),
    )
  }
  return chosen
}

async function test(programs: Programs, encoder: Encoder): Promise<TestedEncoder> {
  const flv = programs.stream([
    ...[
      ...encoder.setUp,
      '-filter_complex',
      [TEST_FILM, 'format=yuv420p', ...encoder.upload].join(','),
    ],
    ...[...encoder.output(TEST_RUNG), '-force_key_frames', '1', ...AS_FLV],
  ])
  let startedAt: number | undefined
  async function* timed(): AsyncGenerator<Buffer> {
    // From the file's header on, which leaves out the time that ffmpeg takes to load.
    for await (const chunk of flv) {
      startedAt ??= performance.now()
      yield chunk
    }
  }
  const frames: Frame[] = []
  for await (const frame of encodedFrames(timed())) frames.push(frame)
  const seconds = (performance.now() - (startedAt ?? 0)) / 1000

  const record = frames.find(({ time, isKey }) => isKey && Math.abs(time - 1) < 0.01)?.record
  if (frames.length !== TEST_FRAMES || !record?.length) {
    throw new PlaybackError(
      'ffmpeg_failed',
      'It lost frames, or made no key frame where it was told to',
    )
  }
  const pixelsPerSecond = (TEST_FRAMES * pixelsOf(TEST_RUNG)) / seconds
  return {
    ...encoder,
    profile: record.toString('hex', 1, 3),

    pixelsPerSecond,
  }
}
