// RFC 8216. Only links are touched, so tags that we do not know stay as they are.
import type { Outline } from './outline'
import type { Base, Relinker } from './relinker'

const LINE = /[^\r\n]+/g
const TAG = /^(?:\xef\xbb\xbf)?[ \t]*#([\w-]*):?(.*)/s
/** A quoted value is passed over whole, so that nothing inside one is taken for an attribute. */
const ATTRIBUTE = /(?<![\w-])([\w-]+)=(?:"([^"]*)"|([^,]*))/g
const LINK_ATTRIBUTES = ['URI', 'SERVER-URI', 'X-ASSET-URI', 'X-ASSET-LIST']
const STREAM_TAGS = ['EXT-X-TARGETDURATION', 'EXT-X-STREAM-INF']
/** These describe the next segment. */
const SEGMENT_TAGS = ['EXTINF', 'EXT-X-BYTERANGE']
const VARIABLE = /\{\$([\w-]+)\}/g
const ESCAPED_VARIABLE = /%7B(\$[\w-]+)%7D/g

/** @param text One byte to a character. */
export function rewriteHls(text: string, base: Base, relinker: Relinker, outline: Outline): string {
  const variables = new Map<string, string>()
  let sequence = 0
  let parts = 0
  let detail = ''

  /** @param place Where in the stream it stands. Undefined for a link that is no media. */
  function relink(written: string, place: string | undefined, about = ''): string {
    const link = written.replace(VARIABLE, (whole, name: string) => variables.get(name) ?? whole)
    // Only the player knows a variable that is imported, and so where this leads.
    if (link.startsWith('{$')) return written
    const { text: rewritten, target } = relinker.relink(link, base)
    if (target) outline.targets.push(target)
    if (target && place) outline.places.set(place, { target, detail: `${target.rawPath} ${about}` })
    if (rewritten === link) return written
    return link.includes('{$') ? rewritten.replace(ESCAPED_VARIABLE, '{$1}') : rewritten
  }

  function rewriteSegment(line: string): string {
    const link = /[^ \t](?:.*[^ \t])?/s.exec(line)?.[0]
    if (!link) return line
    const rewritten = relink(link, detail && `${sequence}`, detail)
    if (detail) outline.counters.set('sequence', sequence++)
    parts = 0
    detail = ''
    return line.replace(link, () => rewritten)
  }

  function rewriteTag(line: string, name: string, value: string): string {
    outline.isStream ||= STREAM_TAGS.includes(name)
    if (SEGMENT_TAGS.includes(name)) detail += `${name} ${value} `
    if (name === 'EXT-X-PROGRAM-DATE-TIME') outline.dates.set(sequence, value)
    if (!name.startsWith('EXT-X-')) return line
    const attribute = (wanted: string): string | undefined => {
      const [, , quoted, plain] =
        [...value.matchAll(ATTRIBUTE)].find(([, key]) => key === wanted) ?? []
      return quoted ?? plain
    }
    if (name === 'EXT-X-MEDIA-SEQUENCE') sequence = Number(value) || 0
    if (name === 'EXT-X-SKIP') sequence += Number(attribute('SKIPPED-SEGMENTS')) || 0
    if (name === 'EXT-X-DEFINE') define(attribute('NAME'), attribute('VALUE'))

    return line.replace(ATTRIBUTE, (whole, key: string, link: string | undefined) => {
      if (!LINK_ATTRIBUTES.includes(key) || !link) return whole
      return `${key}="${relink(link, placeOf(name, link))}"`
    })
  }

  function define(name: string | undefined, value: string | undefined): void {
    if (name !== undefined && value !== undefined) variables.set(name, value)
  }

  function placeOf(tag: string, link: string): string | undefined {
    if (tag === 'EXT-X-PART' || tag === 'EXT-X-PRELOAD-HINT') return `${sequence}.${parts++}`
    return tag === 'EXT-X-MAP' || tag === 'EXT-X-KEY' ? link.split('?')[0] : undefined
  }

  return text.replace(LINE, (line) => {
    const [, name, value = ''] = TAG.exec(line) ?? []
    return name === undefined ? rewriteSegment(line) : rewriteTag(line, name, value)
  })
}
