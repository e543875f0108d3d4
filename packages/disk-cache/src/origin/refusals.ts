import { type Source, SourceError } from '@vs/range'

/** Who asks the origin. One asker's refusal need not hold for another. */
export interface Asker {
  readonly source: Source
  /** Sources with other credentials may then share the entry. */
  readonly hasCustomKey: boolean
}

const REFUSALS = ['not_found', 'unreadable', 'origin_denied', 'origin_blocked']

/** The origin says that the video is gone or forbidden, as opposed to failing to say anything. */
export function isWithdrawn(error: unknown): boolean {
  return SourceError.is(error) && REFUSALS.includes(error.code)
}

/** Under a custom key, what was refused may be another viewer's link, and not the video. */
export function mayNotApply(error: unknown, asked: Source, asker: Asker): boolean {
  return asker.hasCustomKey && asked !== asker.source && isWithdrawn(error)
}

/** A maintenance page with status 200 is an origin that is down, and not a new version. */
export function notTheVideo({ source }: Asker): SourceError {
  return new SourceError('origin_failed', `${source.id} answered with a page in place of the video`)
}
