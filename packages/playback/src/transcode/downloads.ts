import type { Content } from '@vs/range'
import { streamFrom } from '../ffmpeg/loopback-input'
import type { Programs } from '../ffmpeg/programs'
import { PlaybackError } from '../playback-error'
import type { Repackaging } from '../predict/repackaging'
import type { ProbedFile } from '../probe/library'
import type { Cutting } from './clip'
import { MP4, trackArguments, WITH_TIMES } from './mp4-arguments'

/** Each holds an ffmpeg for as long as its viewer takes, which may be hours. */
const MOST_AT_ONCE = 32
/** A fragment is built in memory, so it also ends between key frames that are far apart. */
const FRAGMENTED = [
  ...['-movflags', '+frag_keyframe+delay_moov+default_base_moof'],
  ...['-frag_duration', '2000000', '-frag_size', `${8 * 2 ** 20}`, '-map_chapters', '-1'],
]

/** MP4s that are sent as they are made. */
export class Downloads {
  readonly #programs: Programs
  #open = 0

  constructor(programs: Programs) {
    this.#programs = programs
  }

  /** ffmpeg starts with the first read, so a HEAD request costs nothing. */
  open(file: ProbedFile, plan: Repackaging, cutting: Cutting): Content {
    if (this.#open >= MOST_AT_ONCE) {
      throw new PlaybackError('busy', `${MOST_AT_ONCE} downloads are being made already`)
    }
    this.#open++
    const tracks = [...trackArguments(file.probe, plan), ...withoutAdts(plan)]
    const release = file.retain()
    const closing = new AbortController()
    const mp4 = streamFrom(file.content, (input) => {
      const output = [...tracks, ...cutting.output, ...FRAGMENTED, ...MP4, 'pipe:1']
      return this.#programs.stream(
        [...cutting.input, ...WITH_TIMES, ...input, ...output],
        closing.signal,
      )
    })
    return {
      read: () => mp4,
      close: async (): Promise<void> => {
        if (closing.signal.aborted) return
        closing.abort()
        await mp4.return().catch(() => {})
        this.#open--
        await release()
      },
    }
  }
}

/** A transport stream's AAC has a header on each frame. ffmpeg strips it unasked only in a plain MP4. */
function withoutAdts({ audio }: Repackaging): string[] {
  return audio.flatMap(({ track, convert }, n) =>
    track.codec === 'aac' && !convert ? [`-bsf:a:${n}`, 'aac_adtstoasc'] : [],
  )
}
