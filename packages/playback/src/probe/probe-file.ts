import type { Input } from 'mediabunny'
import { containerOf } from '../containers/demuxer'
import type { Layout } from '../containers/layout'
import type { ParsedFile } from '../containers/parsed-file'
import { PlaybackError } from '../playback-error'
import type { ByteReader } from '../reading/byte-reader'
import { isReadFailure } from '../reading/open-files'
import { coverIn, readTags } from './cover-art'
import { cropped, describeAudio, describeVideo } from './describe-track'
import { type Ffprobe, foreignContainerOf, streamsOf, withReport } from './ffprobe'
import type { Probe, Track } from './probe-types'
import { LEAST_LEAD, ordinalOf } from './tracks'
import { withUndemuxed } from './transport-tracks'

/** In seconds. Writers round an encoder's delay to a little below zero. */
const EARLIEST_START = -0.05
/** In seconds. An earlier start than this in an MP4 is a part that its edit list cuts off. */
const TRIMMED = -0.001
/** An ID3 tag, or a frame. */
const SOUND_START = /^(494433|ff[ef])/

/** Damage is a finding, and only a failure of the source is thrown. */
export async function probeFile(
  reader: ByteReader,
  parsed: ParsedFile,
  ffprobe: Ffprobe,
): Promise<Probe> {
  let known: Probe = {
    container: 'unknown',
    size: reader.size,
    duration: 0,
    startTime: 0,
    tracks: [],
    tags: {},
    indexed: false,
  }
  // Asked first, since the search for MP3 frames finds them in these containers too.
  const foreign = await foreignContainerOf(reader)
  let layout: Layout | undefined
  try {
    const found = foreign ? undefined : await containerOf(parsed.input)
    const container = (await isMistakenForSound(found, reader, ffprobe)) ? undefined : found
    if (container) {
      known = { ...known, container }
      layout = await parsed.layoutAs(container)
      const { moov, encrypted, indexed = true, truncated } = layout
      known = { ...known, moov, indexed, encrypted: encrypted || undefined }
      if (truncated) known = { ...known, damage: 'truncated' }
      if (encrypted) return known
      if (!layout.hasPackedMedia)
        return await describe(known, parsed.input, layout, reader, ffprobe)
    }
  } catch (error) {
    if (isReadFailure(error) || error instanceof PlaybackError) throw error
    return { ...known, damage: known.damage ?? 'unreadable' }
  }
  if (!layout) return withReport({ ...known, container: foreign ?? 'unknown' }, ffprobe)

  const reported = await withReport({ ...known, opaque: true }, ffprobe)
  return {
    ...reported,
    tracks: withSubtitles(
      reported.tracks.filter(({ type }) => type !== 'subtitle'),
      layout,
    ),
  }
}

/** Bare sound is known by a search for its frames, and a picture's bytes may look like some. */
async function isMistakenForSound(
  container: string | undefined,
  reader: ByteReader,
  ffprobe: Ffprobe,
): Promise<boolean> {
  if (container !== 'mp3' && container !== 'aac') return false
  if (SOUND_START.test((await reader.read(0, 3)).toString('hex'))) return false
  return streamsOf(await ffprobe.report(), 'video').length > 0
}

/** The demuxer lists a track whose codec it has no name for, such as XviD in Matroska's AVI mode. */
async function withCodecNames(tracks: readonly Track[], ffprobe: Ffprobe): Promise<Track[]> {
  const report = tracks.some(({ codec }) => codec === 'unknown')
    ? await ffprobe.report()
    : undefined
  return tracks.map((track) => {
    const { codec_name: codec = 'unknown' } =
      streamsOf(report, track.type)[ordinalOf({ tracks }, track)] ?? {}
    return track.codec === 'unknown' ? { ...track, codec } : track
  })
}

async function describe(
  known: Probe,
  input: Input,
  layout: Layout,
  reader: ByteReader,
  ffprobe: Ffprobe,
): Promise<Probe> {
  const demuxed = await input.getTracks()
  const firstTime = await input.getFirstTimestamp()
  const startTime = Math.max(0, firstTime)
  // Writers disagree on whether a stated duration counts from zero or from the first frame.
  const stated = startTime < 1 ? await input.getDurationFromMetadata() : null
  const end = stated || (await input.computeDuration())
  const extent = {
    size: known.size,
    startTime,
    duration: Math.max(0, Math.round((end - startTime) * 1000) / 1000),
  }

  const videos = await input.getVideoTracks()
  const videoStart = await videos[0]?.getFirstTimestamp()
  let tracks: Track[] = []
  for (const track of demuxed) {
    if (track.isAudioTrack()) tracks.push(await describeAudio(track, extent, videoStart))
    if (!track.isVideoTrack()) continue
    tracks.push(
      cropped(await describeVideo(track, layout, extent), layout.crops?.[videos.indexOf(track)]),
    )
  }
  if (known.container === 'ts')
    tracks = await withUndemuxed(tracks, demuxed, reader, () => ffprobe.report())
  // The demuxer's times are only those of the tracks that it knows.
  const isVideoUndemuxed = videos.length === 0 && tracks.some(({ type }) => type === 'video')
  const { startTime: start, duration } =
    isVideoUndemuxed || demuxed.length === 0
      ? await withReport({ ...known, ...extent }, ffprobe)
      : extent

  const metadata = await readTags(input)
  const { title, artist, album, trackNumber } = metadata
  const cover = coverIn(metadata)
  const isEmpty = demuxed.length > 0 && end <= startTime
  const lead = (videoStart ?? startTime) - startTime
  const isOffStart = lead > LEAST_LEAD || (lead < TRIMMED && known.moov !== undefined)
  const isMatroska = known.container === 'mkv' || known.container === 'webm'
  return {
    ...known,
    duration,
    startTime: start,
    videoStart: isOffStart ? videoStart : undefined,
    tracks: withSubtitles(await withCodecNames(tracks, ffprobe), layout),
    tags: { title, artist, album, trackNumber },
    coverArt: cover && { contentType: cover.contentType, size: cover.bytes.length },
    negativeTimes: (isMatroska && firstTime < EARLIEST_START) || undefined,
    damage: known.damage ?? (isEmpty ? 'unreadable' : undefined),
  }
}

function withSubtitles(tracks: readonly Track[], { subtitles = [] }: Layout): Track[] {
  const texts = subtitles.map(
    ({ track }, n): Track => ({ type: 'subtitle', id: tracks.length + n + 1, ...track }),
  )
  return [...tracks, ...texts]
}
