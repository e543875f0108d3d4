import { nalUnitsOf } from './framing'

/** Where an `hvcC` says how many arrays of parameter sets follow (ISO/IEC 14496-15 section 8.3.3.1). */
const ARRAY_COUNT = 22
const PARAMETER_SETS = [32, 33, 34]
const COMPLETE = 0x80

/** Under the tag `hev1` they may be in the frames alone. Under `hvc1` they may not. */
export function lacksParameterSets(record: Buffer): boolean {
  let at = ARRAY_COUNT + 1
  for (let arrays = record[ARRAY_COUNT] ?? 0; arrays > 0 && at + 3 <= record.length; arrays--) {
    const units = record.readUInt16BE(at + 1)
    if (PARAMETER_SETS.includes(record.readUInt8(at) & 63) && units > 0) return false
    at += 3
    for (let n = 0; n < units && at + 2 <= record.length; n++) at += 2 + record.readUInt16BE(at)
  }
  return true
}

/** The `hvcC`, with the parameter sets that a key frame holds. */
export function withParameterSets(record: Buffer, keyFrame: Uint8Array): Buffer {
  const units = nalUnitsOf(keyFrame, (record.readUInt8(ARRAY_COUNT - 1) & 3) + 1)
  const twoBytes = (count: number): Buffer => Buffer.of(count >> 8, count & 0xff)
  const arrays = PARAMETER_SETS.flatMap((type) => {
    const sets = units.filter((unit) => (((unit[0] ?? 0) >> 1) & 63) === type)
    return [
      Buffer.of(COMPLETE | type),
      twoBytes(sets.length),
      ...sets.flatMap((set) => [twoBytes(set.length), set]),
    ]
  })
  return Buffer.concat([
    record.subarray(0, ARRAY_COUNT),
    Buffer.of(PARAMETER_SETS.length),
    ...arrays,
  ])
}
