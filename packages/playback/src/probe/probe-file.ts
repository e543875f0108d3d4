import type { Input, InputTrack } from 'mediabunny'
import { containerOf } from '../containers/demuxer'
import type { Layout } from '../containers/layout'
import type { ParsedFile } from '../containers/parsed-file'
import { readStreamTypes } from '../containers/transport-stream'
import type { Programs } from '../ffmpeg/programs'
import type { ByteReader } from '../reading/byte-reader'
import { isReadFailure, type OpenFile } from '../reading/open-files'
import { UNDEMUXED_STREAMS } from './codec-names'
import { coverIn, readTags } from './cover-art'
import { describeAudio, describeVideo } from './describe-track'
import { foreignContainerOf, probeWithFfprobe } from './ffprobe'
import type { Probe, Track } from './probe-types'

/** Damage is a finding, and only a failure of the source is thrown. */
export async function probeFile(
  file: OpenFile,
  parsed: ParsedFile,
  programs: Programs,
): Promise<Probe> {
  const { reader } = file
  const { input } = parsed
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
  try {
    const container = foreign ? undefined : await containerOf(input)
    if (container) {
      known = { ...known, container }
      const layout = await parsed.layoutAs(container)
      const { moov, encrypted, indexed = true, truncated } = layout
      known = { ...known, moov, indexed, encrypted: encrypted || undefined }
      if (truncated) known = { ...known, damage: 'truncated' }
      return encrypted ? known : await describe(known, input, layout, reader)
    }
  } catch (error) {
    if (isReadFailure(error)) throw error
    return { ...known, damage: known.damage ?? 'unreadable' }
  }
  return probeWithFfprobe({ ...known, container: foreign ?? 'unknown' }, file, programs)
}

async function describe(
  known: Probe,
  input: Input,
  layout: Layout,
  reader: ByteReader,
): Promise<Probe> {
  const demuxed = await input.getTracks()
  let tracks: Track[] = []
  for (const track of demuxed) {
    if (track.isVideoTrack()) tracks.push(await describeVideo(track, layout))
    if (track.isAudioTrack()) tracks.push(await describeAudio(track))
  }
  if (known.container === 'ts') tracks = await withUndemuxed(tracks, demuxed, reader)
  for (const { track } of layout.subtitles ?? []) {
    tracks.push({ type: 'subtitle', id: tracks.length + 1, ...track })
  }

  const startTime = Math.max(0, await input.getFirstTimestamp())
  // Writers disagree on whether a stated duration counts from zero or from the first frame.
  const stated = startTime < 1 ? await input.getDurationFromMetadata() : null
  const end = stated || (await input.computeDuration())
  const metadata = await readTags(input)
  const { title, artist, album, trackNumber } = metadata
  const cover = coverIn(metadata)
  const isEmpty = demuxed.length > 0 && end <= startTime
  return {
    ...known,
    duration: Math.max(0, Math.round((end - startTime) * 1000) / 1000),
    startTime,
    tracks,
    tags: { title, artist, album, trackNumber },
    coverArt: cover && { contentType: cover.contentType, size: cover.bytes.length },
    damage: known.damage ?? (isEmpty ? 'unreadable' : undefined),
  }
}

/** Without them, MPEG-2 video with AC-3 would pass for a file of sound alone. */
async function withUndemuxed(
  tracks: readonly Track[],
  demuxed: readonly InputTrack[],
  reader: ByteReader,
): Promise<Track[]> {
  const demuxedTypes = await Promise.all(demuxed.map((track) => track.getInternalCodecId()))
  const merged: Track[] = []
  let taken = 0
  let id = tracks.length
  for (const streamType of await readStreamTypes(reader)) {
    const [type, codec = ''] = UNDEMUXED_STREAMS.get(streamType) ?? []
    if (streamType === demuxedTypes[taken]) merged.push(...tracks.slice(taken, ++taken))
    if (type === 'audio') merged.push({ type, id: ++id, codec, default: true })
    if (type === 'video') merged.push({ type, id: ++id, codec, default: true, width: 0, height: 0 })
  }
  return [...merged, ...tracks.slice(taken)]
}
