import type { Content } from '@vs/range'
import type { Input, InputTrack } from 'mediabunny'
import type { EmbeddedSubtitles, Layout } from '../containers/layout'
import type { ParsedFile } from '../containers/parsed-file'
import type { Programs } from '../ffmpeg/programs'
import { Memo } from '../memo'
import type { Library, ProbedFile } from '../probe/library'
import type { AudioTrack, Probe, Track } from '../probe/probe-types'
import { mainVideo, ordinalOf } from '../probe/tracks'
import { decodingFile, decodingPackets } from './audio-decoding'
import { AudioPackets } from './audio-packets'
import { convertedAudio } from './converted-audio'
import { copiedAudio } from './copied-audio'
import { audioCuts, evenCuts, SEGMENT_DURATION, subdivided, videoCuts } from './cut-points'
import type { Rendition } from './rendition'
import { subtitleRendition } from './subtitle-rendition'
import { videoRendition } from './video-rendition'

/** The audio codecs that HLS can carry in fMP4. */
const COPIED_AUDIO = new Set(['aac', 'mp3', 'ac3', 'eac3', 'opus', 'flac'])

/** Each lasts as long as the library remembers the index that it is built on. */
const packagers = new WeakMap<ParsedFile, Packager>()

/** Takes one version of a file apart. It remembers the index, and never a segment. */
export class Packager {
  readonly #probe: Probe
  readonly #input: Input
  readonly #layout: Layout
  readonly #programs: Programs
  readonly #renditions = new Memo<Rendition>(Infinity)
  #cuts: Promise<number[]> | undefined

  static use<Result>(
    library: Library,
    file: ProbedFile,
    job: (packager: Packager) => Promise<Result>,
  ): Promise<Result> {
    return library.withParsed(file, async (parsed) => {
      const layout = await parsed.layoutAs(file.probe.container)
      const packager =
        packagers.get(parsed) ?? new Packager(file.probe, parsed.input, layout, library.programs)
      packagers.set(parsed, packager)
      return job(packager)
    })
  }

  private constructor(probe: Probe, input: Input, layout: Layout, programs: Programs) {
    this.#probe = probe
    this.#input = input
    this.#layout = layout
    this.#programs = programs
  }

  /** Any subtitles, on the timeline of the video. */
  async subtitles(cues: Pick<EmbeddedSubtitles, 'between'>): Promise<Rendition> {
    const cuts = await this.mainCuts()
    return subtitleRendition(cues, cuts[0] ?? 0, cuts.at(-1) ?? 0)
  }

  /** The track as it is, or undefined if HLS cannot carry it so. */
  async copied(track: Track): Promise<Rendition | undefined> {
    if (track.type === 'subtitle') {
      const embedded = this.#layout.subtitles?.[ordinalOf(this.#probe, track)]
      return embedded && track.text ? this.subtitles(embedded) : undefined
    }
    const demuxed = await this.#demuxed(track)
    if (demuxed?.isVideoTrack() && track.id === mainVideo(this.#probe)?.id) {
      return this.#renditions.get(`${track.id}`, async () =>
        videoRendition(demuxed, await this.mainCuts()),
      )
    }
    if (!demuxed?.isAudioTrack() || !COPIED_AUDIO.has(track.codec)) return undefined
    return this.#renditions.get(`${track.id}`, async () => {
      const audio = await AudioPackets.of(demuxed)
      const main = await this.mainCuts()
      return copiedAudio(audio, audioCuts(main, audio.start, await demuxed.computeDuration()))
    })
  }

  /** @param content Must stay open while the rendition is in use. */
  async converted(track: AudioTrack, content: Content): Promise<Rendition> {
    const main = await this.mainCuts()
    const { container, startTime, duration } = this.#probe
    // Silence fills in where the track has no sound, so it covers the whole timeline.
    const end = Math.max(main.at(-1) ?? 0, startTime + duration)
    const cuts = subdivided(audioCuts(main, -Infinity, end))
    const demuxed = await this.#demuxed(track)
    if (demuxed?.isAudioTrack()) {
      return this.#renditions.get(`${track.id}-aac`, async () =>
        convertedAudio(
          track,
          decodingPackets(await AudioPackets.of(demuxed), this.#programs),
          cuts,
        ),
      )
    }
    const isExact = container === 'mp4' || container === 'mov'
    const start = await (await this.#inputTrack(track))?.getFirstTimestamp()
    const grid = isExact ? undefined : (start ?? startTime)
    const ordinal = ordinalOf(this.#probe, track)
    return convertedAudio(track, decodingFile(content, ordinal, grid, this.#programs), cuts)
  }

  /** The cuts of the video, or even ones without it. The first is the timeline's zero. */
  mainCuts(): Promise<number[]> {
    this.#cuts ??= this.#findCuts()
    return this.#cuts
  }

  async #findCuts(): Promise<number[]> {
    const video = mainVideo(this.#probe)
    const demuxed = video && (await this.#demuxed(video))
    if (video && demuxed?.isVideoTrack()) {
      return videoCuts(demuxed, this.#layout.indexedKeyTimes?.[ordinalOf(this.#probe, video)])
    }
    const { startTime, duration } = this.#probe
    return evenCuts(startTime, startTime + duration, SEGMENT_DURATION)
  }

  /** Undefined if the demuxer does not know its codec. */
  async #demuxed(track: Track): Promise<InputTrack | undefined> {
    const found = await this.#inputTrack(track)
    return (await found?.getCodec()) ? found : undefined
  }

  async #inputTrack({ id }: Track): Promise<InputTrack | undefined> {
    return (await this.#input.getTracks()).find((track) => track.id === id)
  }
}
