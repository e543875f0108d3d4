import { type DraftCue, OPEN_END } from '../formats/reader'
import { LATEST_TIME } from '../values/checks'
import { writableTime } from '../values/clock'
import type { Cue } from '../values/track'
import type { Warnings } from '../values/warnings'

/** Long enough to read two full lines. */
const OPEN_CUE_SECONDS = 5

/** Puts cues in order, closes the open ones, and leaves out those that could never be shown. */
export function settleTimeline(drafts: readonly DraftCue[], warnings: Warnings): Cue[] {
  const isOrdered = drafts.every(
    ({ start }, at) => at === 0 || start >= (drafts[at - 1]?.start ?? 0),
  )
  const ordered = isOrdered ? drafts : drafts.toSorted((a, b) => a.start - b.start)
  const cues: Cue[] = []
  let next = 0
  for (const draft of ordered) {
    const { line, text, id, settings } = draft
    const start = writableTime(draft.start)
    let end = writableTime(draft.end)
    if (draft.end === OPEN_END) {
      while ((ordered[next]?.start ?? OPEN_END) <= draft.start && next < ordered.length) next++
      end = writableTime(ordered[next]?.start ?? start + OPEN_CUE_SECONDS)
      warnings.add('mended', line, 'A cue has no end, so one was chosen')
    }
    if (end > start && end <= LATEST_TIME) {
      if (draft.start < 0) warnings.add('mended', line, 'A cue starts before the video does')
      const cue = { start, end, text }
      cues.push(id || settings ? { ...cue, ...(id && { id }), ...(settings && { settings }) } : cue)
    } else if (text !== '') {
      warnings.add('skipped', line, 'The times of a cue leave no moment to show it')
    }
  }
  return cues
}
