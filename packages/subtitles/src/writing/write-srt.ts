import { decodeHTML } from 'entities/decode'
import { isAtTop } from '../text/placement'
import { disarmSrtText } from '../text/srt-markup'
import { emphasisOfTag, StyledText } from '../text/styled-text'
import { checkTrack } from '../values/checks'
import { writeClock } from '../values/clock'
import type { Cue, Track } from '../values/track'

/** As in a browser, a tag that is never closed runs to the end of the cue. */
const VTT_TAG = /<(\/?)([^\s.>]*)[^>]*>?/

/**
 * Writes a track as SRT, with italic, bold, underline and top placement. Ruby goes in brackets.
 * Other tags, ids, settings and cues without text have no place in SRT.
 */
export function writeSrt(track: Track): string {
  checkTrack(track)
  return track.cues
    .map((cue) => ({ ...cue, text: srtText(cue.text) }))
    .filter(({ text }) => text !== '')
    .map((cue, index) => `${index + 1}\n${cueBlock(cue)}\n\n`)
    .join('')
}

function cueBlock({ start, end, text, settings }: Cue): string {
  const placement = isAtTop(settings) ? '{\\an8}' : ''
  return `${writeClock(start, ',')} --> ${writeClock(end, ',')}\n${placement}${text}`
}

function srtText(vttText: string): string {
  const styled = new StyledText(disarmSrtText)
  const parts = vttText.split(VTT_TAG)
  let emphasis = 0
  let inRubyText = false
  for (let at = 0; at < parts.length; at += 3) {
    const [text = '', slash, name = ''] = parts.slice(at, at + 3)
    styled.add(decodeHTML(text), emphasis)
    emphasis = slash ? emphasis & ~emphasisOfTag(name) : emphasis | emphasisOfTag(name)

    const staysInRubyText: boolean =
      name === 'rt' ? !slash : inRubyText && name !== 'ruby' && slash !== undefined
    if (staysInRubyText !== inRubyText) styled.add(inRubyText ? ')' : '(', emphasis)
    inRubyText = staysInRubyText
  }
  return styled.finish()
}
