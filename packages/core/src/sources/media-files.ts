import { close, constants, open, read } from 'node:fs'
import { realpath } from 'node:fs/promises'
import { promisify } from 'node:util'
import type { MediaKind } from '../listing'

const KINDS: readonly (readonly [MediaKind, RegExp])[] = [
  [
    'video',
    /\.(3g[2p]|asf|avi|divx|dv|f4v|flv|m[12o4]v|m2ts?|mk(3d|v)|mp4|mpe?g|m?ts|mxf|og[mv]|qt|rm(vb)?|vob|webm|wmv|wtv)$/i,
  ],
  [
    'audio',
    /\.(aac|aiff?|amr|ape|caf|dts|e?ac3|flac|m4[ab]|mka|mp[23]|og[ag]|opus|wav|weba|wma|wv)$/i,
  ],
  ['subtitles', /\.(ass|dfxp|sami|sbv|smi|srt|ssa|sub|ttml|(web)?vtt)$/i],
]
/** These also end the names of TypeScript files. */
const TRANSPORT_STREAM = /\.m?ts$/i
const SYNC_BYTE = 0x47
const PACKET_SIZES = [188, 192, 204]
const PACKETS_IN_A_ROW = 5
/** A recording may begin in the middle of a packet. */
const START_LENGTH = 4096

// Not FileHandles, which cost twice as much, and a listing may open ten thousand files.
const [openFile, readFile, closeFile] = [promisify(open), promisify(read), promisify(close)]

export function kindOf(name: string): MediaKind | undefined {
  return KINDS.find(([, extension]) => extension.test(name))?.[0]
}

/** Whether only its content tells if a file of this name is media. */
export function isDoubtful(name: string): boolean {
  return TRANSPORT_STREAM.test(name)
}

/** Whether a file with a media file's name is one. What a link leads to must be one too. */
export async function isMedia(path: string, mayBeLink: boolean): Promise<boolean> {
  try {
    const target = mayBeLink ? await realpath(path) : path
    return (
      kindOf(target) !== undefined && (!isDoubtful(target) || hasPackets(await startOf(target)))
    )
  } catch {
    return false
  }
}

async function startOf(path: string): Promise<Buffer> {
  const fd = await openFile(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0))
  try {
    const { buffer, bytesRead } = await readFile(fd, Buffer.alloc(START_LENGTH), 0, START_LENGTH, 0)
    return buffer.subarray(0, bytesRead)
  } finally {
    await closeFile(fd)
  }
}

/** Each packet begins with the sync byte (ISO/IEC 13818-1), and no text holds a NUL. */
function hasPackets(bytes: Buffer): boolean {
  const beginsRow = (at: number, size: number): boolean =>
    Array.from({ length: PACKETS_IN_A_ROW }).every((_, n) => bytes[at + n * size] === SYNC_BYTE)
  return (
    bytes.includes(0) &&
    bytes.some((byte, at) => byte === SYNC_BYTE && PACKET_SIZES.some((size) => beginsRow(at, size)))
  )
}
