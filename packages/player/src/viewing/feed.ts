import type { Access } from '../server/access'
import type { Wishes } from './ways'

/** Why a feed has stopped. Trying again may mend the network, and only another way mends decoding. */
export type Fault = 'network' | 'decoding'

/** What a feed is given. */
export interface Feeding {
  readonly video: HTMLVideoElement
  readonly url: string
  readonly access: Access
  /** Takes the feed off the element. */
  readonly signal: AbortSignal
  onFault(fault: Fault): void
  /** Its heights or sounds have become known. */
  onChange(): void
}

export interface Sound {
  readonly id: number
  readonly name?: string
  readonly language?: string
  readonly isPlaying: boolean
}

/** Media that is flowing into the element. */
export interface Feed {
  /** Undefined where it has no say in them. */
  readonly heights?: readonly number[]
  readonly sounds?: readonly Sound[]
  follow?(wishes: Wishes): void
}

export function faultOf({ error }: HTMLVideoElement): Fault {
  return error?.code === MediaError.MEDIA_ERR_NETWORK ? 'network' : 'decoding'
}
