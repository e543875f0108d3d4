import { EncodedPacketSink } from 'mediabunny'
import { reorderDelay } from '../muxing/reorder-delay'
import type { Library, ProbedFile } from '../probe/library'
import { canSeek, isDemuxed, mainVideo, seeksExactly } from '../probe/tracks'

/** In seconds. Where there is no index, decoding begins this much earlier, so that it meets a key frame. */
export const LONGEST_GROUP = 15

/** A stretch of a film, in seconds from its start. Without `end` it runs to the film's. */
export interface Clip {
  readonly start: number
  readonly end?: number
}

/** What has ffmpeg cut a clip: the arguments before its input, and those after. */
export interface Cutting {
  readonly input: readonly string[]
  readonly output: readonly string[]
}

/** Copied video can only begin with a key frame, so the clip begins at the last one up to `start`. */
export async function cuttingAtKeyFrame(
  library: Library,
  file: ProbedFile,
  { start, end }: Clip,
): Promise<Cutting> {
  const { startTime } = file.probe
  const upToEnd = (from: number): string[] =>
    end === undefined ? [] : ['-t', (end - from).toFixed(6)]
  const whole = { input: [], output: upToEnd(0) }
  if (start === 0) return whole
  if (!canSeek(file.probe))
    return { ...whole, output: ['-ss', start.toFixed(6), ...upToEnd(start)] }

  const from = await decodingStart(library, file, startTime + start)
  if (from === undefined) {
    return {
      input: ['-noaccurate_seek', '-ss', start.toFixed(6)],
      output: upToEnd(start),
    }
  }
  if (from <= startTime) return whole
  // Each container's seek lands somewhere else before `from`. What lies in between is dropped.
  return {
    input: ['-seek_timestamp', '1', '-ss', from.toFixed(6)],
    output: ['-copypriorss', '0', ...upToEnd(from - startTime)],
  }
}

/** An encoding begins on the very frame. */
export async function cuttingAtFrame(
  library: Library,
  file: ProbedFile,
  { start, end }: Clip,
): Promise<Cutting> {
  const { probe } = file
  const length = end === undefined ? [] : ['-t', (end - start).toFixed(6)]
  if (start === 0) return { input: [], output: length }
  const output = ['-copypriorss', '0', ...length]
  if (!canSeek(probe)) return { input: ['-itsoffset', (-start).toFixed(6)], output }

  const time = probe.startTime + start
  const key = seeksExactly(probe) ? time : await decodingStart(library, file, time)
  const from = Math.max(0, key ?? time - LONGEST_GROUP)
  // The offset puts all that comes before the frame below zero, where it is dropped.
  return {
    input: ['-seek_timestamp', '1', '-ss', from.toFixed(6), '-itsoffset', (from - time).toFixed(6)],
    output,
  }
}

/** When the key frame for `time` is decoded, on the file's clock. Undefined if only ffmpeg can tell. */
export async function decodingStart(
  library: Library,
  file: ProbedFile,
  time: number,
): Promise<number | undefined> {
  const video = mainVideo(file.probe)
  if (!video) return time
  if (!isDemuxed(file.probe)) return undefined
  return library.withParsed(file, async ({ input }) => {
    const track = (await input.getVideoTracks()).find(({ id }) => id === video.id)
    if (!track) return undefined
    const sink = new EncodedPacketSink(track)
    const key = await sink.getKeyPacket(time, { metadataOnly: true })
    return key ? key.timestamp - (await reorderDelay(sink)) : -Infinity
  })
}
