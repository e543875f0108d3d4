import type { Content, FileSpan, ResponsePlan } from '@vs/range'

export type Piece = Uint8Array | FileSpan

/** A plan whose status may be any. */
export interface Plan extends Omit<ResponsePlan, 'status'> {
  readonly status: number
}

/** A response that is decided and not yet sent. The exchange holds the content. */
export interface Answer extends Plan {
  readonly content: Content
  /** The body, if its reading has begun. */
  readonly started?: AsyncIterable<Piece>
}
