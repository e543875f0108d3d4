import type { InputTrack } from 'mediabunny'
import {
  readChangingAac,
  readProgrammes,
  type Stream,
  UNDEMUXED_STREAMS,
} from '../containers/transport-stream'
import type { ByteReader } from '../reading/byte-reader'
import { type Report, trackOf } from './ffprobe'
import type { Track } from './probe-types'

/** It may be sound, subtitles or data. Only its descriptors or its bytes tell. */
const PRIVATE = 0x06

/**
 * A transport stream's tracks in the order of its programme, with those that the demuxer passes over
 * in silence. Without them, MPEG-2 video with AC-3 would pass for a file of sound alone.
 *
 * @param tracks Those that describe `demuxed`, one for one.
 */
export async function withUndemuxed(
  tracks: readonly Track[],
  demuxed: readonly InputTrack[],
  reader: ByteReader,
  askFfprobe: () => Promise<Report | undefined>,
): Promise<Track[]> {
  const [{ streams = [] } = {}] = await readProgrammes(reader)
  const types = await Promise.all(demuxed.map((track) => track.getInternalCodecId()))
  const changing = tracks.some(({ codec }) => codec === 'aac')
    ? await readChangingAac(reader)
    : new Set()
  const hasSound = tracks.some(({ type }) => type === 'audio')

  const merged: Track[] = []
  let taken = 0
  for (const stream of streams) {
    const known = tracks[taken]
    if (known && stream.type === types[taken] && (stream.type !== PRIVATE || stream.isDolbyOrDts)) {
      merged.push(
        known.type === 'audio' && changing.has(stream.pid)
          ? { ...known, oddity: 'format_changes' }
          : known,
      )
      taken++
    } else if (stream.type === PRIVATE || UNDEMUXED_STREAMS.has(stream.type)) {
      const id = tracks.length + merged.length - taken + 1
      const report = await askFfprobe()
      const listed = report?.streams?.find((one) => Number(one.id) === stream.pid)
      const track = report ? listed && trackOf(listed, id) : guessTrack(stream, id, hasSound)
      if (track)
        merged.push(track.type === 'audio' ? { ...track, oddity: 'private_stream' } : track)
    }
  }
  return [...merged, ...tracks.slice(taken)]
}

/** Without ffprobe. A private stream is taken for sound only if there would be none otherwise. */
function guessTrack(
  { type: streamType }: Stream,
  id: number,
  hasSound: boolean,
): Track | undefined {
  const [type, codec] = UNDEMUXED_STREAMS.get(streamType) ?? [
    hasSound ? undefined : 'audio',
    'unknown',
  ]
  if (type === 'video') return { type, id, codec, default: true, width: 0, height: 0 }
  return type && { type, id, codec, default: true }
}
