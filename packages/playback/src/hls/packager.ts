import type { Content } from '@vs/range'
import type { InputTrack } from 'mediabunny'
import type { EmbeddedSubtitles, Layout } from '../containers/layout'
import type { ParsedFile } from '../containers/parsed-file'
import type { Programs } from '../ffmpeg/programs'
import { Memo } from '../memo'
import type { Library, ProbedFile } from '../probe/library'
import type { AudioTrack, Probe, Track } from '../probe/probe-types'
import { isDemuxed, isH264InFlv, mainVideo, ordinalOf, seeksExactly } from '../probe/tracks'
import { canHandOver, type Decoding, decodingFile, decodingPackets } from './audio-decoding'
import { AudioPackets } from './audio-packets'
import { audioRates, type BitRates } from './bit-rates'
import { convertedAudio } from './converted-audio'
import { copiedAudio } from './copied-audio'
import { audioCuts, encodingCuts, evenCuts, SEGMENT_DURATION, subdivided } from './cut-points'
import { demuxedVideo } from './demuxed-video'
import { flvVideo } from './flv-video'
import type { Encoding, Rendition } from './rendition'
import type { StoredVideo } from './stored-video'
import { subtitleRendition } from './subtitle-rendition'
import { onWholeTimeline, SHORTEST_SOUND } from './timeline'
import { videoRendition } from './video-rendition'

/** The audio codecs that HLS can carry in fMP4. */
const COPIED_AUDIO = new Set(['aac', 'mp3', 'ac3', 'eac3', 'opus', 'flac'])
/** They round their times to milliseconds, and their usual codecs have frames of one length. */
const ROUNDING_CONTAINERS = ['mkv', 'webm', 'flv']

/** Where a film is cut: at its key frames, so that its video can be copied, or evenly, for an encoding. */
export type Cutting = 'keys' | 'even'

/** Each lasts as long as the library remembers the index that it is built on. */
const packagers = new WeakMap<ParsedFile, Partial<Record<Cutting, Packager>>>()

/** Takes one version of a file apart. It remembers the index, and never a segment. */
export class Packager {
  readonly #probe: Probe
  readonly #cutting: Cutting
  readonly #parsed: ParsedFile
  readonly #layout: Layout
  readonly #programs: Programs
  readonly #renditions = new Memo<Rendition>(Infinity)
  readonly #packets = new Memo<AudioPackets>(Infinity)
  readonly #rates = new Memo<BitRates>(Infinity)
  #video: Promise<StoredVideo | undefined> | undefined
  #cuts: Promise<number[]> | undefined

  static use<Result>(
    library: Library,
    file: ProbedFile,
    cutting: Cutting,
    job: (packager: Packager) => Promise<Result>,
  ): Promise<Result> {
    return library.withParsed(file, async (parsed) => {
      const layout = await parsed.layoutAs(file.probe.container)
      const known = packagers.get(parsed) ?? {}
      known[cutting] ??= new Packager(file.probe, cutting, parsed, layout, library.programs)
      packagers.set(parsed, known)
      return job(known[cutting])
    })
  }

