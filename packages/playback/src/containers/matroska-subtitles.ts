import { inflateSync } from 'node:zlib'
import type { Cue } from '@vs/subtitles'
import { languageTag } from '../probe/language'
import { assCues, srtCues, type TimedText, vttCues } from './cue-text'
import type { Element } from './ebml'
import type { EmbeddedSubtitles } from './layout'
import type { MatroskaBlocks } from './matroska-blocks'
import { ID } from './matroska-ids'

const ZLIB = 0
const HEADER_STRIPPING = 3
const SCOPE = { blocks: 1, codecPrivate: 2 } as const
const MOST_INFLATED = 16 * 2 ** 20

type Convert = (texts: readonly TimedText[], header: string) => Cue[]

const CODECS: Record<string, readonly [name: string, convert?: Convert]> = {
  'S_TEXT/UTF8': ['subrip', srtCues],
  'S_TEXT/ASCII': ['subrip', srtCues],
  'S_TEXT/ASS': ['ass', assCues],
  'S_TEXT/SSA': ['ass', assCues],
  'S_TEXT/WEBVTT': ['webvtt', vttCues],
  'D_WEBVTT/SUBTITLES': ['webvtt', webmCues],
  'D_WEBVTT/CAPTIONS': ['webvtt', webmCues],
  'S_HDMV/PGS': ['hdmv_pgs_subtitle'],
  S_VOBSUB: ['dvd_subtitle'],
  S_DVBSUB: ['dvb_subtitle'],
}

export function matroskaSubtitles(entry: Element, blocks: MatroskaBlocks): EmbeddedSubtitles {
  const codecId = entry.text(ID.codecId) ?? ''
  const [codec = 'unknown', convert] = Object.hasOwn(CODECS, codecId) ? (CODECS[codecId] ?? []) : []
  return {
    track: {
      codec,
      // RFC 9559 makes English the default.
      language: languageTag(entry.text(ID.languageBcp47) ?? entry.text(ID.language) ?? 'eng'),
      name: entry.text(ID.name),
      default: entry.uint(ID.flagDefault) !== 0,
      forced: entry.uint(ID.flagForced) === 1,
      text: convert !== undefined,
    },
    async between(from: number, to: number): Promise<Cue[]> {
      const found = await blocks.between(entry.uint(ID.trackNumber) ?? 0, from, to)
      const texts = found.map(({ start, end, data }) => ({
        start,
        end,
        text: textOf(entry, data, SCOPE.blocks),
      }))
      const header = entry.child(ID.codecPrivate)?.data
      return convert?.(texts, header ? textOf(entry, header, SCOPE.codecPrivate) : '') ?? []
    },
  }
}

/** In WebM a block's first two lines are the cue's id and its settings. */
function webmCues(texts: readonly TimedText[]): Cue[] {
  return vttCues(
    texts.map(({ start, end, text }) => {
      const [, settings, ...lines] = text.split(/\r?\n/)
      return { start, end, settings, text: lines.join('\n') }
    }),
  )
}

function textOf(entry: Element, stored: Buffer, scope: number): string {
  let bytes = stored
  for (const encoding of entry.child(ID.contentEncodings)?.all(ID.contentEncoding) ?? []) {
    const compression = encoding.child(ID.contentCompression)
    if (!compression || !((encoding.uint(ID.contentEncodingScope) ?? 1) & scope)) continue
    const algorithm = compression.uint(ID.contentCompAlgo) ?? ZLIB
    const stripped = compression.child(ID.contentCompSettings)?.data
    if (algorithm === ZLIB) bytes = inflateSync(bytes, { maxOutputLength: MOST_INFLATED })
    if (algorithm === HEADER_STRIPPING && stripped) bytes = Buffer.concat([stripped, bytes])
  }
  return bytes.toString()
}
