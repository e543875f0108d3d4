// The identifiers of a DASH template, such as `$Number%05d$` (ISO/IEC 23009-1, 5.3.9.4.4).
import { unescape as percentDecode } from 'node:querystring'

const IDENTIFIER = /\$(?:|RepresentationID|(?:Number|SubNumber|Time|Bandwidth)(?:%0\d+d)?)\$/g
const ID = '$RepresentationID$'

/** Each once, in the order of their first use. */
export function identifiersIn(template: string): string[] {
  return [...new Set(template.match(IDENTIFIER))].filter((name) => name !== '$$')
}

/** Undefined unless there is a value of the right kind for each of the identifiers. */
export function filler(
  identifiers: readonly string[],
  values: readonly string[],
): ((template: string) => string) | undefined {
  const fits = (name: string, index: number): boolean =>
    (name === ID ? /^[\w.=@+~/-]+$/ : /^\d+$/).test(values[index] ?? '')
  if (!identifiers.every(fits)) return undefined
  return (template) =>
    template.replace(IDENTIFIER, (name) => values[identifiers.indexOf(name)] ?? '$')
}

/** Matches the decoded paths that a template gives for these representations. */
export function patternOf(rawPath: string, ids: readonly string[]): RegExp {
  const literal = (text: string): string =>
    percentDecode(text).replace(
      /[^\w/]/g,
      (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
  const names = rawPath.match(IDENTIFIER) ?? []
  const between = (name: string | undefined): string => {
    if (name === undefined) return ''
    if (name === '$$') return '\\$'
    return name === ID ? `(?:${ids.map(literal).join('|')})` : '\\d+'
  }
  return new RegExp(
    `^${rawPath
      .split(IDENTIFIER)
      .map((text, n) => literal(text) + between(names[n]))
      .join('')}$`,
  )
}
