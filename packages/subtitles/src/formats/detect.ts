import type { SubtitleFormat } from '../values/track'
import { readAss } from './ass'
import { refuseForeignText, unknownFormatError } from './foreign'
import { isMicroDvdLine, readMicroDvd } from './microdvd'
import type { Reader } from './reader'
import { readSami } from './sami'
import { readSrt } from './srt'
import { isSbvTiming, isSubViewerLine, readSbv, readSubViewer } from './subviewer'
import { readArrowTiming } from './timing-line'
import { readTtml } from './ttml/read-ttml'
import { isVttSignature, readVtt } from './vtt'

interface Format {
  readonly name: SubtitleFormat
  /** Whether a trimmed line belongs to this format and to none that is listed later. */
  readonly claims: (line: string) => boolean
  readonly read: Reader
  /** Whether it has a header, which makes a file without cues a valid empty track. */
  readonly mayBeEmpty?: boolean
}

const ASS_LINE = /^\[(?:script info|v4\+? styles|events)\]|^dialogue:[^,]*, ?\d+:\d/i
const TTML_ROOT = /^(?:<.*)?<(?:[\w.-]+:)?tt(?:[\s/>]|$)/s
const SAMI_TAG = /^(?:<.*)?<(?:sami[\s>]|sync\s)/is

const FORMATS: readonly Format[] = [
  { name: 'vtt', claims: isVttSignature, read: readVtt, mayBeEmpty: true },
  { name: 'ass', claims: matcher(ASS_LINE), read: readAss, mayBeEmpty: true },
  { name: 'ttml', claims: matcher(TTML_ROOT), read: readTtml, mayBeEmpty: true },
  { name: 'sami', claims: matcher(SAMI_TAG), read: readSami, mayBeEmpty: true },
  { name: 'microdvd', claims: isMicroDvdLine, read: readMicroDvd },
  { name: 'sbv', claims: isSbvTiming, read: readSbv },
  { name: 'subviewer', claims: isSubViewerLine, read: readSubViewer },
  { name: 'srt', claims: isSrtTiming, read: readSrt },
]

/** The first telling line decides, so neither a title above it nor a cue's words below it can. */
export function detectFormat(text: string): Format {
  refuseForeignText(text)
  for (const [line] of text.matchAll(/\S[^\n]*/g)) {
    const trimmed = line.trimEnd()
    const format = FORMATS.find(({ claims }) => claims(trimmed))
    if (format) return format
  }
  throw unknownFormatError(text)
}

function matcher(pattern: RegExp): (line: string) => boolean {
  return (line: string): boolean => pattern.test(line)
}

function isSrtTiming(line: string): boolean {
  return readArrowTiming(line, true)?.start !== undefined
}
