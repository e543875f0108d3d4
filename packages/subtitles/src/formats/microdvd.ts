import { isBlank } from '../input/lines'
import { CONTROL_CODE, emphasisOfControlCode } from '../text/control-codes'
import { applyHtmlTag, HTML_TAG } from '../text/html-tags'
import { TOP } from '../text/placement'
import type { CueContent } from '../text/srt-markup'
import { type Emphasis, ITALIC, StyledText } from '../text/styled-text'
import { type Draft, type DraftCue, OPEN_END, type ReadContext } from './reader'

const FRAMES = /^\s*\{(-?\d{1,9})\} ?\{(-?\d{1,9})?\}/
const STATED_FPS = /^\s*\{[01]\} ?\{[01]?\}\s*(\d{1,3}(?:[.,]\d+)?)(?: ?fps)?\s*$/i
const DEFAULTS = /^\s*\{DEFAULT\}(?:\{\})?/i
const MARKUP = new RegExp(`(${CONTROL_CODE}|${HTML_TAG})`, 'i')
const FILM_FPS = 23.976

export function isMicroDvdLine(line: string): boolean {
  return FRAMES.test(line)
}

export function readMicroDvd(text: string, context: ReadContext): Draft {
  const lines = text.split('\n')
  const firstCue = lines.findIndex(isMicroDvdLine)
  const statedFps = STATED_FPS.exec(lines[firstCue] ?? '')?.[1]
  const fps = context.fps ?? (Number(statedFps?.replace(',', '.')) || assumeFps(context))
  const defaults = lines.find((line) => DEFAULTS.test(line))?.split(MARKUP) ?? []
  const emphasis = defaults.reduce((all, code) => all | emphasisOfControlCode(code), 0)

  const cues: DraftCue[] = []
  for (const [at, source] of lines.entries()) {
    if (isBlank(source) || DEFAULTS.test(source) || (at === firstCue && statedFps)) continue
    const [frames, start, end] = FRAMES.exec(source) ?? []
    if (frames === undefined) {
      context.warnings.add('skipped', at + 1, 'A line has no frame numbers')
      continue
    }
    const content = contentOf(source.slice(frames.length), emphasis)
    const times = { start: Number(start) / fps, end: Number(end) / fps || OPEN_END }
    if (content.text) cues.push({ line: at + 1, ...times, ...content })
  }
  return { cues }
}

function assumeFps({ warnings }: ReadContext): number {
  warnings.add('assumed_fps', 1, `The file states no frame rate, so ${FILM_FPS} is used. Set fps`)
  return FILM_FPS
}

/** A code in lower case lasts for its line, and one in upper case for the rest of the cue. */
function contentOf(source: string, defaults: Emphasis): CueContent {
  const styled = new StyledText()
  let ofCue = defaults
  for (const line of source.split('|')) {
    // A leading slash for italics comes from MPL2, and is common in files converted from it.
    let ofLine = line.startsWith('/') ? ITALIC : 0
    for (const [index, part] of line
      .slice(ofLine ? 1 : 0)
      .split(MARKUP)
      .entries()) {
      if (index % 2 === 0) styled.add(part, ofCue | ofLine)
      else if (part.startsWith('<')) ofCue = applyHtmlTag(part, ofCue, styled)
      else if (part.startsWith('{Y')) ofCue |= emphasisOfControlCode(part)
      else ofLine |= emphasisOfControlCode(part)
    }
    styled.breakLine()
  }
  return { text: styled.finish(), settings: source.includes('{P:0}') ? TOP : undefined }
}
