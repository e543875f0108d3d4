import type { Content, ResponsePlan } from '@vs/range'

/** A plan whose status may be any. */
export interface Plan extends Omit<ResponsePlan, 'status'> {
  readonly status: number
}

/** A response that is decided and not yet sent. The exchange holds the content. */
export interface Answer extends Plan {
  readonly content: Content
}
