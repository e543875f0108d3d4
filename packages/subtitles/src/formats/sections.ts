import { isBlank } from '../input/lines'
import type { CueContent } from '../text/srt-markup'
import type { Warnings } from '../values/warnings'
import { type DraftCue, OPEN_END } from './reader'
import type { Timing } from './timing-line'

/** Lines of a file, and the number of the line above them. */
export interface Passage {
  readonly line: number
  readonly body: string[]
}

/** A timing line and all that follows it, up to the next. */
export interface Section<T extends Timing = Timing> extends Passage {
  readonly timing: T
  readonly isLast: boolean
}

/**
 * `above` holds the lines since the last timing line, which `previous` was read from. `below` gives
 * the next line.
 */
type TimingReader<T> = (
  line: string,
  above: readonly string[],
  previous: T | undefined,
  below: () => string,
) => T | undefined

const CUT_OFF_TIMING = /^\d+:[\d:,.]*(?: -{0,2})?$/

/**
 * Splits at timing lines, which unlike blank lines and numbers are seldom missing or misplaced.
 * Sections are read as they are asked for: keeping all of them alive is what costs most.
 */
export function splitAtTimings<T extends Timing>(
  text: string,
  readTiming: TimingReader<T>,
  warnings: Warnings,
): { preamble: Passage & { readonly isLast: boolean }; sections: Iterable<Section<T>> } {
  let offset = 0
  let number = 0

  function nextLine(): string {
    const lineFeed = text.indexOf('\n', offset)
    return text.slice(offset, lineFeed === -1 ? text.length : lineFeed)
  }

  /** Fills `body` up to the next timing line, and gives that. */
  function readOn(body: string[], previous?: T): T | undefined {
    while (offset <= text.length) {
      const line = nextLine()
      offset += line.length + 1
      number++
      const timing = readTiming(line, body, previous, nextLine)
      if (timing) return timing
      body.push(line)
    }
    return undefined
  }

  function* sectionsFrom(first: T | undefined): Generator<Section<T>> {
    for (let timing = first; timing; ) {
      const line = number
      const body: string[] = []
      const next = readOn(body, timing)
      if (!next) dropCutOffTiming({ line, body }, warnings)
      yield { line, body, timing, isLast: !next }
      timing = next
    }
  }

  const body: string[] = []
  const first = readOn(body)
  return { preamble: { line: 0, body, isLast: !first }, sections: sectionsFrom(first) }
}

/** Removes the start of a timing line with which a file breaks off. */
function dropCutOffTiming({ line, body }: Passage, warnings: Warnings): void {
  if (!CUT_OFF_TIMING.test(body.at(-1) ?? '')) return
  const blockStart = body.findLastIndex(isBlank) + 1
  if (blockStart === 0 || body.length - blockStart > 2) return
  warnings.add('skipped', line + body.length, 'The file breaks off in a timing line')
  body.length = blockStart
}

export function skipPassage({ line, body }: Passage, warnings: Warnings, message: string): void {
  const first = body.findIndex((text) => !isBlank(text))
  if (first !== -1) warnings.add('skipped', line + first + 1, message)
}

export function skipPreamble(preamble: Passage, warnings: Warnings): void {
  skipPassage(preamble, warnings, 'Text above the first cue has no time')
}

/** A section's lines, trimmed and without the blank ones. */
export function joinLines({ line, body }: Passage, warnings: Warnings): string {
  let text = ''
  let afterBlank = false
  for (const source of body) {
    const words = source.trim()
    if (words !== '' && afterBlank) warnBlankLineInCue(line, warnings)
    afterBlank = words === '' && text !== ''
    if (words !== '') text = text === '' ? words : `${text}\n${words}`
  }
  return text
}

export function warnBlankLineInCue(line: number, warnings: Warnings): void {
  warnings.add('mended', line, 'Text after a blank line was kept in the cue above it')
}

/** The cue of a section, if it can be placed in time. */
export function timedCue(
  { line, timing: { start, end } }: Section,
  { text, settings }: CueContent,
  warnings: Warnings,
): DraftCue | undefined {
  if (start !== undefined && (end !== undefined || text !== '')) {
    return { line, start, end: end ?? OPEN_END, text, settings }
  }
  warnings.add('skipped', line, 'The times of a cue cannot be read')
  return undefined
}
