/**
 * - `too_large`: the input, its XML elements or its cues are more than `maxBytes` allows.
 * - `too_deep`: XML is nested more than 100 elements deep.
 * - `picture_subtitles`: the subtitles are pictures, as in VobSub and PGS, and need OCR.
 * - `unsupported_format`: text subtitles in a format that is recognised but not read.
 * - `not_subtitles`: some other kind of file.
 * - `no_cues`: a known format, but nothing in it can be shown.
 *
 * Minor releases may add codes.
 */
export type SubtitleErrorCode =
  | 'too_large'
  | 'too_deep'
  | 'picture_subtitles'
  | 'unsupported_format'
  | 'not_subtitles'
  | 'no_cues'

/** A file that cannot be converted. The message says why, and never quotes the file. */
export class SubtitleError extends Error {
  override readonly name = 'SubtitleError'
  /** Why, for programs. The message may change. */
  readonly code: SubtitleErrorCode

  constructor(code: SubtitleErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}
