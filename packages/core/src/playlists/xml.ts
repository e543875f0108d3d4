// Enough XML to change a few values in place. A parser that builds a document would not give back the rest as it was.

/** A value, and where it is written. */
export interface Value {
  readonly text: string
  readonly start: number
  readonly end: number
}

export interface Element {
  /** Without its namespace's prefix, as the names of its attributes are. */
  readonly name: string
  readonly attributes: ReadonlyMap<string, Value>
  readonly children: Element[]
  /** Present if it has text and no elements inside. */
  content?: Value
}

export interface Edit {
  readonly of: Value
  readonly text: string
}

const MARKUP =
  /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<[?!][^>]*>?|<(\/?)(?:[\w.-]+:)?([\w.-]+)((?:[^<>"']|"[^"<]*"|'[^'<]*')*)>/gs
const ATTRIBUTE = /\s(?:[\w.-]+:)?([\w.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g
const UNPADDED = /[^ \t\r\n](?:.*[^ \t\r\n])?/s
const ESCAPED = /<!--.*?-->|<!\[CDATA\[(.*?)\]\]>|&(?:#x([\da-f]{1,5})|#(\d{1,6})|(\w+));/gis
const ENTITIES: Partial<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
}
/** A manifest has under ten levels. Walking one recurses. */
const DEEPEST = 64

/** @param xml One byte to a character. */
export function parseXml(xml: string): Element | undefined {
  const top: Element = { name: '', attributes: new Map(), children: [] }
  const open = [{ element: top, contentStart: 0 }]
  for (const { 0: whole, 1: closes, 2: name, 3: rest = '', index } of xml.matchAll(MARKUP)) {
    const parent = open.at(-1)
    if (name === undefined) continue
    if (!parent || open.length > DEEPEST) return undefined
    const end = index + whole.length
    if (closes) {
      open.pop()
      const isLeaf = parent.element.children.length === 0
      if (isLeaf) parent.element.content = valueAt(xml, parent.contentStart, index)
      continue
    }
    const element = {
      name,
      attributes: attributesIn(xml, rest, end - 1 - rest.length),
      children: [],
    }
    parent.element.children.push(element)
    if (!rest.endsWith('/')) open.push({ element, contentStart: end })
  }
  return top.children[0]
}

export function edited(xml: string, edits: readonly Edit[]): string {
  let position = 0
  const pieces = edits
    .toSorted((a, b) => a.of.start - b.of.start)
    .map(({ of, text }) => {
      const before = xml.slice(position, of.start)
      position = of.end
      return before + text.replace(/[&<>"']/g, escaped)
    })
  return pieces.join('') + xml.slice(position)
}

function attributesIn(xml: string, text: string, offset: number): Map<string, Value> {
  const found = [...text.matchAll(ATTRIBUTE)].map(
    ({ 0: whole, 1: name = '', 2: double, 3: single, index }) => {
      const end = offset + index + whole.length - 1
      return [name, valueAt(xml, end - (double ?? single ?? '').length, end)] as const
    },
  )
  return new Map(found)
}

function valueAt(xml: string, start: number, end: number): Value {
  const text = xml.slice(start, end).replace(ESCAPED, (whole, data, hex, decimal, name) => {
    if (name) return ENTITIES[name] ?? whole
    if (!hex && !decimal) return data ?? ''
    return Buffer.from(
      String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal)),
    ).toString('latin1')
  })
  return { text: UNPADDED.exec(text)?.[0] ?? '', start, end }
}

function escaped(character: string): string {
  return `&${Object.keys(ENTITIES).find((name) => ENTITIES[name] === character)};`
}
