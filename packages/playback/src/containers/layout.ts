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
  /** Sound or video is stored compressed, and the demuxer would drop it without a word. */
  readonly hasPackedMedia?: boolean
  /** For each video track, the part that is meant to be seen, unless that is all of it. */
  readonly crops?: readonly (Crop | undefined)[]
  readonly subtitles?: readonly EmbeddedSubtitles[]
  /** For each video track, the key frames that the index lists, where listing them all is costly. */
  readonly indexedKeys?: readonly (readonly KeyPlace[])[]
  /** Read only when asked for, since they may lie all over the file. */
  chapters?(): Promise<ChapterMark[]>
}

export interface KeyPlace {
  readonly time: number
  /** In bytes. */
  readonly position: number
}

/** In stored pixels. */
export interface Crop {
  readonly left: number
  readonly top: number
  readonly width: number
  readonly height: number
  readonly storedWidth: number
  readonly storedHeight: number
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
