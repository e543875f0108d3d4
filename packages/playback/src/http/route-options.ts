import type { RateLimitOptions, Source, VideoStream, WithTokenOptions } from '@vs/core'
import { demand, demandOptions, FUNCTION, SWITCH_OR_OPTIONS } from '../option-rules'

type Eventually<Value> = Value | Promise<Value>

/** What a request asks to do. */
export interface Access {
  readonly id: string
  /** `prewarm` is starting or cancelling one. All that only reads is `watch`. */
  readonly action: 'watch' | 'prewarm'
  /** The URL's token, unchecked. Playlists pass it on to their segments, so it may be one of yours. */
  readonly token: string | undefined
}

/** `Request` is your framework's type of request, which `authorize` is given. */
export interface RoutesOptions<Request> {
  /**
   * The video with this id, or undefined for a 404. It is asked only once the request has passed
   * the token check and the limits. The id is the viewer's text: never join it to a path.
   */
  readonly source: (id: string) => Eventually<Source | undefined>
  /** The instance whose secret, limits and events to use. Default: a new one. */
  readonly videos?: VideoStream
  /** The URL path under which the routes lie. Default: `/`. */
  readonly prefix?: string
  /** True or `{ secret }`: each request needs a token whose `videoId` is the id. Default: false. */
  readonly token?: boolean | Pick<WithTokenOptions, 'secret'>
  /** True, false, or the options of that step. Default: the instance's. */
  readonly rateLimit?: boolean | RateLimitOptions
  /**
   * Asked first. True admits the request with no token, and false refuses it with 403. Undefined
   * leaves it to the token, and refuses if `token` is off. It may throw a `StreamError`.
   */
  readonly authorize?: (request: Request, access: Access) => Eventually<boolean | undefined>
}

export function checkRoutesOptions<Request>(options: RoutesOptions<Request>): void {
  demandOptions('routes()', options, {
    source: FUNCTION,
    videos: ['a VideoStream', (value) => typeof Object(value).source === 'function'],
    prefix: ['a URL path', (value) => typeof value === 'string' && !/[?#]/.test(value)],
    token: SWITCH_OR_OPTIONS,
    rateLimit: SWITCH_OR_OPTIONS,
    authorize: FUNCTION,
  })
  demand('source', options.source, FUNCTION)
}
