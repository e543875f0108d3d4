import { setMaxListeners } from 'node:events'
import { availableParallelism } from 'node:os'
import type { Source, StreamRequest } from '@vs/core'
import { fileSource } from '@vs/drivers'
import type { RoutesOptions } from './http/route-options'
import { Router, type Routes } from './http/routes'
import { BOOLEAN, demand, demandOptions } from './option-rules'
import type { Picture } from './picture'
import { type Frames, framesOf } from './pictures/frames'
import type { PictureOptions, Sprite, SpriteOptions } from './pictures/picture-types'
import { drawPoster } from './pictures/poster'
import { drawPreview } from './pictures/preview'
import { drawSprite } from './pictures/sprite'
import { PlaybackError } from './playback-error'
import {
  checkOptions,
  PICTURE_RULES,
  type PlaybackOptions,
  SOURCE,
  SPRITE_RULES,
} from './playback-options'
import { type DeviceProfile, devices, profileOf } from './predict/devices'
import { predictHere } from './predict/predict-here'
import type { NotPlayable, Prediction } from './predict/prediction-types'
import type { PrewarmStatus, PrewarmUsage } from './prewarm/prewarm-types'
import { Prewarmer } from './prewarm/prewarmer'
import { readCoverArt } from './probe/cover-art'
import { embeddedVtt } from './probe/embedded-vtt'
import { Library, type ProbedFile } from './probe/library'
import type { Probe } from './probe/probe-types'
import { mainVideo } from './probe/tracks'
import { Slots } from './slots'

/** Any `Source`, or the path of a file that you trust. */
export type Media = Source | string
/** The name of a built-in profile or of one in `devices`, or a profile. */
export type Device = string | DeviceProfile

/**
 * Probes, predicts, repackages and draws. Keep one: it remembers what it learns of each file.
 *
 * @example
 * const playback = new Playback()
 * const { state } = await playback.predict('film.mkv', 'safari')
 */
export class Playback {
  readonly #closing = new AbortController()
  readonly #drawing = new Slots(Math.ceil(availableParallelism() / 2))
  readonly #library: Library
  readonly #prewarmer: Prewarmer
  readonly #devices: Readonly<Record<string, DeviceProfile>>

  constructor(options: PlaybackOptions = {}) {
    const { devices: own = [], prewarm = {} } = checkOptions(options)
    setMaxListeners(0, this.#closing.signal)
    this.#devices = { ...devices, ...Object.fromEntries(own.map((one) => [one.name, one])) }
    this.#library = new Library(options, this.#closing.signal)
    this.#prewarmer = new Prewarmer(this.#library, prewarm)
  }

  /** Whether ffmpeg starts. Converting audio, pictures and prewarming need it. */
  hasFfmpeg(): Promise<boolean> {
    return this.#library.programs.has('ffmpeg')
  }

  /** What the file holds. A damaged file resolves too, with `damage` set. */
  probe(media: Media): Promise<Probe> {
    return this.#use(media, async ({ probe }) => structuredClone(probe))
  }

  /** Whether the file plays on the device, with the ffmpeg that is or is not here. */
  predict(media: Media, device: Device): Promise<Prediction> {
    return this.#use(media, ({ probe }) =>
      predictHere(probe, this.#profile(device), this.#library.programs),
    )
  }

  /** The picture that is stored in the file, if any. It needs no ffmpeg. */
  coverArt(media: Media): Promise<Picture | undefined> {
    return this.#use(media, readCoverArt)
  }

  /** An embedded track whose `text` is true, as WebVTT for direct play. It needs no ffmpeg. */
  subtitles(media: Media, trackId: number): Promise<string> {
    return this.#use(media, async (file) => {
      const vtt = await embeddedVtt(this.#library, file, trackId)
      if (vtt !== undefined) return vtt
      throw new PlaybackError('no_such_track', `Track ${trackId} is not text subtitles`)
    })
  }

