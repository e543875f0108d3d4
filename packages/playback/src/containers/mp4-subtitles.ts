import type { Cue } from '@vs/subtitles'
import { languageTag } from '../probe/language'
import type { ByteReader } from '../reading/byte-reader'
import { boxAt, boxesIn, sampleEntryOf, timescaleOf } from './boxes'
import { plainCues, vttCues } from './cue-text'
import type { EmbeddedSubtitles } from './layout'

const MOST_SAMPLES = 1_000_000
const LARGEST_SAMPLE = 2 ** 20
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

interface Sample {
  readonly start: number
  readonly end: number
  readonly position: number
  readonly size: number
}

export function mp4Subtitles(reader: ByteReader, stored: Buffer, movie: Movie): EmbeddedSubtitles {
  // A copy, or it would keep all of the moov in memory.
  const trak = Buffer.from(stored)
  const codec = CODECS.get(sampleEntryOf(trak)?.type ?? '') ?? 'unknown'
  const isEnabled = ((boxAt(trak, 'tkhd')?.[3] ?? 0) & 1) === 1
  let samples: Sample[] | undefined

  return {
    track: {
      codec,
      language: languageOf(boxAt(trak, 'mdia/mdhd')),
      name: boxAt(trak, 'udta/name')?.toString().split('\0')[0] || undefined,
      default: isEnabled,
      forced: false,
      text: (codec === 'mov_text' || codec === 'webvtt') && !movie.isFragmented,
    },
    async between(from: number, to: number): Promise<Cue[]> {
      samples ??= listSamples(trak, movie)
      const cues: Cue[] = []
      for (const sample of samples) {
        // Two bytes are the empty text that fills the time between cues.
        if (sample.start >= to || sample.end <= from || sample.size <= 2) continue
        const bytes = await reader.read(sample.position, Math.min(sample.size, LARGEST_SAMPLE))
        cues.push(...(codec === 'webvtt' ? boxedCues(sample, bytes) : timedTextCues(sample, bytes)))
      }
      return cues
    },
  }
}

/** 3GPP TS 26.245: a length, and then UTF-8, or UTF-16 with a byte order mark. */
function timedTextCues({ start, end }: Sample, sample: Buffer): Cue[] {
  const bytes = sample.length < 2 ? sample : sample.subarray(2, 2 + sample.readUInt16BE())
  const text = new TextDecoder(bytes[0] === 0xfe ? 'utf-16be' : 'utf-8').decode(bytes)
  return plainCues([{ start, end, text }])
}

/** ISO/IEC 14496-30: a box for each cue that shows during the sample. */
function boxedCues({ start, end }: Sample, sample: Buffer): Cue[] {
  return vttCues(
    boxesIn(sample).map(({ data }) => ({
      start,
      end,
      text: boxAt(data, 'payl')?.toString() ?? '',
      settings: boxAt(data, 'sttg')?.toString(),
    })),
  )
}

function listSamples(trak: Buffer, movie: Movie): Sample[] {
  const stbl = boxAt(trak, 'mdia/minf/stbl')
  const timescale = timescaleOf(boxAt(trak, 'mdia/mdhd'))
  const places = listPlaces(stbl)
  const samples: Sample[] = []
  let time = editShift(trak, movie, timescale)
  for (const [count = 0, ticks = 0] of rowsOf(boxAt(stbl, 'stts'), 2)) {
    for (const place of places.slice(samples.length, samples.length + count)) {
      samples.push({ ...place, start: time, end: time + ticks / timescale })
      time += ticks / timescale
    }
  }
  return samples
}

function listPlaces(stbl: Buffer | undefined): Pick<Sample, 'position' | 'size'>[] {
  const stsz = boxAt(stbl, 'stsz')
  if (!stsz) return []
  const commonSize = stsz.readUInt32BE(4)
  const total = Math.min(stsz.readUInt32BE(8), MOST_SAMPLES)
  const sizes = rowsOf(stsz.subarray(4), 1).flat()
  const runs = rowsOf(boxAt(stbl, 'stsc'), 3)
  const chunks = [
    ...rowsOf(boxAt(stbl, 'stco'), 1).flat(),
    ...rowsOf(boxAt(stbl, 'co64'), 2).map(([high = 0, low = 0]) => high * 2 ** 32 + low),
  ]

  const places: Pick<Sample, 'position' | 'size'>[] = []
  let run = 0
  for (const [chunk, chunkStart] of chunks.entries()) {
    while ((runs[run + 1]?.[0] ?? Infinity) <= chunk + 1) run++
    const last = Math.min(places.length + (runs[run]?.[1] ?? 0), total)
    for (let position = chunkStart; places.length < last; ) {
      const size = commonSize || (sizes[places.length] ?? 0)
      places.push({ position, size })
      position += size
    }
  }
  return places
}

/** An empty edit delays the track, and the edit after it may skip its beginning. */
function editShift(trak: Buffer, movie: Movie, timescale: number): number {
  const elst = boxAt(trak, 'edts/elst')
  const isWide = elst?.[0] === 1
  let shift = 0
  for (const row of rowsOf(elst, isWide ? 5 : 3)) {
    const [duration = 0, mediaTime = 0] = isWide ? [row[1], row[3]] : row
    if (mediaTime !== 0xffffffff) return shift - mediaTime / timescale
    shift += duration / movie.timescale
  }
  return shift
}

/** The rows of a table box: a version, a count, and that many rows of 32-bit fields. */
function rowsOf(table: Buffer | undefined, fields: number): number[][] {
  if (!table || table.length < 8) return []
  const length = Math.min(table.readUInt32BE(4), Math.floor((table.length - 8) / (4 * fields)))
  return Array.from({ length }, (_, row) =>
    Array.from({ length: fields }, (_, field) =>
      table.readUInt32BE(8 + 4 * (row * fields + field)),
    ),
  )
}

/** Three letters of five bits each. Lower values are QuickTime's codes, of which 0 is English. */
function languageOf(mdhd: Buffer | undefined): string | undefined {
  const packed = mdhd?.readUInt16BE(mdhd[0] === 1 ? 32 : 20) ?? 0x7fff
  if (packed < 0x400) return packed === 0 ? 'en' : undefined
  return languageTag(String.fromCharCode(...[10, 5, 0].map((at) => 0x60 + ((packed >> at) & 31))))
}
