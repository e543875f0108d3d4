import {
  isVideoStream,
  packetsIn,
  payloadOf,
  pidOf,
  readProgrammes,
} from '../containers/transport-stream'
import type { ByteReader } from '../reading/byte-reader'
import type { Patch } from './patch'

const NULL_PID = 0x1fff
const CRC_POLYNOMIAL = 0x04c11db7

/**
 * A recording of a whole multiplex holds several programmes, each with its own clock. This leaves
 * the first that has video, and turns the packets of all others into padding.
 */
export async function oneProgrammePatch(reader: ByteReader): Promise<Patch | undefined> {
  const programmes = await readProgrammes(reader)
  const present = programmes.filter(({ streams }) => streams.length > 0)
  const chosen = present.find(({ streams }) => streams.some(isVideoStream)) ?? present[0]
  if (!chosen || programmes.length === 1) return undefined

  const kept = new Set([chosen.mapPid, chosen.clockPid, ...chosen.streams.map(({ pid }) => pid)])
  const association = associationTable(chosen.number, chosen.mapPid)
  return (bytes) => {
    for (const packet of packetsIn(bytes)) {
      if (kept.has(pidOf(packet))) continue
      const isAssociation = pidOf(packet) === 0 && packet.readUInt8(1) & 0x40
      if (isAssociation) association.copy(payloadOf(packet).fill(0xff))
      else packet.fill(0xff, 4).writeUIntBE((NULL_PID << 8) | 0x10, 1, 3)
    }
  }
}

/** ISO/IEC 13818-1 section 2.4.4.3, after a pointer of zero. */
function associationTable(programme: number, mapPid: number): Buffer {
  const table = Buffer.from('0000b00d0001c100000000000000000000', 'hex')
  table.writeUInt16BE(programme, 9)
  table.writeUInt16BE(0xe000 | mapPid, 11)
  table.writeUInt32BE(checksumOf(table.subarray(1, 13)), 13)
  return table
}

/** Not zlib's CRC-32, which takes its bits in the other order. */
function checksumOf(bytes: Buffer): number {
  let crc = -1
  for (const byte of bytes) {
    crc ^= byte << 24
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? CRC_POLYNOMIAL : 0)
  }
  return crc >>> 0
}
