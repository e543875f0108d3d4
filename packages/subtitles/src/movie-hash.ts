import { demand } from './values/checks'

/** Anything with a size and a ranged read, such as the content that a VideoStream source opens. */
export interface RangedBytes {
  /** In bytes. `movieHash` refuses a video whose size is unknown. */
  readonly size?: number
  /** Both ends are inclusive. */
  read(range: { start: number; end: number }): AsyncIterable<Uint8Array> | Promise<Uint8Array>
}

const SAMPLE_SIZE = 64 * 1024

/**
 * The hash by which OpenSubtitles knows a video: its size plus the 64-bit words of its first and
 * last 64 KiB, as 16 hex digits. It reads only those two ranges.
 *
 * @example
 * await movieHash(await openAsBlob('Film.mkv'))
 */
export async function movieHash(video: Blob | RangedBytes): Promise<string> {
  const size = Number(video?.size)
  const isReadable =
    Number.isSafeInteger(size) && size >= 0 && ('read' in video || 'slice' in video)
  demand(isReadable, 'video', 'a Blob, or an object with a `size` and a ranged `read`')

  const length = Math.min(size, SAMPLE_SIZE)
  let sum = BigInt(size)
  for (const start of length > 0 ? [0, size - length] : []) {
    const words = new DataView(await sampleOf(video, start, length))
    for (let at = 0; at < SAMPLE_SIZE; at += 8) sum += words.getBigUint64(at, true)
  }
  return BigInt.asUintN(64, sum).toString(16).padStart(16, '0')
}

/** Padded with zeros, for a file that is shorter than a sample. */
async function sampleOf(
  video: Blob | RangedBytes,
  start: number,
  length: number,
): Promise<ArrayBuffer> {
  const read =
    'read' in video
      ? await video.read({ start, end: start + length - 1 })
      : new Uint8Array(await video.slice(start, start + length).arrayBuffer())
  const sample = new Uint8Array(SAMPLE_SIZE)
  let filled = 0
  for await (const chunk of ArrayBuffer.isView(read) ? [read] : read) {
    if (filled + chunk.length <= length) sample.set(chunk, filled)
    filled += chunk.length
  }
  if (filled !== length) throw new RangeError(`A read of ${length} bytes gave ${filled}`)
  return sample.buffer
}
