import type { Content } from '@vs/range'
import { languageTag } from '../containers/language'
import { withInput } from '../ffmpeg/loopback-input'
import type { Programs } from '../ffmpeg/programs'
import { PlaybackError } from '../playback-error'
import type { ByteReader } from '../reading/byte-reader'
import type { Chroma, Probe, Track } from './probe-types'
import { canSeek } from './tracks'

/** How the containers begin that the demuxer cannot read, as hex. */
const SIGNATURES: readonly (readonly [container: string, start: RegExp])[] = [
  ['avi', /^52494646.{8}415649/],
  ['flv', /^464c5601/],
  ['asf', /^3026b2758e66cf11/],
  ['mpeg', /^000001ba/],
  ['mpegvideo', /^000001b3/],
  ['dv', /^1f0700[3b]f/],
  ['rm', /^2e524d46/],
  ['aiff', /^464f524d.{8}414946/],
  ['ogv', /^4f676753(..)*807468656f7261/],
]

export const HDR: Partial<Record<string, 'pq' | 'hlg'>> = { smpte2084: 'pq', 'arib-std-b67': 'hlg' }

export interface Report {
  readonly format?: {
    readonly format_name?: string
    readonly duration?: string
    readonly start_time?: string
    readonly tags?: Record<string, string>
  }
  readonly streams?: readonly Stream[]
}

export interface Stream {
  /** In a transport stream, its packet id. */
  readonly id?: string
  readonly codec_type?: string
  readonly codec_name?: string
  readonly profile?: string
  readonly level?: number
  readonly pix_fmt?: string
  readonly width?: number
  readonly height?: number
  readonly sample_aspect_ratio?: string
  readonly avg_frame_rate?: string
  readonly r_frame_rate?: string
  readonly start_time?: string
  readonly field_order?: string
  readonly color_space?: string
  readonly color_transfer?: string
  readonly color_primaries?: string
  readonly side_data_list?: readonly { readonly rotation?: number }[]
  readonly channels?: number
  readonly sample_rate?: string
  readonly disposition?: Record<string, number>
  readonly tags?: Record<string, string>
}

export async function foreignContainerOf(reader: ByteReader): Promise<string | undefined> {
  const start = (await reader.read(0, 512)).toString('hex')
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0]
}

/** Asks ffprobe about one version of a file, and at most once. */
export class Ffprobe {
  readonly #content: Content
  readonly #programs: Programs
  #report: Promise<Report | undefined> | undefined

  constructor(content: Content, programs: Programs) {
    this.#content = content
    this.#programs = programs
  }

  /** Undefined without ffprobe, and empty for a file that it refuses. */
  report(): Promise<Report | undefined> {
    this.#report ??= this.#ask()
    return this.#report
  }

