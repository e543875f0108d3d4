import type { Control } from '../ffmpeg/programs'

/**
 * One track as HLS. The playlist and the segments both come from `cuts`, so they cannot disagree.
 */
export interface Rendition {
  /** Where each segment starts and the last one ends, in the source's seconds. */
  readonly cuts: readonly number[]
  /** Subtitles have none. */
  header?(signal?: AbortSignal): Promise<Buffer>
  /** @param number From 0, and below the number of segments. */
  segment(number: number, signal?: AbortSignal): Promise<Buffer>
}

/** A rendition that ffmpeg has to make. */
export interface Encoding {
  readonly cuts: readonly number[]
  /** Differs whenever the bytes would. */
  readonly recipe: string
  header(control: Control): Promise<Buffer>
  /** These segments and all between them, from one ffmpeg. */
  segments(first: number, last: number, control: Control): AsyncIterable<Buffer>
}

/** Far below a frame, and far above the error of a time in floating point. */
export const SLACK = 1e-5

export function spanOf(cuts: readonly number[], number: number): [from: number, to: number] {
  return [cuts[number] ?? 0, cuts[number + 1] ?? 0]
}
