import type { ByteReader } from '../reading/byte-reader'

const SEARCHED = 512 * 1024
const SYNC = 0x47
const PROGRAM_MAP_TABLE = 2
/** Plain, Blu-ray's with a time code, and DVB's with error correction. */
const PACKET_SIZES = [188, 192, 204]

/** The `stream_type` of each stream of the first program (ISO/IEC 13818-1 section 2.4.4). */
export async function readStreamTypes(reader: ByteReader): Promise<number[]> {
  let mapPid: number | undefined
  for (const packet of packetsIn(await reader.read(0, SEARCHED))) {
    const pid = packet.readUInt16BE(1) & 0x1fff
    const section = pid === 0 || pid === mapPid ? sectionIn(packet) : undefined
    if (!section) continue
    if (pid === 0) mapPid ??= firstProgramMapPid(section)
    else if (section[0] === PROGRAM_MAP_TABLE) return streamTypesIn(section)
  }
  return []
}

function* packetsIn(bytes: Buffer): Generator<Buffer> {
  for (let start = 0; start < Math.max(...PACKET_SIZES); start++) {
    const size = PACKET_SIZES.find((size) =>
      [0, 1, 2].every((n) => bytes[start + n * size] === SYNC),
    )
    if (!size) continue
    for (let at = start; at + 188 <= bytes.length; at += size) yield bytes.subarray(at, at + 188)
    return
  }
}

/** The section that begins in this packet, without its checksum. */
function sectionIn(packet: Buffer): Buffer | undefined {
  if (!(packet.readUInt8(1) & 0x40)) return undefined
  const hasAdaptation = packet.readUInt8(3) & 0x20
  const payload = packet.subarray(hasAdaptation ? 5 + packet.readUInt8(4) : 4)
  const section = payload.subarray(1 + (payload[0] ?? 0))
  return section.length < 12
    ? undefined
    : section.subarray(0, (section.readUInt16BE(1) & 0xfff) - 1)
}

function firstProgramMapPid(section: Buffer): number | undefined {
  for (let at = 8; at + 4 <= section.length; at += 4) {
    // Program 0 is the network's.
    if (section.readUInt16BE(at) !== 0) return section.readUInt16BE(at + 2) & 0x1fff
  }
  return undefined
}

function streamTypesIn(section: Buffer): number[] {
  const types: number[] = []
  let at = 12 + (section.readUInt16BE(10) & 0xfff)
  for (; at + 5 <= section.length; at += 5 + (section.readUInt16BE(at + 3) & 0xfff)) {
    types.push(section.readUInt8(at))
  }
  return types
}
