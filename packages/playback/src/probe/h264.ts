// As much of ITU-T H.264 section 7.3 as tells what a decoder and a screen have to cope with.
import { Bits } from '../containers/bits'

const SLICE = 1
const IDR_SLICE = 5
/** These state their chroma format and bit depth. All others are 8-bit 4:2:0. */
const HIGH_PROFILES = new Set([44, 83, 86, 100, 110, 118, 122, 128, 134, 135, 138, 139, 244])

export interface SequenceStart {
  /** 0 to 3, for 4:0:0 to 4:4:4. */
  readonly chroma: number
  readonly bitDepth: number
  readonly hasSeparatePlanes: boolean
  /** Stands at the field after these. */
  readonly bits: Bits
  readonly isHigh: boolean
}

/** @param record An `avcC` that holds a sequence parameter set. */
export function readSequenceStart(record: Buffer): SequenceStart {
  const bits = payloadOf(record.subarray(8, 8 + record.readUInt16BE(6)))
  const isHigh = HIGH_PROFILES.has(bits.take(8))
  bits.take(16)
  bits.golomb()
  const chroma = isHigh ? bits.golomb() : 1
  const hasSeparatePlanes = chroma === 3 && bits.take(1) === 1
  return { chroma, bitDepth: 8 + (isHigh ? bits.golomb() : 0), hasSeparatePlanes, bits, isHigh }
}

export function hasSequence(record: Buffer): boolean {
  return ((record[5] ?? 0) & 31) > 0
}

/** Whether decoding can begin at this frame with nothing of what came before. */
export function isIdr(units: readonly Buffer[]): boolean {
  return units.some((unit) => typeOf(unit) === IDR_SLICE)
}

/** Discs flag progressive film as possibly interlaced, so a frame has to show that it is. */
export function isInterlaced(record: Buffer, units: readonly Buffer[]): boolean {
  const { bits, isHigh, chroma, hasSeparatePlanes } = readSequenceStart(record)
  if (isHigh) skipScaling(bits, chroma)
  const frameNumberBits = 4 + bits.golomb()
  skipPictureOrder(bits)
  bits.golomb()
  bits.take(1)
  bits.golomb()
  bits.golomb()
  const hasOnlyFrames = bits.take(1) === 1
  if (hasOnlyFrames) return false
  const mixesFieldsInFrames = bits.take(1) === 1
  const slice = units.find((unit) => typeOf(unit) === SLICE || typeOf(unit) === IDR_SLICE)
  if (mixesFieldsInFrames || !slice) return mixesFieldsInFrames

  const header = payloadOf(slice.subarray(0, 64))
  for (let field = 0; field < 3; field++) header.golomb()
  header.take((hasSeparatePlanes ? 2 : 0) + frameNumberBits)
  return header.take(1) === 1
}

function skipScaling(bits: Bits, chroma: number): void {
  bits.golomb()
  bits.take(1)
  const lists = bits.take(1) ? (chroma === 3 ? 12 : 8) : 0
  for (let list = 0; list < lists; list++) {
    const length = bits.take(1) ? (list < 6 ? 16 : 64) : 0
    for (let n = 0, scale = 8; n < length && scale !== 0; n++)
      scale = (scale + bits.signedGolomb() + 256) % 256
  }
}

function skipPictureOrder(bits: Bits): void {
  const type = bits.golomb()
  if (type === 0) bits.golomb()
  if (type !== 1) return
  bits.take(1)
  bits.golomb()
  bits.golomb()
  for (let left = bits.golomb(); left > 0; left--) bits.golomb()
}

function typeOf(unit: Buffer): number {
  return (unit[0] ?? 0) & 31
}

/** Without the unit's header, and without the bytes that keep it from looking like a start code. */
function payloadOf(unit: Buffer): Bits {
  return new Bits(Buffer.from(unit.toString('latin1', 1).replaceAll('\0\0\x03', '\0\0'), 'latin1'))
}
