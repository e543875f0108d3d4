// Knows an HLS playlist or a DASH manifest by its content, since many have no telling name or type.

/** In bytes. A larger file is not taken for a playlist. */
export const LARGEST_PLAYLIST: number = 8 * 2 ** 20

/** What a playlist is, and whether it is still changing. */
export interface PlaylistFacts {
  readonly format: 'hls' | 'dash'
  /** The registered media type of that format. */
  readonly contentType: string
  /** For a live playlist: the seconds for which a copy may be used. */
  readonly live?: number
}

const LEADING = /^(?:\xef\xbb\xbf)?\s*/
const BEGINNINGS = ['#EXTM3U', '<?xml', '<!--', '<MPD', '<Patch', '\xef\xbb\xbf']
/** One declaration or comment, or else the root element with its attributes. */
const XML_START =
  /\s*(?:<\?.*?\?>|<!--.*?-->|<(?:[\w.-]+:)?([\w.-]+)((?:[^>"']|"[^"]*"|'[^']*')*))/sy
const DURATION = /^P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/
const SECONDS_IN = [365 * 86_400, 30 * 86_400, 86_400, 3600, 60, 1]
/** In seconds, for a live playlist that does not say how often it changes. */
const UNSTATED_PERIOD = 2

/** False when these first bytes, however few, rule a playlist out. */
export function mayBePlaylist(head: Buffer): boolean {
  const text = head.toString('latin1', 0, 1024).replace(LEADING, '')
  const fits = (beginning: string): boolean =>
    text.startsWith(beginning) || beginning.startsWith(text)
  return BEGINNINGS.some(fits) || /^<[\w.-]+:MPD/.test(text)
}

/** Undefined unless the bytes are an HLS playlist or a DASH manifest, or the beginning of one. */
export function describePlaylist(bytes: Buffer): PlaylistFacts | undefined {
  if (!mayBePlaylist(bytes)) return undefined
  const text = bytes.toString('latin1').replace(LEADING, '')
  if (!text.startsWith('#EXTM3U')) return describeManifest(text)
  return { format: 'hls', contentType: 'application/vnd.apple.mpegurl', live: lifeOfHls(text) }
}

/** A player asks again after half a target duration (RFC 8216, 6.3.4). */
function lifeOfHls(text: string): number | undefined {
  if (/^[ \t]*#EXT-X-(ENDLIST|PLAYLIST-TYPE: ?VOD)/m.test(text)) return undefined
  const [, part] = /^[ \t]*#EXT-X-PART-INF:.*?PART-TARGET=([\d.]+)/m.exec(text) ?? []
  const [, target] = /^[ \t]*#EXT-X-TARGETDURATION: *([\d.]+)/m.exec(text) ?? []
  if (target) return (Number(part ?? target) || 0) / 2
  // A list of renditions or of songs does not change, unless it has yet to be filled.
  const isUnfilled =
    /^[ \t]*#EXT-X-MEDIA-SEQUENCE/m.test(text) || !/^[ \t]*[^#\s]|URI="/m.test(text)
  return isUnfilled ? UNSTATED_PERIOD / 2 : undefined
}

function describeManifest(text: string): PlaylistFacts | undefined {
  const [name, attributes] = rootOf(text)
  const attribute = (wanted: string): string | undefined =>
    new RegExp(`\\s${wanted}\\s*=\\s*["']\\s*([^"'\\s]*)`).exec(attributes)?.[1]
  if (name === 'Patch' && attribute('mpdId') !== undefined) {
    return { format: 'dash', contentType: 'application/dash-patch+xml', live: 0 }
  }
  if (name !== 'MPD') return undefined
  const isLive = attribute('type') === 'dynamic'
  const period = secondsIn(attribute('minimumUpdatePeriod')) ?? UNSTATED_PERIOD
  return {
    format: 'dash',
    contentType: 'application/dash+xml',
    live: isLive ? period / 2 : undefined,
  }
}

function rootOf(text: string): [name: string, attributes: string] {
  const next = new RegExp(XML_START)
  const prolog = text.slice(0, 16_384)
  for (let found = next.exec(prolog); found; found = next.exec(prolog)) {
    if (found[1]) return [found[1], found[2] ?? '']
  }
  return ['', '']
}

function secondsIn(duration = ''): number | undefined {
  return DURATION.exec(duration)
    ?.slice(1)
    .reduce((sum, count, unit) => sum + (Number(count) || 0) * (SECONDS_IN[unit] ?? 0), 0)
}
