import { setMaxListeners } from 'node:events'
import type { PathBelow, PathsBelow, Source, StreamRequest } from '@vs/core'
import { fileSource } from '@vs/drivers'
import type { QueueStatus } from './ffmpeg/queue'
import type { Services } from './http/asking'
import { pathBelow } from './http/below-file'
import type { RoutesOptions } from './http/route-options'
import { Router, type Routes } from './http/routes'
import { BOOLEAN, demand, demandOptions } from './option-rules'
import type { Picture } from './picture'
import type { PictureOptions, Sprite, SpriteOptions } from './pictures/picture-types'
import { drawPoster, POSTER_WIDTH } from './pictures/poster'
import { drawPreview, PREVIEW_WIDTH } from './pictures/preview'
import { drawSprite, TILE_WIDTH } from './pictures/sprite'
import { PlaybackError } from './playback-error'
import {
  checkOptions,
  PICTURE_RULES,
  type PlaybackOptions,
  SOURCE,
  SPRITE_RULES,
} from './playback-options'
import { type DeviceProfile, profileOf } from './predict/devices'
import type { NotPlayable, Prediction } from './predict/prediction-types'
import type { PrewarmStatus, PrewarmUsage } from './prewarm/prewarm-types'
import { readCoverArt } from './probe/cover-art'
import { embeddedVtt } from './probe/embedded-vtt'
import type { ProbedFile } from './probe/library'
import type { Probe } from './probe/probe-types'
import { mainVideo } from './probe/tracks'
import { assemble } from './services'
import type { EncoderName } from './transcode/transcode-options'

/** Any `Source`, or the path of a file that you trust. */
export type Media = Source | string
/** The name of a built-in profile or of one in `devices`, or a profile. */
export type Device = string | DeviceProfile

/**
 * Probes, predicts, repackages, transcodes and draws. Keep one: it remembers what it learns of each file.
 *
 * @example
 * const playback = new Playback()
 * app.use('/media', videoStatic('videos', { playback }))
 * const { state } = await playback.predict('film.mkv', 'safari')
 */
export class Playback implements PathsBelow {
  readonly #closing = new AbortController()
  readonly #services: Services

  /** With `transcode`, it starts a test encoding of about a second. Otherwise it starts nothing. */
  constructor(options: PlaybackOptions = {}) {
    setMaxListeners(0, this.#closing.signal)
    this.#services = assemble(checkOptions(options), this.#closing.signal)
  }

  /** Whether ffmpeg starts. Converting audio, pictures and prewarming need it. */
  hasFfmpeg(): Promise<boolean> {
    return this.#services.library.programs.has('ffmpeg')
  }

  /** The H.264 encoder that passed its test. Undefined without `transcode`, or if none did. */
  async encoder(): Promise<EncoderName | undefined> {
    return (await this.#services.transcoder?.encoder)?.name
  }

  /** How busy ffmpeg is, for an operator. */
  queueStatus(): QueueStatus {
    return this.#services.queue.status
  }

  /** What the file holds. A damaged file resolves too, with `damage` set. */
  probe(media: Media): Promise<Probe> {
    return this.#use(media, async ({ probe }) => structuredClone(probe))
  }

  /** Whether the file plays on the device, with the ffmpeg that is or is not here. */
  predict(media: Media, device: Device): Promise<Prediction> {
    return this.#use(media, ({ probe }) =>
      this.#services.planner.predict(probe, this.#profile(device)),
    )
  }

  /** The picture that is stored in the file, if any. It needs no ffmpeg. */
  coverArt(media: Media): Promise<Picture | undefined> {
    return this.#use(media, readCoverArt)
  }

  /** An embedded track whose `text` is true, as WebVTT for direct play. It needs no ffmpeg. */
  subtitles(media: Media, trackId: number): Promise<string> {
    return this.#use(media, async (file) => {
      const vtt = await embeddedVtt(this.#services.library, file, trackId)
      if (vtt !== undefined) return vtt
      throw new PlaybackError('no_such_track', `Track ${trackId} is not text subtitles`)
    })
  }

  /** A JPEG of a frame that is not black. For a file without video, its cover art as it is. */
  async poster(media: Media, options: PictureOptions = {}): Promise<Picture> {
    const { width = POSTER_WIDTH, signal } = demandOptions('poster()', options, PICTURE_RULES)
    const cover = await this.#use(media, async (file) =>
      mainVideo(file.probe) ? undefined : readCoverArt(file),
    )
    return (
      cover ?? this.#services.painter.draw(sourceOf(media), { width, signal, draw: drawPoster })
    )
  }

  /** Four seconds from across the video, as a looping WebP, or a GIF if ffmpeg lacks WebP. */
  async preview(media: Media, options: PictureOptions = {}): Promise<Picture> {
    const { width = PREVIEW_WIDTH, signal } = demandOptions('preview()', options, PICTURE_RULES)
    return this.#services.painter.draw(sourceOf(media), { width, signal, draw: drawPreview })
  }

  /** A JPEG of up to 100 tiles for a seek bar, with its WebVTT. It reads the whole file. */
  async sprite(media: Media, options: SpriteOptions = {}): Promise<Sprite> {
    const {
      width = TILE_WIDTH,
      url = 'sprite.jpg',
      signal,
    } = demandOptions('sprite()', options, SPRITE_RULES)
    return this.#services.painter.draw(sourceOf(media), {
      width,
      signal,
      readsWholeFile: true,
      draw: (frames) => drawSprite(frames, url),
    })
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
      const status = await this.#services.prewarmer.start(sourceOf(media), file, profile)
      if (!wait || status.state === 'not_playable') return status
      await this.#services.prewarmer.untilEnded(file, profile)
      return this.#services.prewarmer.status(file, profile)
    })
  }

  /** How far the prewarm for this device has come. It starts nothing. */
  prewarmStatus(media: Media, device: Device): Promise<PrewarmStatus> {
    return this.#use(media, (file) => this.#services.prewarmer.status(file, this.#profile(device)))
  }

  /** Stops the job, and deletes the prewarmed file. */
  cancelPrewarm(media: Media, device: Device): Promise<PrewarmStatus> {
    return this.#use(media, (file) => this.#services.prewarmer.cancel(file, this.#profile(device)))
  }

  /** The jobs and the use of the disk, for an operator. */
  prewarmUsage(): Promise<PrewarmUsage> {
    return this.#services.prewarmer.usage()
  }

  /**
   * The HTTP routes, for Express, Fastify, node:http or Fetch.
   *
   * @example
   * app.use(playback.routes({ source: (id) => fileSource(id, { root }) }).express)
   */
  routes<Request = StreamRequest>(options: RoutesOptions<Request>): Routes {
    return new Router(this.#services, options)
  }

  /** What a mount calls when it is given this as its `playback`. Apps have no need to. */
  pathBelow(path: string): PathBelow | undefined {
    return pathBelow(this.#services, path)
  }

  /** Cancels the prewarm jobs and kills every ffmpeg. None starts afterwards. */
  async close(): Promise<void> {
    const cancelled = this.#services.prewarmer.close()
    this.#closing.abort()
    await Promise.all([cancelled, this.#services.transcoder?.runs.stop()])
    await this.#services.stores.close()
  }

  async #use<Result>(media: Media, job: (file: ProbedFile) => Promise<Result>): Promise<Result> {
    return this.#services.library.use(sourceOf(media), job)
  }

  #profile(device: Device): DeviceProfile {
    return profileOf(device, this.#services.devices)
  }
}

function sourceOf(media: Media): Source {
  demand('The media', media, SOURCE)
  return typeof media === 'string' ? fileSource(media) : media
}
