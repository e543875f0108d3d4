import { addAbortListener, once } from 'node:events'
import type { Entry } from '../entries/entry'
import { mayServeStale } from '../entries/lifetime'
import { openOrigin } from './open-origin'
import type { Opened } from './opened'
import { isWithdrawn } from './refusals'
import type { Visit } from './visit'

/** How long viewers wait for an origin's verdict when there is a stale copy to give them. */
const PATIENCE_MS = 3000
const PATIENCE_AFTER_FAILURE_MS = 200
const REST_AFTER_FAILURE_MS = 1000
const LONGEST_PROBE_MS = 60_000

/**
 * Asks the origin for its version, and no bytes. Gives the entry that is now current, if one can
 * be stored. Rejects when the origin has withdrawn the video, or fails and allows no stale copy.
 */
export async function revalidate(
  visit: Visit,
  entry: Entry,
  viewer: AbortSignal | undefined,
): Promise<Entry | undefined | 'unreachable'> {
  const name = `${visit.key} probe`
  const ask = (signal: AbortSignal): Promise<Opened> => probe(visit, entry, signal)
  if (!mayServeStale(entry, visit)) return (await visit.opens.join(name, visit, viewer, ask)).entry

  const { originFailedAt } = entry
  if (originFailedAt && Date.now() - originFailedAt < REST_AFTER_FAILURE_MS) return 'unreachable'

  // Patience runs from the start of the shared probe, so a silent origin is waited for only once.
  const waited = Date.now() - (visit.opens.startedAt(name) ?? Date.now())
  const patience = (originFailedAt ? PATIENCE_AFTER_FAILURE_MS : PATIENCE_MS) - waited
  if (patience <= 0) return 'unreachable'

  viewer?.throwIfAborted()
  const waiting = new AbortController()
  const timer = setTimeout(() => waiting.abort(), patience)
  const listener = viewer && addAbortListener(viewer, () => waiting.abort())
  const verdict = visit.opens.join(name, visit, waiting.signal, ask)
  visit.opens.linger(name, LONGEST_PROBE_MS)
  try {
    return await Promise.race([
      verdict.then((opened) => opened.entry),
      once(waiting.signal, 'abort').then(() => 'unreachable' as const),
    ])
  } catch (error) {
    if (isWithdrawn(error)) throw error
    return 'unreachable'
  } finally {
    clearTimeout(timer)
    listener?.[Symbol.dispose]()
  }
}

async function probe(visit: Visit, entry: Entry, signal: AbortSignal): Promise<Opened> {
  try {
    const opened = await openOrigin(visit, entry, { signal }, true)
    await opened.spare.release()
    return opened
  } catch (error) {
    entry.originFailedAt = Date.now()
    if (!isWithdrawn(error) && !signal.aborted && mayServeStale(entry, visit)) visit.report(error)
    throw error
  }
}