  private constructor(
    probe: Probe,
    cutting: Cutting,
    parsed: ParsedFile,
    layout: Layout,
    programs: Programs,
  ) {
    this.#probe = probe
    this.#cutting = cutting
    this.#parsed = parsed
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
    const video = track.id === mainVideo(this.#probe)?.id ? await this.storedVideo() : undefined
    if (video) {
      return this.#renditions.get(`${track.id}`, async () =>
        videoRendition(video, await this.mainCuts()),
      )
    }
    const demuxed = await this.#demuxed(track)
    if (track.type !== 'audio' || !demuxed?.isAudioTrack() || !COPIED_AUDIO.has(track.codec))
      return undefined
    return this.#renditions.get(`${track.id}`, async () => {
      const audio = await AudioPackets.of(demuxed)
      const start = track.oddity === 'late_start' && track.codec === 'aac' ? -Infinity : audio.start
      return copiedAudio(
        audio,
        audioCuts(await this.mainCuts(), start, await demuxed.computeDuration()),
      )
    })
  }

  /** @param content Must stay open while the encoding is in use. */
  async converted(track: AudioTrack, surround: boolean, content: Content): Promise<Encoding> {
    const main = await this.mainCuts()
    const { startTime, duration } = this.#probe
    // Silence fills in where the track has no sound, so it covers the whole timeline.
    const end = Math.max(main.at(-1) ?? 0, startTime + duration)
    const cuts = subdivided(audioCuts(main, -Infinity, end))
    return convertedAudio(track, surround, await this.#decodingOf(track, content), cuts)
  }

  /** Of a track that is copied. */
  bitRates(track: Track): Promise<BitRates> {
    return this.#rates.get(`${track.id}`, async () => {
      const demuxed = await this.#demuxed(track)
      if (demuxed?.isAudioTrack()) return audioRates(demuxed)
      const video = await this.storedVideo()
      if (!video) throw new RangeError('The track cannot be copied')
      return video.bitRates(await this.mainCuts())
    })
  }

  /** Undefined unless the film is cut at its key frames, and these can be read. */
  storedVideo(): Promise<StoredVideo | undefined> {
    this.#video ??= this.#findVideo()
    return this.#video
  }

  /** The cuts of the video, or even ones without it. The first is the timeline's zero. */
  mainCuts(): Promise<number[]> {
    this.#cuts ??= this.#findCuts()
    return this.#cuts
  }

  async #findCuts(): Promise<number[]> {
    const { startTime, duration } = this.#probe
    const [video, stored] = [mainVideo(this.#probe), await this.storedVideo()]
    if (stored) {
      const sounds = isDemuxed(this.#probe) ? await this.#parsed.input.getAudioTracks() : []
      return onWholeTimeline(await stored.cuts(), this.#probe, sounds)
    }
    if (video && this.#cutting === 'even')
      return encodingCuts(startTime, startTime + Math.max(duration, SHORTEST_SOUND))
    return evenCuts(startTime, startTime + duration, SEGMENT_DURATION)
  }

  async #decodingOf(track: AudioTrack, content: Content): Promise<Decoding> {
    const probe = this.#probe
    const decoder = { programs: this.#programs, mayChange: !seeksExactly(probe) }
    const found = await this.#inputTrack(track)
    const isAdts = probe.container === 'ts' && track.codec === 'aac'
    // Packets are handed over in Matroska, which has room for only one format of AAC.
    if (found?.isAudioTrack() && track.oddity !== 'format_changes' && (await canHandOver(found))) {
      const packets = await this.#packets.get(`${track.id}`, () => AudioPackets.of(found))
      return decodingPackets(packets, decoder, isAdts && track.oddity === 'custom_layout')
    }
    const grid = ROUNDING_CONTAINERS.includes(probe.container)
      ? ((await found?.getFirstTimestamp()) ?? probe.startTime)
      : undefined
    return decodingFile(content, ordinalOf(probe, track), grid, decoder)
  }

  async #findVideo(): Promise<StoredVideo | undefined> {
    const probe = this.#probe
    const video = this.#cutting === 'keys' ? mainVideo(probe) : undefined
    if (!video) return undefined
    if (isH264InFlv(probe)) return flvVideo(this.#parsed.reader, video)
    const demuxed = await this.#demuxed(video)
    const index = this.#layout.indexedKeys?.[ordinalOf(probe, video)] ?? []
    return demuxed?.isVideoTrack() ? demuxedVideo(demuxed, index, probe.size) : undefined
  }

  /** Undefined if the demuxer does not know its codec. */
  async #demuxed(track: Track): Promise<InputTrack | undefined> {
    const found = await this.#inputTrack(track)
    return (await found?.getCodec()) ? found : undefined
  }

  async #inputTrack({ id }: Track): Promise<InputTrack | undefined> {
    return isDemuxed(this.#probe)
      ? (await this.#parsed.input.getTracks()).find((track) => track.id === id)
      : undefined
  }
}
