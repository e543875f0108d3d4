import { LONGEST_KEY, mostElements, tooLarge } from '../../input/limits'
import { lineCounter } from '../../input/lines'
import { SubtitleError } from '../../values/subtitle-error'
import type { ReadContext } from '../reader'

export const DEEPEST = 100

const NAME = String.raw`[A-Za-z_][\w.:-]{0,${LONGEST_KEY}}`
const ATTRIBUTE = String.raw`\s+${NAME}\s*=\s*(?:"[^<"]*"|'[^<']*')`
/** The last choice takes each `<` that starts nothing. An unclosed construct runs to the end. */
const TOKEN = new RegExp(
  [
    String.raw`(?<ignored><!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|<!DOCTYPE[^<>[]*(?:\[.*?(?:\]\s*>|$)|>))`,
    String.raw`<!\[CDATA\[(?<literal>.*?)(?:\]\]>|$)`,
    String.raw`<\/(?<closed>${NAME})\s*>`,
    String.raw`<(?<opened>${NAME})(?:${ATTRIBUTE}){0,200}\s*(?<empty>\/?)>`,
    String.raw`(?<cutOff><(?:\/?[A-Za-z_][^<>]*|\/)?$)`,
    '<',
  ].join('|'),
  'gs',
)

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1)
}

/**
 * Gives well-formed XML of elements and text alone, with every line where it was. The DTD goes
 * unread, so none of its entities can be expanded.
 */
export function mendXml(xml: string, { warnings, maxBytes }: ReadContext): string {
  const lineOf = lineCounter(xml)
  const open: string[] = []
  const closeFrom = (depth: number): string =>
    open.splice(depth).reduceRight((tags, name) => `${tags}</${name}>`, '')

  function mend({ 0: token, groups = {}, index }: RegExpExecArray): string {
    const { ignored, literal, closed, opened, empty, cutOff } = groups
    const warn = (message: string): void => warnings.add('mended', lineOf(index), message)
    if (ignored ?? cutOff) return hiddenLines(token)
    if (literal !== undefined) return literal.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
    if (closed) {
      const depth = open.lastIndexOf(closed)
      if (depth === -1) return hiddenLines(token)
      if (depth < open.length - 1) warn('An element is not closed')
      return closeFrom(depth) + hiddenLines(token)
    }
    if (!opened) {
      warn('A bare < was kept as text')
      return '&lt;'
    }
    if (empty) return token
    if (localName(opened) === 'br') return `${token.slice(0, -1)}/>`

    const unclosedParagraph = localName(opened) === 'p' ? open.indexOf(opened) : -1
    if (unclosedParagraph !== -1) warn('An element is not closed')
    const closing = unclosedParagraph === -1 ? '' : closeFrom(unclosedParagraph)
    if (open.push(opened) > DEEPEST) {
      throw new SubtitleError('too_deep', `XML may be nested ${DEEPEST} elements deep at most`)
    }
    return closing + token
  }

  let mended = ''
  let copied = 0
  let elements = 0
  const most = mostElements(maxBytes)
  for (const token of xml.matchAll(TOKEN)) {
    if (!token.groups?.closed && ++elements > most) {
      throw tooLarge(`The XML has over ${most} elements`, maxBytes)
    }
    const replacement = mend(token)
    if (replacement === token[0]) continue
    mended += xml.slice(copied, token.index) + replacement
    copied = token.index + token[0].length
  }
  if (open.length > 0) warnings.add('skipped', lineOf(xml.length), 'The file breaks off')
  return mended + xml.slice(copied) + closeFrom(0)
}

/** The line breaks of what is removed, in a comment so that they do not become text. */
function hiddenLines(removed: string): string {
  return removed.includes('\n') ? `<!--${removed.replace(/[^\n]+/g, '')}-->` : ''
}
