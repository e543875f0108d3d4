import type { Content } from '@vs/range'
import { streamFrom } from '../ffmpeg/loopback-input'
import type { Programs } from '../ffmpeg/programs'
import type { Queue, Ticket } from '../ffmpeg/queue'
import { PlaybackError } from '../playback-error'
import type { Repackaging } from '../predict/repackaging'
import type { ProbedFile } from '../probe/library'
import type { Cutting } from './clip'
import { MP4, type Mp4Recipe } from './mp4-recipe'

/** Each holds an ffmpeg for as long as its viewer takes, which may be hours. */
const MOST_AT_ONCE = 32
/** A download that has been left unread for so long gives its place in the queue to others. */
const RESTS_AFTER_MS = 500
/** A fragment is built in memory, so it also ends between key frames that are far apart. */
const FRAGMENTED = [
  ...['-movflags', '+frag_keyframe+delay_moov+default_base_moof'],
  ...['-frag_duration', '1000000', '-frag_size', `${8 * 2 ** 20}`, '-map_chapters', '-1'],
  // With its usual microseconds, ffmpeg leaves out the empty sample that ends a subtitle in a fragment.
  ...['-time_base:s', '1/1000'],
]

/** MP4s that are sent as they are made. */
export class Downloads {
  readonly #programs: Programs
  readonly #queue: Queue
  #open = 0

  constructor(programs: Programs, queue: Queue) {
    this.#programs = programs
    this.#queue = queue
  }

  /**
   * ffmpeg starts with the first read, so a HEAD request costs nothing.
   *
   * @param texts The WebVTT of the sidecars that the recipe names.
   */
  open(file: ProbedFile, recipe: Mp4Recipe, cutting: Cutting, texts: readonly Content[]): Content {
    if (this.#open >= MOST_AT_ONCE)
      throw new PlaybackError('busy', `${MOST_AT_ONCE} downloads are being made already`)
    if (recipe.plan.encode) this.#queue.demandRoom('download')
    this.#open++
    const ticket = recipe.plan.encode ? this.#queue.enter('download') : undefined
    const release = file.retain()
    const closing = new AbortController()

    const output = [
      ...recipe.tracks,
      ...recipe.subtitles,
      ...withoutAdts(recipe.plan),
      ...cutting.output,
      ...FRAGMENTED,
      ...MP4,
      'pipe:1',
    ]
    const write = (input: readonly string[]): AsyncIterable<Buffer> =>
      this.#inTurn([...cutting.input, ...recipe.input, ...input, ...output], ticket, closing.signal)
    const mp4 = streamFrom(file.content, write, texts)
    return {
      read: () => mp4,
      close: async (): Promise<void> => {
        if (closing.signal.aborted) return
        closing.abort()
        await mp4.return().catch(() => {})
        if (ticket) this.#queue.leave(ticket)
        this.#open--
        await release()
      },
    }
  }

  async *#inTurn(
    args: readonly string[],
    ticket: Ticket | undefined,
    signal: AbortSignal,
  ): AsyncGenerator<Buffer> {
    await ticket?.turn(signal)
    for await (const chunk of this.#programs.stream(args, { ticket, signal })) {
      const resting =
        ticket && setTimeout(() => this.#queue.requeue(ticket, 'none'), RESTS_AFTER_MS).unref()
      yield chunk
      clearTimeout(resting)
      if (ticket?.need === 'none') this.#queue.requeue(ticket, 'download')
    }
  }
}

/** A transport stream's AAC has a header on each frame. ffmpeg strips it unasked only in a plain MP4. */
function withoutAdts({ audio }: Repackaging): string[] {
  return audio.flatMap(({ track, convert }, n) =>
    track.codec === 'aac' && !convert ? [`-bsf:a:${n}`, 'aac_adtstoasc'] : [],
  )
}
