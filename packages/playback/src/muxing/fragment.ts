import { writeBox } from '../containers/boxes'

/** Times are in the track's timescale. */
export interface Sample {
  readonly data: Uint8Array
  readonly duration: number
  readonly isKey: boolean
  /** From its decoding to its composition. */
  readonly offset: number
}

// Flags of ISO/IEC 14496-12 sections 8.8.3, 8.8.7 and 8.8.8.
const BASE_IS_MOOF = 0x020000
const EVERY_FIELD = 0x000f01
const VERSION_1 = 0x01000000
const INDEPENDENT = 0x02000000
const DEPENDENT = 0x01010000
const TRACK_ID = 1

/** One `moof` with its `mdat`. */
export function writeFragment(
  number: number,
  decodeTime: number,
  samples: readonly Sample[],
): Buffer {
  const table = words(
    samples.flatMap(({ data, duration, isKey, offset }) => [
      duration,
      data.length,
      isKey ? INDEPENDENT : DEPENDENT,
      offset,
    ]),
  )
  const moof = (dataOffset: number): Buffer =>
    writeBox(
      'moof',
      writeBox('mfhd', words([0, number + 1])),
      writeBox(
        'traf',
        writeBox('tfhd', words([BASE_IS_MOOF, TRACK_ID])),
        writeBox('tfdt', words([VERSION_1, Math.floor(decodeTime / 2 ** 32), decodeTime])),
        writeBox('trun', words([VERSION_1 | EVERY_FIELD, samples.length, dataOffset]), table),
      ),
    )
  const mdat = writeBox('mdat')
  mdat.writeUInt32BE(samples.reduce((size, { data }) => size + data.length, mdat.length))
  return Buffer.concat([
    moof(moof(0).length + mdat.length),
    mdat,
    ...samples.map(({ data }) => data),
  ])
}

function words(values: readonly number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length)
  for (const [n, value] of values.entries()) bytes.writeUInt32BE(value >>> 0, 4 * n)
  return bytes
}
