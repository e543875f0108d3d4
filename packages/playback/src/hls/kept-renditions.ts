import { digest } from '../digest'
import type { Programs } from '../ffmpeg/programs'
import type { Queue } from '../ffmpeg/queue'
import type { Store } from '../keeping/store'
import { Memo } from '../memo'
import type { Library, ProbedFile } from '../probe/library'
import { SharedJobs } from '../shared-jobs'
import type { Runs } from '../transcode/runs'
import type { VideoEncoding } from '../transcode/video-encoding'
import { encodedVideo } from './encoded-video'
import type { Encoding, Rendition } from './rendition'

const REMEMBERED_HEADERS = 1024

/** A rendition's place: what it is made from, and where it is kept. */
export interface Keeping {
  readonly file: ProbedFile
  readonly store: Store
  /** As in its URL, with the version. */
  readonly path: string
}

/** Renditions that are encoded in runs, and kept. */
export class KeptRenditions {
  readonly #library: Library
  readonly #runs: Runs
  readonly #queue: Queue
  readonly #headers = new Memo<Buffer>(REMEMBERED_HEADERS)
  readonly #headerJobs = new SharedJobs<Buffer>()

  constructor(library: Library, runs: Runs, queue: Queue) {
    this.#library = library
    this.#runs = runs
    this.#queue = queue
  }

  async audio(keeping: Keeping, encoding: Encoding): Promise<Rendition> {
    const name = await this.#nameOf(keeping, encoding)
    const work = { ...keeping, ...encoding, name, contentType: 'audio/mp4', isLight: true }
    return {
      cuts: encoding.cuts,
      header: (signal) => encoding.header({ signal }),
      segment: (number, signal) => this.#runs.segment(work, number, signal),
    }
  }

  async video(
    keeping: Keeping,
    settings: VideoEncoding,
    cuts: readonly number[],
  ): Promise<Rendition> {
    const { file, store } = keeping
    const agreedOn = (header: Buffer): Promise<Buffer> =>
      this.#agreedOn(`${name}/init`, store, header)
    const encoding = encodedVideo(this.#library, file, settings, cuts, agreedOn)
    const name: string = await this.#nameOf(keeping, encoding)
    const work = { ...keeping, ...encoding, name, contentType: 'video/mp4', isLight: false }

    const makeHeader = async (signal: AbortSignal): Promise<Buffer> => {
      const release = file.retain()
      try {
        const known = await this.#known(`${name}/init`, store)
        if (known) return known
        // As for a viewer in mid-film, who needs it in order to step down.
        this.#queue.demandRoom('viewer')
        return await agreedOn(
          await this.#queue.run('viewer', signal, (ticket) => encoding.header({ ticket, signal })),
        )
      } finally {
        await release()
      }
    }
    return {
      cuts,
      header: (signal) => this.#headerJobs.join(name, signal, makeHeader),
      segment: (number, signal) => this.#runs.segment(work, number, signal),
    }
  }

  async #known(name: string, store: Store): Promise<Buffer | undefined> {
    return this.#headers.peek(name) ?? (await store.get(name))?.bytes
  }

  #agreedOn(name: string, store: Store, bytes: Buffer): Promise<Buffer> {
    return this.#headers.get(name, async () => {
      const kept = await store.get(name)
      if (!kept) await store.put(name, { bytes, contentType: 'video/mp4' })
      return kept?.bytes ?? bytes
    })
  }

  /** With ffmpeg's version, since another one may give other parameter sets. */
  async #nameOf({ file, path }: Keeping, { recipe }: Encoding): Promise<string> {
    return `${file.id}/${path}@${digest(file.key, recipe, await this.#library.programs.version('ffmpeg'))}`
  }
}

/** Without transcoding nothing is kept, and each segment has an ffmpeg of its own. */
export function segmentBySegment(
  { cuts, header, segments }: Encoding,
  programs: Programs,
): Rendition {
  const make = async (number: number, signal: AbortSignal | undefined): Promise<Buffer> => {
    for await (const segment of segments(number, number, { signal })) return segment
    throw new RangeError('There is no such segment')
  }
  return {
    cuts,
    header: (signal) => header({ signal }),
    segment: (number, signal) => programs.inTurn(() => make(number, signal), signal),
  }
}
