/** Why a method failed. Later releases may add codes. */
export type PlaybackErrorCode =
  | 'ffmpeg_missing'
  | 'ffmpeg_failed'
  | 'ffmpeg_timeout'
  /** The file has no video and no cover art, or no frame of it can be decoded. */
  | 'no_picture'
  /** The file has no text subtitles with that id. */
  | 'no_such_track'
  /** The source does not tell its size, so it cannot be read in ranges. */
  | 'size_unknown'
  /** The prewarmed file would not fit in `maxDisk`. */
  | 'over_budget'
  /** As much work as the server takes is running or waiting already. */
  | 'busy'

/** A failure of this package. One of the source itself stays a `SourceError`. */
export class PlaybackError extends Error {
  override readonly name = 'PlaybackError'
  /** Stable: safe to branch on. */
  readonly code: PlaybackErrorCode

  constructor(code: PlaybackErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}
