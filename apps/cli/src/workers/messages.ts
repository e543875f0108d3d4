// What the primary process and its workers tell each other.
import type { Bookings } from '@vs/ratelimit'
import type { Reading } from '../metrics/meter'

/** What a worker is started with. */
export interface Assignment {
  /** The port that `--port 0` has turned out to be, so that a replacement takes the same. */
  readonly port: number
  /** A private folder for what the workers share. */
  readonly folder: string
  /** One worker has this part: it does all transcoding, and says what need be said only once. */
  readonly isLeader: boolean
}

export const ASSIGNMENT_VARIABLE = 'VS_WORKER_ASSIGNMENT'

export type Order =
  | { readonly type: 'drain' | 'halt' | 'read' }
  | { readonly type: 'bookings'; readonly bookings: Bookings }

export type Report =
  | { readonly type: 'ready'; readonly id: string }
  | { readonly type: 'reading'; readonly reading: Reading }
  | { readonly type: 'bookings'; readonly bookings: Bookings }
