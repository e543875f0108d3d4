import {
  ADTS,
  CustomSource,
  FLAC,
  Input,
  type InputFormat,
  MATROSKA,
  MP3,
  MP4,
  MPEG_TS,
  OGG,
  QTFF,
  WAVE,
  WEBM,
} from 'mediabunny'
import type { ByteReader } from '../reading/byte-reader'

// Not mediabunny's whole list: a playlist in it would have us open whatever a file names.
const CONTAINERS = new Map<InputFormat, string>([
  [MP4, 'mp4'],
  [QTFF, 'mov'],
  [MATROSKA, 'mkv'],
  [WEBM, 'webm'],
  [WAVE, 'wav'],
  [OGG, 'ogg'],
  [FLAC, 'flac'],
  [MPEG_TS, 'ts'],
  [MP3, 'mp3'],
  [ADTS, 'aac'],
])

/** The containers that can be taken apart without ffmpeg. */
export const DEMUXED_CONTAINERS: readonly string[] = [...CONTAINERS.values()]

export function openDemuxer(reader: ByteReader): Input {
  const source = new CustomSource({
    getSize: (): number => reader.size,
    read: async (start: number, end: number): Promise<Uint8Array | ReadableStream<Uint8Array>> =>
      unjoined(await reader.pieces(start, end - start)),
    maxCacheSize: 2 ** 20,
    // A read that nobody waits for any more is tried again by whoever needs it.
    handleUnhandledError: (): void => {},
  })
  return new Input({ source, formats: [...CONTAINERS.keys()] })
}

/** The demuxer copies what it is given, so joining the pieces first would copy a cluster twice. */
function unjoined(pieces: readonly Uint8Array[]): Uint8Array | ReadableStream<Uint8Array> {
  // Not Buffers, whose `slice` would share what the demuxer means to copy.
  const views = pieces.map(
    ({ buffer, byteOffset, length }) => new Uint8Array(buffer, byteOffset, length),
  )
  if (views.length <= 1) return views[0] ?? new Uint8Array()
  return new ReadableStream({
    start(stream: ReadableStreamDefaultController<Uint8Array>): void {
      for (const view of views) stream.enqueue(view)
      stream.close()
    },
  })
}

export async function containerOf(input: Input): Promise<string | undefined> {
  return (await input.canRead()) ? CONTAINERS.get(await input.getFormat()) : undefined
}
