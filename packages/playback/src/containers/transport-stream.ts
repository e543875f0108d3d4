import type { ByteReader } from '../reading/byte-reader'

const SEARCHED = 512 * 1024
const SYNC = 0x47
const PROGRAM_MAP_TABLE = 2
const CHECKSUM = 4
const SHORTEST_SECTION = 12 + CHECKSUM
/** Plain, Blu-ray's with a time code, and DVB's with error correction. */
const PACKET_SIZES = [188, 192, 204]

/** The streams of a transport stream that the demuxer passes over in silence, by `stream_type`. */
export const UNDEMUXED_STREAMS = new Map<number, readonly ['video' | 'audio', string]>([
  [0x01, ['video', 'mpeg1video']],
  [0x02, ['video', 'mpeg2video']],
  [0x10, ['video', 'mpeg4']],
  [0x33, ['video', 'vvc']],
  [0xea, ['video', 'vc1']],
  [0x11, ['audio', 'aac_latm']],
  [0x80, ['audio', 'pcm_bluray']],
  [0x83, ['audio', 'truehd']],
  [0x84, ['audio', 'eac3']],
])

const DEMUXED_VIDEO = [0x1b, 0x24]
/** The tags of the descriptors for AC-3, E-AC-3 (in DVB and in ATSC) and DTS. */
const DOLBY_OR_DTS = [0x6a, 0x7a, 0xcc, 0x7b]
const REGISTRATION = 0x05
const SAMPLES = 16
const SAMPLE_SIZE = 64 * 1024

/** ISO/IEC 13818-1 section 2.4.4. */
export interface Programme {
  readonly number: number
  readonly mapPid: number
  readonly clockPid?: number
  /** None where the recording lacks the programme's map. */
  readonly streams: readonly Stream[]
}

export interface Stream {
  readonly type: number
  readonly pid: number
  readonly isDolbyOrDts: boolean
}

export async function readProgrammes(reader: ByteReader): Promise<Programme[]> {
  const packets = [...packetsIn(await reader.read(0, SEARCHED))]
  const [association = Buffer.alloc(0)] = sectionsOf(packets, 0)
  const programmes: Programme[] = []
  for (let at = 8; at + 4 <= association.length; at += 4) {
    const [number, mapPid] = [
      association.readUInt16BE(at),
      association.readUInt16BE(at + 2) & 0x1fff,
    ]
    // Programme 0 is the network's.
    if (number === 0) continue
    const map = [...sectionsOf(packets, mapPid)].find((section) => section[0] === PROGRAM_MAP_TABLE)
    programmes.push({
      number,
      mapPid,
      clockPid: map && map.readUInt16BE(8) & 0x1fff,
      streams: map ? streamsIn(map) : [],
    })
  }
  return programmes
}

export function isVideoStream({ type }: Stream): boolean {
  return DEMUXED_VIDEO.includes(type) || UNDEMUXED_STREAMS.get(type)?.[0] === 'video'
}

/** The packet ids of AAC whose rate or channels are not the same in samples from across the file. */
export async function readChangingAac(reader: ByteReader): Promise<Set<number>> {
  const places = Array.from({ length: SAMPLES }, (_, n) => Math.floor((n * reader.size) / SAMPLES))
  const samples = await Promise.all(places.map((place) => reader.read(place, SAMPLE_SIZE)))
  const formats = new Map<number, number>()
  const changing = new Set<number>()
  for (const packet of samples.flatMap((bytes) => [...packetsIn(bytes)])) {
    const format = adtsFormatOf(packet)
    if (format === undefined) continue
    if ((formats.get(pidOf(packet)) ?? format) !== format) changing.add(pidOf(packet))
    formats.set(pidOf(packet), format)
  }
  return changing
}

/** The bits of profile, rate and channels, if the packet begins with a frame of ADTS. */
function adtsFormatOf(packet: Buffer): number | undefined {
  const payload = payloadOf(packet)
  const isStart = packet.readUInt8(1) & 0x40 && payload.length > 9 && payload.readUIntBE(0, 3) === 1
  const frame = isStart ? payload.subarray(9 + payload.readUInt8(8)) : undefined
  if (!frame || frame.length < 4 || (frame.readUInt16BE() & 0xfff6) !== 0xfff0) return undefined
  return frame.readUInt16BE(2) & 0xfdc0
}

export function pidOf(packet: Buffer): number {
  return packet.readUInt16BE(1) & 0x1fff
}

export function payloadOf(packet: Buffer): Buffer {
  const hasAdaptation = packet.readUInt8(3) & 0x20
  return packet.subarray(hasAdaptation ? 5 + packet.readUInt8(4) : 4)
}

export function* packetsIn(bytes: Buffer): Generator<Buffer> {
  for (let start = 0; start < Math.max(...PACKET_SIZES); start++) {
    const size = PACKET_SIZES.find((size) =>
      [0, 1, 2, 3].every((n) => bytes[start + n * size] === SYNC),
    )
    if (!size) continue
    for (let at = start; at + 188 <= bytes.length; at += size) yield bytes.subarray(at, at + 188)
    return
  }
}

/** The sections with this packet id, without their checksums. One may span several packets. */
function* sectionsOf(packets: readonly Buffer[], pid: number): Generator<Buffer> {
  let begun: Buffer | undefined
  for (const packet of packets) {
    if (pidOf(packet) !== pid) continue
    const payload = payloadOf(packet)
    const isStart = packet.readUInt8(1) & 0x40
    // Its first byte tells how much of the previous section comes first.
    const start = isStart ? 1 + (payload[0] ?? 0) : payload.length
    begun &&= Buffer.concat([begun, payload.subarray(isStart ? 1 : 0, start)])
    const fresh = isStart ? payload.subarray(start) : undefined
    for (const section of [begun, fresh]) {
      if (section && isWhole(section) && lengthOf(section) >= SHORTEST_SECTION) {
        yield section.subarray(0, lengthOf(section) - CHECKSUM)
      }
    }
    begun = fresh ?? begun
    if (begun && isWhole(begun)) begun = undefined
  }
}

function isWhole(section: Buffer): boolean {
  return section.length >= 3 && section.length >= lengthOf(section)
}

function lengthOf(section: Buffer): number {
  return 3 + (section.readUInt16BE(1) & 0xfff)
}

function streamsIn(map: Buffer): Stream[] {
  const streams: Stream[] = []
  for (let at = 12 + (map.readUInt16BE(10) & 0xfff); at + 5 <= map.length; ) {
    const end = at + 5 + (map.readUInt16BE(at + 3) & 0xfff)
    const isDolbyOrDts = namesDolbyOrDts(map.subarray(at + 5, end))
    streams.push({ type: map.readUInt8(at), pid: map.readUInt16BE(at + 1) & 0x1fff, isDolbyOrDts })
    at = end
  }
  return streams
}

function namesDolbyOrDts(descriptors: Buffer): boolean {
  for (let at = 0; at + 2 <= descriptors.length; at += 2 + descriptors.readUInt8(at + 1)) {
    const tag = descriptors.readUInt8(at)
    const isDts = tag === REGISTRATION && descriptors.toString('latin1', at + 2, at + 5) === 'DTS'
    if (isDts || DOLBY_OR_DTS.includes(tag)) return true
  }
  return false
}
