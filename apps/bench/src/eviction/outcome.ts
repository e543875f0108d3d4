import { bytesOf, type TracedRequest } from './trace'

export interface Answer extends TracedRequest {
  readonly originBytes: number
}

/** What one cache made of one trace. */
export interface Outcome {
  readonly answers: readonly Answer[]
  /** The most bytes held as a request began, which is what its hits could draw on. */
  readonly peakBeforeRequest: number
  /** The most bytes held as an answer ended, when a cache may have yet to evict. */
  readonly peakAfterAnswer: number
}

export function byteHitRatio(answers: readonly Answer[]): number {
  const fetched = answers.reduce((sum, { originBytes }) => sum + originBytes, 0)
  return 1 - fetched / bytesOf(answers.map(({ film }) => film))
}
