// ISO/IEC 23009-1. A link starts from the BaseURL elements above it and, if representations inherit it, below it.
import { decodePath } from '../request-path'
import type { Outline, Target } from './outline'
import type { Base, Relinked, Relinker } from './relinker'
import { identifiersIn, patternOf } from './templates'
import { type Edit, type Element, edited, parseXml, type Value } from './xml'

const LEVELS = ['Period', 'AdaptationSet', 'Representation']
const LINK_ATTRIBUTES: Partial<Record<string, readonly string[]>> = {
  SegmentTemplate: ['media', 'initialization', 'index', 'bitstreamSwitching'],
  SegmentURL: ['media', 'index'],
  Initialization: ['sourceURL'],
  RepresentationIndex: ['sourceURL'],
  BitstreamSwitching: ['sourceURL'],
}
/** Each level multiplies them. */
const MOST_BASES = 16

/** One base of one representation. */
interface Leaf {
  readonly base: Base
  readonly id: string
}

/** @param text One byte to a character. */
export function rewriteDash(
  text: string,
  base: Base,
  relinker: Relinker,
  outline: Outline,
): string {
  const root = parseXml(text)
  if (root?.name !== 'MPD') return text
  const edits: Edit[] = []
  outline.isStream = true
  outline.startedAt =
    Date.parse(root.attributes.get('availabilityStartTime')?.text ?? '') || undefined

  /** A text that suits only some of its bases would send a token to another host, or a player astray. */
  function relink(value: Value, bases: readonly Base[]): Relinked[] {
    const all = bases.map((one) => relinker.relink(value.text, one))
    const texts = new Set(all.map((one) => one.text))
    const [only = value.text] = texts.size === 1 ? texts : []
    if (only !== value.text) edits.push({ of: value, text: only })
    return all
  }

  function visitLevel(element: Element, above: readonly Base[], path: string): Leaf[] {
    const own = named(element, ['BaseURL']).flatMap(({ content }) =>
      content ? relink(content, above) : [],
    )
    for (const { target } of own)
      if (target && !target.rawPath.endsWith('/')) outline.targets.push(target)
    const bases = own.length > 0 ? own.slice(0, MOST_BASES).map((one) => one.base) : above
    const id = element.attributes.get('id')?.text ?? ''
    const below = named(element, LEVELS).flatMap((child, index) =>
      visitLevel(child, bases, `${path}/${child.attributes.get('id')?.text ?? index}`),
    )
    const leaves = below.length > 0 ? below : bases.map((one) => ({ base: one, id }))

    const remote = element.attributes.get('href')
    if (remote) relink(remote, [base])
    for (const child of named(element, ['SegmentBase', 'SegmentList', 'SegmentTemplate'])) {
      for (const holder of [child, ...child.children]) visitLinks(holder, leaves)
      outline.counters.set(path, progressOf(child))
    }
    return leaves
  }

  function visitLinks({ name, attributes }: Element, leaves: readonly Leaf[]): void {
    for (const value of LINK_ATTRIBUTES[name]?.flatMap((key) => attributes.get(key) ?? []) ?? []) {
      const bases = [...new Set(leaves.map((leaf) => leaf.base))]
      for (const { target } of relink(value, bases)) if (target) note(target, leaves)
    }
  }

  function note(target: Target, leaves: readonly Leaf[]): void {
    const { rawPath, query } = target
    if (identifiersIn(`${rawPath}?${query}`).length === 0) {
      outline.targets.push(target)
      outline.places.set(rawPath, { target, detail: '' })
    } else {
      const folder = decodePath(rawPath.replace(/[^/$]*(\$.*)?$/, ''))
      outline.templates.push({
        folder,
        paths: patternOf(
          rawPath,
          leaves.map(({ id }) => id),
        ),
      })
    }
  }

  for (const { content } of named(root, ['Location', 'PatchLocation']))
    if (content) relink(content, [base])
  visitLevel(root, [base], '')
  return edited(text, edits)
}

function named({ children }: Element, names: readonly string[]): Element[] {
  return children.filter(({ name }) => names.includes(name))
}

/** Grows as the window of a live stream moves on. */
function progressOf(segments: Element): number {
  const [first] = named(segments, ['SegmentTimeline']).flatMap(({ children }) => children)
  const numberIn = (element: Element | undefined, name: string): number =>
    Number(element?.attributes.get(name)?.text) || 0
  return numberIn(segments, 'startNumber') + numberIn(first, 't')
}
