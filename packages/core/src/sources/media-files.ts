import { type Content, type OpenHint, type Source, SourceError } from '@vs/range'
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
const START = { start: 0, end: 4095 }

export function kindOf(name: string): MediaKind | undefined {
  return KINDS.find(([, extension]) => extension.test(name))?.[0]
}

/** Whether only its content tells if a file of this name is media. */
export function isDoubtful(name: string): boolean {
  return TRANSPORT_STREAM.test(name)
}

/** The same source, which is not found unless it is a transport stream. */
export function ifTransportStream(source: Source): Source {
  return {
    id: source.id,
    local: source.local,
    async open(hint?: OpenHint): Promise<Content> {
      const content = await source.open(hint)
      try {
        if (hasPackets(await startOf(content))) return content
        throw new SourceError('not_found', `${source.id} is not video`)
      } catch (error) {
        await content.close()
        throw error
      }
    },
  }
}

async function startOf(content: Content): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  const end = Math.min(START.end, (content.size ?? 0) - 1)
  if (end >= 0) for await (const chunk of content.read({ ...START, end })) chunks.push(chunk)
  return Buffer.concat(chunks)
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