  /** A JPEG of a frame that is not black. For a file without video, its cover art as it is. */
  async poster(media: Media, options: PictureOptions = {}): Promise<Picture> {
    const { width = 640, signal } = demandOptions('poster()', options, PICTURE_RULES)
    const cover = await this.#use(media, async (file) =>
      mainVideo(file.probe) ? undefined : readCoverArt(file),
    )
    return cover ?? this.#draw(media, width, signal, drawPoster)
  }

  /** Four seconds from across the video, as a looping WebP, or a GIF if ffmpeg lacks WebP. */
  async preview(media: Media, options: PictureOptions = {}): Promise<Picture> {
    const { width = 320, signal } = demandOptions('preview()', options, PICTURE_RULES)
    return this.#draw(media, width, signal, drawPreview)
  }

  /** A JPEG of up to 100 tiles for a seek bar, with its WebVTT. It reads the whole file. */
  async sprite(media: Media, options: SpriteOptions = {}): Promise<Sprite> {
    const { width = 160, url = 'sprite.jpg' } = demandOptions('sprite()', options, SPRITE_RULES)
    return this.#draw(media, width, options.signal, (frames) => drawSprite(frames, url))
  }

  /**
   * Queues a fast-start MP4 for the device, unless it is made or being made.
   *
   * @param options.wait True resolves only when the job has ended. Default: false.
   */
  prewarm(
    media: Media,
    device: Device,
    options: { readonly wait?: boolean } = {},
  ): Promise<PrewarmStatus | NotPlayable> {
    return this.#use(media, async (file) => {
      const { wait } = demandOptions('prewarm()', options, { wait: BOOLEAN })
      const profile = this.#profile(device)
      const status = await this.#prewarmer.start(sourceOf(media), file, profile)
      if (!wait || status.state === 'not_playable') return status
      await this.#prewarmer.untilEnded(file, profile)
      return this.#prewarmer.status(file, profile)
    })
  }

  /** How far the prewarm for this device has come. It starts nothing. */
  prewarmStatus(media: Media, device: Device): Promise<PrewarmStatus> {
    return this.#use(media, (file) => this.#prewarmer.status(file, this.#profile(device)))
  }

  /** Stops the job, and deletes the prewarmed file. */
  cancelPrewarm(media: Media, device: Device): Promise<PrewarmStatus> {
    return this.#use(media, (file) => this.#prewarmer.cancel(file, this.#profile(device)))
  }

  /** The jobs and the use of the disk, for an operator. */
  prewarmUsage(): Promise<PrewarmUsage> {
    return this.#prewarmer.usage()
  }

  /**
   * The HTTP routes, for Express, Fastify, node:http or Fetch.
   *
   * @example
   * app.use(playback.routes({ source: (id) => fileSource(id, { root }) }).express)
   */
  routes<Request = StreamRequest>(options: RoutesOptions<Request>): Routes {
    const services = { library: this.#library, prewarmer: this.#prewarmer, devices: this.#devices }
    return new Router(services, options)
  }

  /** Cancels the prewarm jobs and kills every ffmpeg. None starts afterwards. */
  async close(): Promise<void> {
    const cancelled = this.#prewarmer.close()
    this.#closing.abort()
    await cancelled
  }

  async #use<Result>(media: Media, job: (file: ProbedFile) => Promise<Result>): Promise<Result> {
    return this.#library.use(sourceOf(media), job)
  }

  #draw<Drawn>(
    media: Media,
    width: number,
    signal: AbortSignal | undefined,
    draw: (frames: Frames) => Promise<Drawn>,
  ): Promise<Drawn> {
    const job = async (file: ProbedFile): Promise<Drawn> =>
      draw(framesOf(file, this.#library.programs, { width, signal }))
    return this.#drawing.run(() => this.#use(media, job), signal)
  }

  #profile(device: Device): DeviceProfile {
    return profileOf(device, this.#devices)
  }
}

function sourceOf(media: Media): Source {
  demand('The media', media, SOURCE)
  return typeof media === 'string' ? fileSource(media) : media
}
