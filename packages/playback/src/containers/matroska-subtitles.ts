import { type Cue, retime } from '@vs/subtitles'
import { assCues, srtCues, type TimedText, vttCues } from './cue-text'
import type { Element } from './ebml'
import { languageTag } from './language'
import type { EmbeddedSubtitles } from './layout'
import type { Block, MatroskaBlocks } from './matroska-blocks'
import { SCOPE, type Unpack, unpackerFor } from './matroska-encodings'
import { ID } from './matroska-ids'
import { LARGEST_CUE, TextBudget } from './text-budget'

/** A script's header may hold fonts. */
const LARGEST_HEADER = 16 * 2 ** 20
/** The most that deflate makes of one byte. */
const MOST_INFLATION = 1032

interface BlockText extends TimedText {
  readonly addition: string | undefined
}

type Convert = (texts: readonly BlockText[], header: string) => Cue[]

const CODECS: Record<string, readonly [name: string, convert?: Convert]> = {
  'S_TEXT/UTF8': ['subrip', srtCues],
  'S_TEXT/ASCII': ['subrip', srtCues],
  'S_TEXT/ASS': ['ass', assCues],
  'S_TEXT/SSA': ['ass', assCues],
  'S_TEXT/WEBVTT': ['webvtt', matroskaVttCues],
  'D_WEBVTT/SUBTITLES': ['webvtt', webmCues],
  'D_WEBVTT/CAPTIONS': ['webvtt', webmCues],
  'S_HDMV/PGS': ['hdmv_pgs_subtitle'],
  S_VOBSUB: ['dvd_subtitle'],
  S_DVBSUB: ['dvb_subtitle'],
}

export function isTextTrack(entry: Element): boolean {
  return codecOf(entry)[1] !== undefined && unpackerFor(entry, SCOPE.blocks) !== undefined
}

export function matroskaSubtitles(entry: Element, blocks: MatroskaBlocks): EmbeddedSubtitles {
  const [codec, convert] = codecOf(entry)
  return {
    track: {
      codec,
      // RFC 9559 makes English the default.
      language: languageTag(entry.text(ID.languageBcp47) ?? entry.text(ID.language) ?? 'eng'),
      name: entry.text(ID.name),
      default: entry.uint(ID.flagDefault, 1) !== 0,
      forced: entry.uint(ID.flagForced) === 1,
      text: isTextTrack(entry),
    },
    async between(from: number, to: number): Promise<Cue[]> {
      const unpack = unpackerFor(entry, SCOPE.blocks)
      if (!convert || !unpack) return []
      const found = await blocks.between(entry.uint(ID.trackNumber, 0), from, to)
      const stored = entry.child(ID.codecPrivate)?.data
      const header = stored && unpackerFor(entry, SCOPE.codecPrivate)?.(stored, LARGEST_HEADER)
      return convert(textsOf(found, unpack), header?.toString() ?? '')
    },
  }
}

function codecOf(entry: Element): readonly [name: string, convert?: Convert] {
  const codecId = entry.text(ID.codecId) ?? ''
  return (Object.hasOwn(CODECS, codecId) && CODECS[codecId]) || ['unknown']
}

/** A block that cannot be unpacked is left out, and costs the others nothing but its work. */
function textsOf(blocks: readonly Block[], unpack: Unpack): BlockText[] {
  const budget = new TextBudget()
  const texts: BlockText[] = []
  for (const { start, end, data, addition } of blocks) {
    const bytes = unpack(data, LARGEST_CUE)
    if (!budget.admits(bytes?.length ?? Math.min(data.length * MOST_INFLATION, LARGEST_CUE))) break
    if (bytes) texts.push({ start, end, text: bytes.toString(), addition })
  }
  return texts
}

/** The settings are the first line of the block's addition, and times in the text count from the block. */
function matroskaVttCues(texts: readonly BlockText[]): Cue[] {
  return texts.flatMap(({ start, end, text, addition }) => {
    const cues = vttCues([
      { start: 0, end: end - start, text, settings: addition?.split(/[\r\n]/, 1)[0] },
    ])
    return retime({ cues }, { shift: start }).cues
  })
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
