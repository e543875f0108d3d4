// The times in the packet headers of MPEG transport and program streams (ISO/IEC 13818-1, 2.4.3.7).

export const TICKS_PER_SECOND = 90_000
/** Times have 33 bits, and begin again at zero after 26 hours. */
const WRAP = 2 ** 33
const START_CODE = Buffer.of(0, 0, 1)
const FIELD = 5
const MOST_STUFFING = 16

export interface Stamp {
  /** Where in the file its first field lies. */
  readonly position: number
  readonly isVideo: boolean
  readonly shown: number
  /** Equal to `shown`, unless the frame is reordered. */
  readonly decoded: number
  readonly fields: number
}

/** @param position Where in the file `bytes` begin. */
export function stampsIn(bytes: Buffer, position: number): Stamp[] {
  const stamps: Stamp[] = []
  for (
    let code = bytes.indexOf(START_CODE);
    code !== -1;
    code = bytes.indexOf(START_CODE, code + 3)
  ) {
    const stream = bytes[code + 3] ?? 0
    const isMedia = stream === 0xbd || stream === 0xfd || (stream >= 0xc0 && stream <= 0xef)
    const at = isMedia ? firstFieldOf(bytes, code + 6) : undefined
    const fields = at === undefined ? 0 : fieldsAt(bytes, at)
    if (at === undefined || fields === 0) continue
    const [shown, decoded] = [timeAt(bytes, at), timeAt(bytes, at + (fields - 1) * FIELD)]
    stamps.push({ position: position + at, isVideo: stream >> 4 === 0xe, shown, decoded, fields })
  }
  return stamps
}

/** @param position As for `stampsIn`. */
export function shiftStamp(bytes: Buffer, position: number, stamp: Stamp, ticks: number): void {
  for (let field = 0; field < stamp.fields; field++) {
    const at = stamp.position - position + field * FIELD
    const time = (((timeAt(bytes, at) + ticks) % WRAP) + WRAP) % WRAP
    bytes.writeUInt8((bytes.readUInt8(at) & 0xf1) | (Math.floor(time / 2 ** 30) << 1), at)
    bytes.writeUInt16BE((Math.floor(time / 2 ** 15) % 2 ** 15) * 2 + 1, at + 1)
    bytes.writeUInt16BE((time % 2 ** 15) * 2 + 1, at + 3)
  }
}

/** From one time to another, by the shorter way round. */
export function ticksBetween(from: number, to: number): number {
  return to - from - WRAP * Math.round((to - from) / WRAP)
}

/** MPEG-2 has flags before the times, and MPEG-1 has stuffing and perhaps a buffer size. */
function firstFieldOf(bytes: Buffer, start: number): number | undefined {
  if ((bytes[start] ?? 0) >> 6 === 2) return (bytes[start + 1] ?? 0) & 0x80 ? start + 3 : undefined
  let at = start
  while (bytes[at] === 0xff && at < start + MOST_STUFFING) at++
  return (bytes[at] ?? 0) >> 6 === 1 ? at + 2 : at
}

/** None unless the marker bits are right, since sound may hold a start code by chance. */
function fieldsAt(bytes: Buffer, at: number): number {
  const fields = ((bytes[at] ?? 0) >> 4) - 1
  const isMarked = (field: number): boolean =>
    [0, 2, 4].every((n) => (bytes[at + field * FIELD + n] ?? 0) & 1)
  return (fields === 1 || fields === 2) && isMarked(0) && isMarked(fields - 1) ? fields : 0
}

function timeAt(bytes: Buffer, at: number): number {
  const high = (bytes.readUInt8(at) >> 1) & 7
  return (
    high * 2 ** 30 + (bytes.readUInt16BE(at + 1) >> 1) * 2 ** 15 + (bytes.readUInt16BE(at + 3) >> 1)
  )
}
