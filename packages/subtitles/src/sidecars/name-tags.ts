import { primaryLanguage } from '../values/language-tag'
import { languageOfCode, languageOfName } from './language-words'

/** What a sidecar's name says beside the name of its video. */
export interface NameTags {
  language: string | undefined
  forced: boolean
  sdh: boolean
  /** Words that mean none of the above, such as `commentary`. */
  readonly others: string[]
}

const FORCED = /^(?:forced|foreign)$/i
const SDH = /^(?:sdh|cc|hoh|hearing[-_]?impaired)$/i
const MEANINGLESS = /^(?:default|full|subs?|subtitles?|und|\d{1,2})$/i
const LONGEST_NAME = 3

/** Reads `pt-BR.forced`, `2_English` or `Chinese (Simplified) [SDH]`. */
export function readNameTags(text: string): NameTags {
  const tags: NameTags = { language: undefined, forced: false, sdh: false, others: [] }
  const words = text.split(/[\s.,()[\]]+/).flatMap(splitCompound)
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? ''
    // `hi` is Hindi, unless the name gives another language.
    const isHearingImpaired = /^hi$/i.test(word) && (tags.language ?? languageAt(words, at + 1))
    if (FORCED.test(word)) {
      tags.forced = true
    } else if (SDH.test(word) || isHearingImpaired) {
      tags.sdh = true
    } else if (!MEANINGLESS.test(word)) {
      const found = languageAt(words, at)
      if (found && primaryLanguage(tags.language ?? found.tag) === primaryLanguage(found.tag)) {
        // Of `Latin American.spa`, the more exact is kept.
        if (!tags.language?.includes('-')) tags.language = found.tag
        at += found.length - 1
      } else {
        tags.others.push(word)
      }
    }
  }
  return tags
}

/** Hyphens and underscores part words, except inside a tag such as `pt-BR`. */
function splitCompound(compound: string): string[] {
  const parts = compound.split(/[-_]/).filter(Boolean)
  if (SDH.test(compound)) return [compound]
  const words: string[] = []
  for (const part of parts) {
    const longer = `${words.at(-1)}-${part}`
    if (!SDH.test(part) && languageOfCode(longer)) words[words.length - 1] = longer
    else words.push(part)
  }
  return words
}

function languageAt(words: string[], at: number): { tag: string; length: number } | undefined {
  for (let length = Math.min(LONGEST_NAME, words.length - at); length > 0; length--) {
    const phrase = words.slice(at, at + length).join(' ')
    const tag = languageOfCode(phrase) ?? languageOfName(phrase)
    if (tag) return { tag, length }
  }
  return undefined
}
