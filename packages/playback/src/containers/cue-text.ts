import { type Cue, parse, SubtitleError } from '@vs/subtitles'

/** A container stores a cue's times apart from its text, which is still in its own format. */
export interface TimedText {
  readonly start: number
  readonly end: number
  readonly text: string
  readonly settings?: string
}

const ASS_EVENTS =
  '[Events]\nFormat: Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text'

export function srtCues(texts: readonly TimedText[]): Cue[] {
  return texts.flatMap((timed) =>
    parseAt(timed, `1\n00:00:00,000 --> 00:00:01,000\n${withoutBlankLines(timed.text)}\n`),
  )
}

export function vttCues(texts: readonly TimedText[]): Cue[] {
  return texts.flatMap((timed) => {
    const timing = `00:00.000 --> 00:01.000 ${timed.settings ?? ''}`
    return parseAt(timed, `WEBVTT\n\n${timing}\n${withoutBlankLines(timed.text)}\n`)
  })
}

/** A stored event is `ReadOrder,Layer,Style,…`: a line of the script without its times. */
export function assCues(texts: readonly TimedText[], header: string): Cue[] {
  const [styles = ''] = header.split(/^\[(?:Events|Fonts|Graphics)\]/im)
  const events = texts.map(({ start, end, text }) => {
    const [, layer, ...rest] = text.replace(/\r?\n/g, '\\N').split(',')
    return `Dialogue: ${Number(layer) || 0},${assClock(start)},${assClock(end)},${rest.join(',')}`
  })
  return cuesOf([styles.trim() || '[Script Info]', '', ASS_EVENTS, ...events, ''].join('\n'))
}

/** For text in which nothing is markup. */
export function plainCues(texts: readonly TimedText[]): Cue[] {
  return texts
    .filter(({ text }) => text.trim() !== '')
    .map(({ start, end, text }) => ({
      start,
      end,
      text: text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
    }))
}

/** One at a time, so that no cue's text can pass for the timing of another. */
function parseAt({ start, end }: TimedText, document: string): Cue[] {
  return cuesOf(document).map(({ text, settings }) => ({ start, end, text, settings }))
}

function cuesOf(document: string): Cue[] {
  try {
    return [...parse(document).cues]
  } catch (error) {
    // A stretch with nothing to show is no failure.
    if (error instanceof SubtitleError) return []
    throw error
  }
}

function withoutBlankLines(text: string): string {
  return text.trim().replace(/(\r?\n){2,}/g, '\n')
}

function assClock(seconds: number): string {
  const hundredths = Math.round(Math.max(0, seconds) * 100)
  const withinHour = new Date(hundredths * 10).toISOString().slice(14, 22)
  return `${Math.floor(hundredths / 360_000)}:${withinHour}`
}
