import type { Content } from '@vs/range'
import type { StreamRequest } from './request'

/** What a file is, by its name. Minor releases may add kinds. */
export type MediaKind = 'video' | 'audio' | 'subtitles'

/** What a mount serves in one folder. Names are in natural order: `Part 2` comes before `Part 10`. */
export interface Listing {
  readonly folders: readonly string[]
  readonly files: readonly { readonly name: string; readonly kind?: MediaKind }[]
}

/** Makes the answer for a folder, once its request has passed the token check and the limits. */
export type ShowListing = (listing: Listing, request: StreamRequest) => Content | Promise<Content>
