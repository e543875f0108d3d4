import type { Cue } from '@vs/subtitles'

/** What a container's own structure says, beyond what the demuxer tells. */
export interface Layout {
  /** The structure promises more bytes than the file has. */
  readonly truncated?: boolean
  /** Default: true. */
  readonly indexed?: boolean
  readonly encrypted?: boolean
  readonly moov?: 'start' | 'end'
  readonly dolbyVisionProfile?: number
  readonly subtitles?: readonly EmbeddedSubtitles[]
  /** For each video track, the key frames that the index lists, where listing them all is costly. */
  readonly indexedKeyTimes?: readonly (readonly number[])[]
  /** Read only when asked for, since they may lie all over the file. */
  chapters?(): Promise<ChapterMark[]>
}

/** A chapter as the file states it, on the file's own clock. */
export interface ChapterMark {
  readonly start: number
  readonly end?: number
  readonly title?: string
}

export interface EmbeddedSubtitles {
  readonly track: {
    readonly codec: string
    readonly language?: string
    readonly name?: string
    readonly default: boolean
    readonly forced: boolean
    /** Whether `between` can read it. */
    readonly text: boolean
  }
  /** The cues that show at some time from `from` up to `to`. */
  between(from: number, to: number): Promise<Cue[]>
}

/** A file with more is taken for damaged. */
export const MOST_TRACKS = 256
export const MOST_CHAPTERS = 4096

/** The profile in a Dolby Vision configuration record. */
export function dolbyVisionProfileOf(record: Buffer | undefined): number | undefined {
  return record?.[2] === undefined ? undefined : record[2] >> 1
}
