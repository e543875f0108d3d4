import type { Cue } from '@vs/subtitles'
import type { ByteReader } from '../reading/byte-reader'
import { boxAt, boxesIn, sampleEntryOf } from './boxes'
import { plainCues, vttCues } from './cue-text'
import { languageTag } from './language'
import type { EmbeddedSubtitles } from './layout'
import { listSamples, type Sample } from './mp4-samples'
import { LARGEST_CUE, LATEST_CUE, MOST_CUES, TextBudget } from './text-budget'

/** In the first byte of a `tx3g` entry's display flags. */
const ALL_FORCED = 0x80
const CODECS = new Map([
  ['tx3g', 'mov_text'],
  ['text', 'mov_text'],
  ['wvtt', 'webvtt'],
  ['stpp', 'ttml'],
  ['mp4s', 'dvd_subtitle'],
])

interface Movie {
  readonly isFragmented: boolean
  readonly timescale: number
}

export function mp4Subtitles(reader: ByteReader, stored: Buffer, movie: Movie): EmbeddedSubtitles {
  // A copy, or it would keep all of the moov in memory.
  const trak = Buffer.from(stored)
  const entry = sampleEntryOf(trak)
  const codec = CODECS.get(entry?.type ?? '') ?? 'unknown'
  const isEnabled = ((boxAt(trak, 'tkhd')?.[3] ?? 0) & 1) === 1
  let samples: Sample[] | undefined

  return {
    track: {
      codec,
      language: extendedLanguageOf(trak) ?? languageOf(boxAt(trak, 'mdia/mdhd')),
      name: boxAt(trak, 'udta/name')?.toString().split('\0')[0] || undefined,
      default: isEnabled,
      forced: entry?.type === 'tx3g' && ((entry.data[8] ?? 0) & ALL_FORCED) !== 0,
      text: (codec === 'mov_text' || codec === 'webvtt') && !movie.isFragmented,
    },
    async between(from: number, to: number): Promise<Cue[]> {
      samples ??= listSamples(trak, movie.timescale)
      const budget = new TextBudget()
      const cues: Cue[] = []
      for (const sample of samples) {
        // Two bytes are the empty text that fills the time between cues.
        if (sample.start >= to || sample.end <= from || sample.size <= 2) continue
        if (sample.size > LARGEST_CUE || sample.end > LATEST_CUE) continue
        if (cues.length >= MOST_CUES || !budget.admits(sample.size)) break
        const bytes = await reader.read(sample.position, sample.size)
        cues.push(...(codec === 'webvtt' ? boxedCues(sample, bytes) : timedTextCues(sample, bytes)))
      }
      return cues
    },
  }
}

function timedTextCues({ start, end }: Sample, sample: Buffer): Cue[] {
  return plainCues([{ start, end, text: timedTextOf(sample) }])
}

/** 3GPP TS 26.245: a length, and then UTF-8, or UTF-16 with a byte order mark. */
export function timedTextOf(sample: Buffer): string {
  const bytes = sample.length < 2 ? sample : sample.subarray(2, 2 + sample.readUInt16BE())
  return new TextDecoder(bytes[0] === 0xfe ? 'utf-16be' : 'utf-8').decode(bytes)
}

/** ISO/IEC 14496-30: a box for each cue that shows during the sample. */
function boxedCues({ start, end }: Sample, sample: Buffer): Cue[] {
  return vttCues(
    boxesIn(sample)
      .filter(({ type }) => type === 'vttc')
      .map(({ data }) => ({
        start,
        end,
        text: boxAt(data, 'payl')?.toString() ?? '',
        settings: boxAt(data, 'sttg')?.toString(),
      })),
  )
}

/** A whole BCP 47 tag, such as `pt-BR`. */
function extendedLanguageOf(trak: Buffer): string | undefined {
  return languageTag(boxAt(trak, 'mdia/elng')?.toString('latin1', 4, 256).split('\0')[0])
}

/** Three letters of five bits each. Lower values are QuickTime's codes, of which 0 is English. */
function languageOf(mdhd: Buffer | undefined): string | undefined {
  const packed = mdhd?.readUInt16BE(mdhd[0] === 1 ? 32 : 20) ?? 0x7fff
  if (packed < 0x400) return packed === 0 ? 'en' : undefined
  return languageTag(String.fromCharCode(...[10, 5, 0].map((at) => 0x60 + ((packed >> at) & 31))))
}