  /** For a file that states no duration, as a recorded live stream does. It reads all of it. */
  async measureDuration(): Promise<number> {
    const copying = [
      '-map',
      '0:V:0?',
      '-map',
      '0:a:0?',
      '-c',
      'copy',
      '-f',
      'null',
      '-progress',
      'pipe:1',
      '-',
    ]
    const progress = await this.#run('ffmpeg', (input) => [
      '-fflags',
      '+genpts',
      ...input,
      ...copying,
    ])
    return Number([...(progress?.matchAll(/^out_time_us=(\d+)/gm) ?? [])].at(-1)?.[1] ?? 0) / 1e6
  }

  /** For a raw stream, whose frames have no times. It reads all of it. */
  async countFrames(): Promise<number> {
    const counting = [
      '-select_streams',
      'V:0',
      '-count_packets',
      '-show_entries',
      'stream=nb_read_packets',
      '-of',
      'csv=p=0',
    ]
    return (
      Number.parseInt((await this.#run('ffprobe', (input) => [...input, ...counting])) ?? '', 10) ||
      0
    )
  }

  async #ask(): Promise<Report | undefined> {
    if (this.#content.size === 0) return {}
    const json = await this.#run('ffprobe', (input) => [
      ...input,
      '-show_format',
      '-show_streams',
      '-of',
      'json',
    ])
    return json === undefined ? undefined : JSON.parse(json || '{}')
  }

  /** Undefined without the program, and empty when it fails. */
  async #run(
    name: 'ffmpeg' | 'ffprobe',
    build: (input: readonly string[]) => string[],
  ): Promise<string | undefined> {
    if (!(await this.#programs.has(name))) return undefined
    try {
      return `${await withInput(this.#content, (input) => this.#programs.run(name, build(input)))}`
    } catch (error) {
      if (error instanceof PlaybackError && error.code === 'ffmpeg_failed') return ''
      throw error
    }
  }
}

/** Adds what ffprobe finds to `known`. Without ffprobe nothing more is known. */
export async function withReport(known: Probe, ffprobe: Ffprobe): Promise<Probe> {
  const report = await ffprobe.report()
  if (!report) return known
  if (!report.format) return { ...known, damage: 'unreadable' }

  const { format, streams = [] } = report
  const tags = Object.fromEntries(
    Object.entries(format.tags ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
  )
  const [name = 'unknown'] = format.format_name?.split(',') ?? []
  const isBrokenOwn = known.container === 'unknown' && DEMUXED_FORMATS.test(name)
  return {
    ...known,
    container: known.container === 'unknown' && !isBrokenOwn ? name : known.container,
    duration: await durationOf(report, name, ffprobe),
    startTime: Math.max(0, Number(format.start_time) || 0),
    tracks: streams
      .filter(({ disposition }) => !disposition?.attached_pic)
      .flatMap((stream, index) => trackOf(stream, index + 1) ?? []),
    tags: { title: tags.title, artist: tags.artist, album: tags.album },
  }
}

async function durationOf(report: Report, container: string, ffprobe: Ffprobe): Promise<number> {
  const [video] = streamsOf(report, 'video')
  const isRaw = video && !canSeek({ container }) && container !== 'gif'
  if (isRaw)
    return (await ffprobe.countFrames()) / (meanRateOf(video) || rateOf(video.r_frame_rate) || 25)
  return Number(report.format?.duration) || ffprobe.measureDuration()
}

/** In the order in which ffmpeg counts those of a type. Cover art is none. */
export function streamsOf(report: Report | undefined, type: Track['type']): Stream[] {
  return (report?.streams ?? []).filter(
    ({ codec_type, disposition }) => codec_type === type && !disposition?.attached_pic,
  )
}

/** Where ffprobe takes for one of these what the demuxer did not, it must not be named so. */
const DEMUXED_FORMATS = /^(mov|matroska|mpegts|mp3|flac|ogg|wav|aac)$/

export function trackOf(stream: Stream, id: number): Track | undefined {
  const { codec_type: type, codec_name: codec = 'unknown', profile, disposition, tags } = stream
  const any = {
    id,
    codec,
    language: languageTag(tags?.language),
    name: tags?.title,
    default: disposition?.default === 1,
  }
  if (type === 'subtitle') return { type, ...any, forced: disposition?.forced === 1, text: false }
  if (type === 'audio') {
    const sampleRate = Number(stream.sample_rate) || undefined
    return { type, ...any, profile, channels: stream.channels, sampleRate }
  }
  if (type !== 'video') return undefined

  const { width = 0, height = 0, level = 0 } = stream
  const [, subsampling, depth = 8] = /^yuvj?(420|422|444)p(\d+)?/.exec(stream.pix_fmt ?? '') ?? []
  const [across = 0, down = 0] = stream.sample_aspect_ratio?.split(':').map(Number) ?? []
  const shown = [across && down ? Math.round((width * across) / down) : width, height]
  const isOnItsSide = stream.side_data_list?.some(
    ({ rotation = 0 }) => Math.abs(rotation) % 180 === 90,
  )
  const [shownWidth = 0, shownHeight = 0] = isOnItsSide ? shown.reverse() : shown
  return {
    type,
    ...any,
    profile,
    level: codec === 'h264' && level > 0 ? level / 10 : undefined,
    bitDepth: subsampling ? Number(depth) : undefined,
    chroma: subsampling ? ([...subsampling].join(':') as Chroma) : undefined,
    width: shownWidth,
    height: shownHeight,
    frameRate: Math.round(meanRateOf(stream) * 100) / 100 || undefined,
    interlaced: (codec === 'h264' && /^[tb]{2}$/.test(stream.field_order ?? '')) || undefined,
    hdr: HDR[stream.color_transfer ?? ''],
  }
}

/** Where frames have no durations, ffprobe takes each for one tick of the clock. No mean is above the finest rate. */
export function meanRateOf({ avg_frame_rate: mean, r_frame_rate: finest }: Stream): number {
  return Math.min(rateOf(mean), rateOf(finest) || Infinity)
}

/** Of a fraction such as `30000/1001`. Zero where it is not known. */
export function rateOf(fraction = ''): number {
  const [frames = 0, seconds = 0] = fraction.split('/').map(Number)
  return seconds ? frames / seconds : 0
}
