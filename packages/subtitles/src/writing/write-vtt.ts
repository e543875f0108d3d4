import { checkTrack } from '../values/checks'
import { writeClock } from '../values/clock'
import type { Cue, Track } from '../values/track'

const MAY_END_BLOCK = /^\n|\n\n|\n$|\r|-->/
/** Cues are joined in batches, so that the garbage collector need not keep their many pieces. */
const BATCH = 256

/** Writes a track as WebVTT. No text, id, setting or style can end its block or start another. */
export function writeVtt(track: Track): string {
  checkTrack(track)
  const { cues, headers = [], regions = [], styles = [] } = track
  const blocks = [
    block('WEBVTT', headers.join('\n')),
    ...regions.map((settings) => block('REGION', settings)),
    // CSS has escapes of its own.
    ...styles.map((css) => block('STYLE', css.replaceAll('-->', '--\\3e '))),
  ]
  for (let at = 0; at < cues.length; at += BATCH) {
    blocks.push(
      cues
        .slice(at, at + BATCH)
        .map(cueBlock)
        .join('\n\n'),
    )
  }
  return `${blocks.join('\n\n')}\n${cues.length === 0 ? '\n' : ''}`
}

function cueBlock({ start, end, text, id, settings }: Cue): string {
  const times = `${writeClock(start, '.')} --> ${writeClock(end, '.')}`
  const timingLine = settings ? `${times} ${oneLine(settings)}` : times
  return block(id ? `${oneLine(id)}\n${timingLine}` : timingLine, text)
}

function block(head: string, body: string): string {
  const lines = confine(body)
  return lines === '' ? head : `${head}\n${lines}`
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
