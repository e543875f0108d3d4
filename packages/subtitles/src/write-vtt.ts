import { checkTrack } from './checks'
import { writeClock } from './clock'
import type { Cue, Track } from './track'

const MAY_END_BLOCK = /^\n|\n\n|\n$|\r|-->/

/** Writes a track as WebVTT. No text, id, setting or style can end its block or start another. */
export function writeVtt(track: Track): string {
  checkTrack(track)
  const { cues, headers = [], regions = [], styles = [] } = track
  const blocks = [
    block('WEBVTT', headers.join('\n')),
    ...regions.map((settings) => block('REGION', settings)),
    // CSS has escapes of its own.
    ...styles.map((css) => block('STYLE', css.replaceAll('-->', '--\\3e '))),
    ...cues.map(cueBlock),
  ]
  return `${blocks.join('\n\n')}\n${cues.length === 0 ? '\n' : ''}`
}

function cueBlock({ start, end, text, id, settings }: Cue): string {
  const times = `${writeClock(start, '.')} --> ${writeClock(end, '.')}`
  const timingLine = settings ? `${times} ${oneLine(settings)}` : times
  return block(id ? `${oneLine(id)}\n${timingLine}` : timingLine, text)
}

function block(head: string, body: string): string {
  const lines = confine(body)
  // Joining gives one flat string. Adding would keep a tree of pieces alive for every cue.
  return lines === '' ? head : [head, lines].join('\n')
}

function oneLine(text: string): string {
  return confine(text).replaceAll('\n', ' ')
}

/** An empty line ends a block, and so does an arrow. */
function confine(text: string): string {
  if (!MAY_END_BLOCK.test(text)) return text
  const lines = text.split(/[\r\n]+/).filter((line) => line !== '')
  return lines.join('\n').replaceAll('-->', '--&gt;')
}
