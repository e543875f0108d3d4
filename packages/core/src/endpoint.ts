import type { Content, OpenHint, Source } from '@vs/range'
import type { LimitedRequest } from '@vs/ratelimit'

/** A `Source` that stands for a route, so that its other answers pass the same token and limits. */
export interface Endpoint extends Source {
  /** Default: GET and HEAD. */
  readonly methods?: readonly string[]
  /** What the limiter counts it as. Default: told by `id`. */
  readonly viewing?: Pick<LimitedRequest, 'videoId' | 'part'>
  /** Gives content, to which ranges and conditions apply, or a `Reply`, to which they do not. */
  open(hint?: OpenHint): Promise<Content | Reply>
}

/** Content that is sent whole with a status of its own, such as a redirect. It is never stored. */
export interface Reply extends Content {
  /** Under a name of its own, so that content which happens to have a `status` is still content. */
  readonly reply: {
    /** An HTTP status, such as 302. */
    readonly status: number
    /** By their lower-case names, such as `location`. */
    readonly headers?: Readonly<Record<string, string>>
  }
}

export function isReply(content: Content): content is Reply {
  return typeof (content as Partial<Reply>).reply?.status === 'number'
}
