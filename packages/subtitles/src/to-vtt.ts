import { PARSE_OPTIONS, type ParseOptions, parse } from './parsing/parse'
import { RETIME_OPTIONS, type RetimeOptions, retime } from './retime'
import { checkOptions } from './values/checks'
import type { SubtitleInput } from './values/track'
import { writeVtt } from './writing/write-vtt'

/** The options of both `parse` and `retime`. */
export interface ToVttOptions extends ParseOptions, RetimeOptions {}

/**
 * Converts a subtitle file to WebVTT. It is `parse`, `retime` and `writeVtt` in one call; use
 * those to see the warnings.
 *
 * @throws {SubtitleError} if the file cannot be converted.
 * @example
 * const vtt = toVtt(await readFile('Film.ru.srt'), { shift: -1.5 })
 */
export function toVtt(input: SubtitleInput, options: ToVttOptions = {}): string {
  checkOptions('toVtt()', options, [...PARSE_OPTIONS, ...RETIME_OPTIONS])
  const { shift, convertFps, ...reading } = options
  return writeVtt(retime(parse(input, reading), { shift, convertFps }))
}
