import { digest } from '../digest'
import type { Queue } from '../ffmpeg/queue'
import type { DeviceProfile } from '../predict/devices'
import { isTooLarge } from '../predict/repackaging'
import type { Library, ProbedFile } from '../probe/library'
import type { SubtitleTrack } from '../probe/probe-types'
import { mainVideo, ordinalOf } from '../probe/tracks'
import { chooseEncoder, type TestedEncoder } from './choose-encoder'
import { ladderFor, rungsBelowCopy } from './ladder'
import { Runs } from './runs'
import { framesPerSecond, sourceVideoOf } from './source-video'
import { speedOf } from './speed'
import type { TranscodeSettings } from './transcode-options'
import type { VideoEncoding } from './video-encoding'

/** Raise it when segments are encoded or cut in another way, so that no cache mixes the two. */
const RECIPE = 1

/** What a viewer asks of a video that is encoded. */
export interface PictureWishes {
  readonly device: DeviceProfile
  readonly maxHeight?: number
  readonly burn?: SubtitleTrack
}

/** Knows what this machine encodes, with which encoder and how fast. */
export class Transcoder {
  readonly runs: Runs
  /** Tested at once, so that no viewer's request is the cause of it. Undefined if none works. */
  readonly encoder: Promise<TestedEncoder | undefined>
  readonly #library: Library
  readonly #settings: TranscodeSettings

  constructor(library: Library, queue: Queue, settings: TranscodeSettings, closing: AbortSignal) {
    this.#library = library
    this.#settings = settings
    this.runs = new Runs(queue, 4 * settings.concurrency, closing)
    // It fails only when the `Playback` is closed meanwhile.
    this.encoder = chooseEncoder(library.programs, settings).catch(() => undefined)
  }

  /** For URLs. Nodes that differ in it make segments that do not fit together. */
  async recipe(): Promise<string> {
    return digest(RECIPE, (await this.encoder)?.name)
  }

  /**
   * Every rung that may be asked for, the lowest first. It is the same on every node.
   *
   * @param isBelowCopy Whether the video itself is the top rung.
   */
  async ladder(
    file: ProbedFile,
    isBelowCopy: boolean,
    burn?: SubtitleTrack,
  ): Promise<VideoEncoding[]> {
    const { probe } = file
    const { maxHeight, maxPixels } = this.#settings
    const [track, encoder] = [mainVideo(probe), await this.encoder]
    if (!track || !encoder || isTooLarge(track, this.#settings)) return []

    const source = sourceVideoOf(probe, track, await this.#library.report(file))
    const whole = ladderFor(track, framesPerSecond(source))
    const rungs = isBelowCopy
      ? rungsBelowCopy(whole, track, (8 * probe.size) / probe.duration)
      : whole
    const burning = burn && { track: burn, ordinal: ordinalOf(probe, burn) }
    return atLeastLowest(rungs, ({ name }) => name <= maxHeight).map((rung) => ({
      source,
      rung,
      encoder,
      burning,
      maxPixels,
    }))
  }

  /** Whether the viewer wants what a copy cannot give: burnt subtitles, or a smaller picture. */
  async rulesOutCopy(
    file: ProbedFile,
    { burn, maxHeight = Infinity }: PictureWishes,
  ): Promise<boolean> {
    const { height = 0 } = mainVideo(file.probe) ?? {}
    if (burn || height <= maxHeight) return burn !== undefined
    const [lowest] = await this.ladder(file, false)
    return lowest !== undefined && lowest.rung.height < height - 1
  }

  /** The rungs that the viewer wants and can decode, and always the lowest. */
  suiting(
    ladder: readonly VideoEncoding[],
    { device, maxHeight = Infinity }: PictureWishes,
  ): VideoEncoding[] {
    const maxLevel = device.video.h264?.maxLevel ?? Infinity
    return atLeastLowest(
      ladder,
      ({ rung }) => rung.height <= maxHeight && rung.level / 10 <= maxLevel,
    )
  }

  /** The rungs that this machine encodes faster than they play, and always the lowest. */
  keepingUp(ladder: readonly VideoEncoding[]): VideoEncoding[] {
    const { minSpeed } = this.#settings
    return atLeastLowest(
      ladder,
      ({ source, rung, encoder }) => speedOf(source, rung, encoder.pixelsPerSecond) >= minSpeed,
    )
  }

  /** The best rung for a file that is written whole, and so need not keep up with a player. */
  async best(file: ProbedFile, wishes: PictureWishes): Promise<VideoEncoding | undefined> {
    return this.suiting(await this.ladder(file, false, wishes.burn), wishes).at(-1)
  }
}

function atLeastLowest<Step>(ladder: readonly Step[], passes: (step: Step) => boolean): Step[] {
  return ladder.filter((step, n) => n === 0 || passes(step))
}
