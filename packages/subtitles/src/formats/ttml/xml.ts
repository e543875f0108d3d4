import { decodeHTMLStrict } from 'entities/decode'
import { XMLParser } from 'fast-xml-parser'
import { lineCounter } from '../../input/lines'
import { SubtitleError } from '../../values/subtitle-error'
import type { ReadContext } from '../reader'
import { DEEPEST, localName, mendXml } from './mend-xml'

/** Names have lost their prefixes: files bind TTML's namespaces to any, or forget to. */
export interface XmlElement {
  readonly name: string
  /** Whether its prefix stands for some other vocabulary than that of TTML's content. */
  readonly isForeign: boolean
  readonly line: number
  readonly attributes: ReadonlyMap<string, string>
  readonly children: readonly XmlNode[]
}

export type XmlNode = XmlElement | string

/** The parser's node: text, or an element's name with its children, beside its attributes. */
type ParsedNode = Record<string | symbol, unknown>

const TEXT = '#text'
const ATTRIBUTES = ':@'
const ATTRIBUTE_MARK = '@'
const DECLARATION = `${ATTRIBUTE_MARK}xmlns:`
const CONTENT_NAMESPACE = /\/(?:ttml|ttaf1)\/?$/
const POSITION = XMLParser.getMetaDataSymbol() as symbol

export function readXml(text: string, context: ReadContext): XmlNode[] {
  const xml = mendXml(text, context)
  const lineOf = lineCounter(xml)
  const contentPrefixes = new Set<string>()

  function convert(node: ParsedNode): XmlNode {
    if (TEXT in node) return decodeHTMLStrict(node[TEXT] as string)
    const attributes = new Map<string, string>()
    for (const [key, value] of Object.entries((node[ATTRIBUTES] ?? {}) as Record<string, string>)) {
      const name = localName(key.slice(ATTRIBUTE_MARK.length))
      if (!key.startsWith(DECLARATION)) attributes.set(name, value.trim())
      else if (CONTENT_NAMESPACE.test(value)) contentPrefixes.add(`${name}:`)
    }
    const fullName = Object.keys(node).find((key) => key !== ATTRIBUTES) ?? ''
    const name = localName(fullName)
    const prefix = fullName.slice(0, fullName.length - name.length)
    if (name === 'tt') contentPrefixes.add(prefix)
    return {
      name,
      attributes,
      isForeign: prefix !== '' && !contentPrefixes.has(prefix),
      line: lineOf((node[POSITION] as { startIndex?: number } | undefined)?.startIndex ?? 0),
      children: (node[fullName] as ParsedNode[]).map(convert),
    }
  }
  return parseXml(xml).map(convert)
}

/** The elements of that name among `nodes` and their descendants, in the order of the file. */
export function findAll(nodes: readonly XmlNode[], name: string): XmlElement[] {
  const found: XmlElement[] = []
  function visit(node: XmlNode): void {
    if (typeof node === 'string') return
    if (node.name === name) found.push(node)
    else node.children.forEach(visit)
  }
  nodes.forEach(visit)
  return found
}

function parseXml(xml: string): ParsedNode[] {
  const parser = new XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: false,
    attributeNamePrefix: ATTRIBUTE_MARK,
    parseTagValue: false,
    processEntities: false,
    trimValues: false,
    maxNestedTags: DEEPEST + 1,
    // Spares building a path for each node.
    jPath: false,
  })
  try {
    return parser.parse(xml)
  } catch (cause) {
    throw new SubtitleError('no_cues', 'The XML of this ttml file cannot be read', { cause })
  }
}
