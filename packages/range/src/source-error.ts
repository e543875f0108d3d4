/**
 * Why a source failed. Minor releases may add codes.
 *
 * - `not_found`: there is nothing to serve under that name.
 * - `unreadable`: it exists, but this process may not read it.
 * - `changed`: the version that was opened can no longer be read.
 * - `misconfigured`: the source names something that cannot be right, such as a missing bucket.
 * - `origin_denied`: another server refused our credentials.
 * - `origin_blocked`: the URL or address is one that may not be contacted.
 * - `origin_timeout`, `origin_failed`: another server was too slow, or failed in any other way.
 */
export type SourceErrorCode =
  | 'not_found'
  | 'unreadable'
  | 'changed'
  | 'misconfigured'
  | 'origin_denied'
  | 'origin_blocked'
  | 'origin_timeout'
  | 'origin_failed'

/** A failure of a `Source` that has a meaning in HTTP. */
export class SourceError extends Error {
  override readonly name = 'SourceError'
  /** Stable: safe to branch on. */
  readonly code: SourceErrorCode

  /** @param message For the operator. Core never shows it to a viewer. */
  constructor(code: SourceErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }

  /** Unlike `instanceof`, this also knows errors from another copy of the package. */
  static is(error: unknown, code?: SourceErrorCode): error is SourceError {
    if (!(error instanceof Error) || error.name !== 'SourceError') return false
    return code === undefined || (error as SourceError).code === code
  }
}
