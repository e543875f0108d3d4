import { availableParallelism } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { PlaybackError } from '../playback-error'
import { Slots } from '../slots'
import { outputOf } from './process'
import { TimeLimit } from './time-limit'

const MOST_OUTPUT = 128 * 2 ** 20

type Name = 'ffmpeg' | 'ffprobe'

export interface ProgramOptions {
  /** The path of ffmpeg, or false to do without. Default: `FFMPEG_PATH`, or else the one on `PATH`. */
  readonly ffmpeg?: string | false
  /** Likewise. Default: `FFPROBE_PATH`, or else the one beside ffmpeg. */
  readonly ffprobe?: string | false
  /** The seconds that one segment, picture or probe may take, and a prewarm may stall. Default: 120. */
  readonly timeout?: number
}

interface Run {
  readonly signal?: AbortSignal
  /** Called once the program is started, so that it loads meanwhile. */
  readonly stdin?: () => Promise<Uint8Array>
  /** True for work that has a queue of its own, and so takes no slot from those who are watching. */
  readonly isQueued?: boolean
  /** Seconds to add to the time limit. */
  readonly extraTime?: number
  /** Takes stdout as it comes. Each time that it returns true, the time limit starts anew. */
  readonly onOutput?: (text: string) => boolean
}

/** Runs ffmpeg and ffprobe: with no shell, for a limited time, and only while somebody waits. */
export class Programs {
  readonly #paths: Record<Name, string | false>
  readonly #timeout: number
  readonly #closing: AbortSignal
  readonly #slots = new Slots(2 * availableParallelism())
  readonly #found = new Map<Name, Promise<boolean>>()

  constructor(options: ProgramOptions, closing: AbortSignal) {
    const { FFMPEG_PATH, FFPROBE_PATH } = process.env
    const { ffmpeg = FFMPEG_PATH || 'ffmpeg', timeout = 120 } = options
    const { ffprobe = ffmpeg && (FFPROBE_PATH || ffprobeBeside(ffmpeg)) } = options
    this.#paths = { ffmpeg, ffprobe: ffprobe || false }
    this.#timeout = timeout
    this.#closing = closing
  }

  /** Whether it really starts. Asked once. */
  has(name: Name): Promise<boolean> {
    const found =
      this.#found.get(name) ??
      this.run(name, ['-version']).then(
        () => true,
        () => false,
      )
    this.#found.set(name, found)
    return found
  }

  /** Resolves with stdout. However it ends, the process is gone by then. */
  run(name: Name, args: readonly string[], run: Run = {}): Promise<Buffer> {
    const start = (): Promise<Buffer> => this.#collect(name, args, run)
    return run.isQueued ? start() : this.#slots.run(start, run.signal)
  }

  /** ffmpeg's stdout, at the reader's pace. The time limit is on each wait for more. */
  async *stream(args: readonly string[], signal: AbortSignal): AsyncGenerator<Buffer, void> {
    const limit = new TimeLimit('ffmpeg', this.#timeout)
    try {
      for await (const chunk of this.#outputOf('ffmpeg', args, limit, { signal })) {
        limit.stop()
        yield chunk
        limit.restart()
      }
    } finally {
      limit.stop()
    }
  }

  async #collect(name: Name, args: readonly string[], run: Run): Promise<Buffer> {
    const limit = new TimeLimit(name, this.#timeout + (run.extraTime ?? 0))
    const output: Buffer[] = []
    let length = 0
    try {
      for await (const chunk of this.#outputOf(name, args, limit, run)) {
        if (run.onOutput?.(chunk.toString())) limit.restart()
        if (run.onOutput) continue
        output.push(chunk)
        length += chunk.length
        if (length > MOST_OUTPUT) throw new PlaybackError('ffmpeg_failed', `${name} wrote too much`)
      }
    } finally {
      limit.stop()
    }
    return Buffer.concat(output)
  }

  #outputOf(
    name: Name,
    args: readonly string[],
    limit: TimeLimit,
    { signal, stdin }: Run,
  ): AsyncGenerator<Buffer, void> {
    const path = this.#paths[name]
    if (!path) throw new PlaybackError('ffmpeg_missing', `${name} is turned off`)
    const quiet = ['-v', 'error', ...(name === 'ffmpeg' ? ['-nostdin'] : [])]
    const signals = [...(signal ? [signal] : []), this.#closing, limit.signal]
    return outputOf(path, [...quiet, ...args], { name, signals, stdin })
  }
}

function ffprobeBeside(ffmpeg: string): string {
  const name = basename(ffmpeg)
  const sibling = name.replace(/ffmpeg/i, 'ffprobe')
  if (sibling === name) return 'ffprobe'
  return name === ffmpeg ? sibling : join(dirname(ffmpeg), sibling)
}
