import type { Source } from '@vs/range'
import { digest } from '../digest'
import type { Control } from '../ffmpeg/programs'
import type { Need, Queue } from '../ffmpeg/queue'
import type { Store } from '../keeping/store'
import type { Picture } from '../picture'
import type { Library, ProbedFile } from '../probe/library'
import { SharedJobs } from '../shared-jobs'
import { type Frames, framesOf, sizeOf } from './frames'

/** Raise it when pictures are drawn in another way, so that those in the cache are made again. */
const DRAWING = 1

export interface Commission<Drawn> {
  readonly width: number
  readonly signal: AbortSignal | undefined
  /** It takes so long that other pictures go first. */
  readonly readsWholeFile?: boolean
  draw(frames: Frames): Promise<Drawn>
}

/** Draws pictures, a few at a time. */
export class Painter {
  readonly #library: Library
  readonly #queue: Queue
  readonly #jobs = new SharedJobs<Picture>()

  constructor(library: Library, queue: Queue) {
    this.#queue = queue
    this.#library = library
  }

  /** The source is opened only when its turn comes, so that a picture in the queue holds nothing. */
  draw<Drawn>(source: Source, commission: Commission<Drawn>): Promise<Drawn> {
    const { signal } = commission
    return this.#queue.run(needOf(commission), signal, (ticket) =>
      this.#library.use(source, (file) => this.#from(file, commission, { signal, ticket })),
    )
  }

  /**
   * Takes the picture from the store, or has it drawn once for all who wait, and keeps it.
   *
   * @param subject Tells it from the file's other pictures of this width.
   */
  once(
    file: ProbedFile,
    subject: string,
    store: Store,
    commission: Commission<Picture>,
  ): Promise<Picture> {
    const { width } = sizeOf(file.probe, commission.width)
    const name = `${file.id}/${subject}@${digest(file.key, width, DRAWING)}`
    return this.#jobs.join(name, commission.signal, async (signal) => {
      // Whoever asked first may leave before the others.
      const release = file.retain()
      try {
        const kept = await store.get(name)
        if (kept) return kept
        this.#queue.demandRoom(needOf(commission))
        const drawn = await this.#queue.run(needOf(commission), signal, (ticket) =>
          this.#from(file, commission, { signal, ticket }),
        )
        await file.demandUnchanged()
        await store.put(name, drawn)
        return drawn
      } finally {
        await release()
      }
    })
  }

  #from<Drawn>(
    file: ProbedFile,
    { draw, width }: Commission<Drawn>,
    control: Control,
  ): Promise<Drawn> {
    return draw(framesOf(file, this.#library.programs, width, control))
  }
}

function needOf({ readsWholeFile }: Commission<unknown>): Need {
  return readsWholeFile ? 'storyboard' : 'picture'
}
