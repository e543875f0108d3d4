import type { Answer, Outcome } from './outcome'
import type { Film, TracedRequest } from './trace'

/** An ideal LRU cache of whole films, which spends none of its budget on bookkeeping. */
export function simulateLru(trace: readonly TracedRequest[], budget: number): Outcome {
  // A set keeps the order of insertion, so its first film is the least recently used.
  const held = new Set<Film>()
  const answers: Answer[] = []
  let heldBytes = 0
  let peak = 0
  for (const request of trace) {
    const { film } = request
    const originBytes = held.delete(film) ? 0 : film.size
    answers.push({ ...request, originBytes })
    if (film.size > budget) continue
    held.add(film)
    heldBytes += originBytes
    for (const oldest of held) {
      if (heldBytes <= budget) break
      held.delete(oldest)
      heldBytes -= oldest.size
    }
    peak = Math.max(peak, heldBytes)
  }
  return { answers, peakBeforeRequest: peak, peakAfterAnswer: peak }
}
