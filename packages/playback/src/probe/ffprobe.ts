import { languageTag } from '../containers/language'
import { withInput } from '../ffmpeg/loopback-input'
import type { Programs } from '../ffmpeg/programs'
import { PlaybackError } from '../playback-error'
import type { ByteReader } from '../reading/byte-reader'
import type { OpenFile } from '../reading/open-files'
import type { Chroma, Probe, Track } from './probe-types'

/** How the containers begin that the demuxer cannot read, as hex. */
const SIGNATURES: readonly (readonly [container: string, start: RegExp])[] = [
  ['avi', /^52494646.{8}415649/],
  ['flv', /^464c5601/],
  ['asf', /^3026b2758e66cf11/],
  ['mpeg', /^000001b[a3]/],
  ['rm', /^2e524d46/],
  ['aiff', /^464f524d.{8}414946/],
  ['ogv', /^4f676753(..)*807468656f7261/],
]

interface Report {
  readonly format?: {
    readonly format_name?: string
    readonly duration?: string
    readonly start_time?: string
    readonly tags?: Record<string, string>
  }
  readonly streams?: readonly Stream[]
}

interface Stream {
  readonly codec_type?: string
  readonly codec_name?: string
  readonly profile?: string
  readonly level?: number
  readonly pix_fmt?: string
  readonly width?: number
  readonly height?: number
  readonly sample_aspect_ratio?: string
  readonly avg_frame_rate?: string
  readonly channels?: number
  readonly sample_rate?: string
  readonly disposition?: Record<string, number>
  readonly tags?: Record<string, string>
}

export async function foreignContainerOf(reader: ByteReader): Promise<string | undefined> {
  const start = (await reader.read(0, 512)).toString('hex')
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0]
}

/** Adds what ffprobe finds to `known`. Without ffprobe nothing more is known. */
export async function probeWithFfprobe(
  known: Probe,
  file: OpenFile,
  programs: Programs,
): Promise<Probe> {
  if (known.size === 0) return { ...known, damage: 'unreadable' }
  if (!(await programs.has('ffprobe'))) return known
  let report: Report
  try {
    const json = await withInput(file.content, (input) =>
      programs.run('ffprobe', [...input, '-show_format', '-show_streams', '-of', 'json']),
    )
    report = JSON.parse(json.toString())
  } catch (error) {
    const isRefused = error instanceof PlaybackError && error.code === 'ffmpeg_failed'
    if (isRefused) return { ...known, damage: 'unreadable' }
    throw error
  }

  const { format = {}, streams = [] } = report
  const tags = Object.fromEntries(
    Object.entries(format.tags ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
  )
  const [name = 'unknown'] = format.format_name?.split(',') ?? []
  const isBrokenOwn = known.container === 'unknown' && DEMUXED_FORMATS.test(name)
  return {
    ...known,
    container: known.container === 'unknown' && !isBrokenOwn ? name : known.container,
    duration: Number(format.duration) || 0,
    startTime: Math.max(0, Number(format.start_time) || 0),
    tracks: streams
      .filter(({ disposition }) => !disposition?.attached_pic)
      .flatMap((stream, index) => trackOf(stream, index + 1) ?? []),
    tags: { title: tags.title, artist: tags.artist, album: tags.album },
  }
}

/** Where ffprobe takes for one of these what the demuxer did not, it must not be named so. */
const DEMUXED_FORMATS = /^(mov|matroska|mpegts|mp3|flac|ogg|wav|aac)$/

function trackOf(stream: Stream, id: number): Track | undefined {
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
  const [frames = 0, seconds = 0] = stream.avg_frame_rate?.split('/').map(Number) ?? []
  const [across = 0, down = 0] = stream.sample_aspect_ratio?.split(':').map(Number) ?? []
  return {
    type,
    ...any,
    profile,
    level: codec === 'h264' && level > 0 ? level / 10 : undefined,
    bitDepth: subsampling ? Number(depth) : undefined,
    chroma: subsampling ? ([...subsampling].join(':') as Chroma) : undefined,
    width: across && down ? Math.round((width * across) / down) : width,
    height,
    frameRate: Math.round((frames / seconds) * 100) / 100 || undefined,
  }
}
