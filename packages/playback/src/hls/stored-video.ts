import type { EncodedPacket } from 'mediabunny'
import type { BitRates } from './bit-rates'

/** A segment is built in memory. These allow for minutes between key frames. */
const MOST_FRAMES = 50_000
const MOST_BYTES = 512 * 2 ** 20

/** A video track that can be copied, whatever reads its container. */
export interface StoredVideo {
  /** As in RFC 6381. */
  readonly codecString: string | undefined
  /** At key frames, from the first one to the end of the track. */
  cuts(): Promise<number[]>
  bitRates(cuts: readonly number[]): Promise<BitRates>
  /** `delay` is how far its edit list moves the frames. */
  header(): Promise<{ bytes: Buffer; delay: number }>
  /** The packets from the key frame at `from` to the one at `to`, as MP4 holds them. */
  groups(from: number, to: number): Promise<Groups>
}

export interface Groups {
  readonly packets: EncodedPacket[]
  /** When the first frame after these shows, if there is one. */
  readonly nextShown?: number
}

export function demandBounded(frames: number, bytes: number): void {
  if (frames > MOST_FRAMES || bytes > MOST_BYTES)
    throw new RangeError('The key frames are impossibly far apart')
}
