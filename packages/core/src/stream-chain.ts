import type { StreamError } from './errors'
import type { StreamEventName, StreamListener } from './events'
import type { HandleOptions } from './exchange/middleware'
import type { PreparedResponse } from './exchange/prepared-response'
import type { CacheOptions } from './options/caching'
import type { RateLimitOptions } from './options/limiting'
import type { OffloadOptions } from './options/offload'
import type { WithTokenOptions } from './options/protection'
import type { SubtitleTracks } from './options/tracks'
import type {
  FrameworkResponse,
  MiddlewareRequest,
  NodeRequest,
  NodeResponse,
  StreamRequest,
} from './request'
import type { SubtitleTrack } from './subtitle-track'

/** How to serve one video. Immutable: each call gives a new chain, and any can serve many requests. */
export interface StreamChain {
  /** Replaces the media type that the source tells. */
  contentType(type: string): StreamChain

  /** The most bytes read from a file at a time. Default: the instance's `bufferSize`. */
  buffer(size: number): StreamChain

  /** Sets `Cache-Control`, to which `no-transform` is added. Default: `max-age=0`. */
  cacheControl(value: string): StreamChain

  /** Has the browser save the video. Any text is safe as `name`. Default: the source's own name. */
  download(name?: string): StreamChain

  /**
   * Keeps the watched parts on disk. The options lie over the instance's. Ignored for local files.
   *
   * @example
   * videos.remote(url).cache({ ttl: 3600 })
   */
  cache(options?: CacheOptions): StreamChain

  /**
   * Refuses with 403, before the source is touched, unless a token for this video is shown.
   *
   * @example
   * videos.local(path).withToken({ videoId: 'intro' })
   */
  withToken(options?: WithTokenOptions): StreamChain

  /**
   * Refuses with 429 when the client has reached a limit. The options lie over the instance's.
   *
   * @example
   * videos.local(path).rateLimit({ maxConcurrent: 3, maxPerMinute: 30 })
   */
  rateLimit(options?: RateLimitOptions): StreamChain

  /**
   * Announces the video's tracks in a `Link` header, in events and in `tracks`.
   *
   * @example
   * videos.local(path).subtitles({ en: '/subs/en.vtt', pt: '/subs/pt.vtt' })
   */
  subtitles(tracks: SubtitleTracks): StreamChain

  /** What a page needs for its `<track>` elements. */
  readonly tracks: readonly SubtitleTrack[]

  /**
   * Does the checks, and then has nginx or Apache send the file.
   *
   * @example
   * videos.local(path, { root }).offload({ header: 'X-Accel-Redirect', location: '/protected/' })
   */
  offload(options: OffloadOptions): StreamChain

  /** Listens to the streams of this chain only. */
  on<Name extends StreamEventName>(event: Name, listener: StreamListener<Name>): StreamChain

  /**
   * Answers on node:http or node:http2. A failure is answered too, and never rejects.
   *
   * @example
   * createServer((req, res) => videos.local('movie.mp4').output(req, res))
   */
  output(req: NodeRequest, res: NodeResponse): Promise<void>

  /**
   * Answers a Fetch request. A failure is answered too, and never rejects.
   *
   * @example
   * export const GET = (request: Request) => videos.local('movie.mp4').stream(request)
   */
  stream(request: StreamRequest): Promise<Response>

  /**
   * Answers as middleware of Express or Connect: a refusal goes to `next`, redacted. It never rejects.
   *
   * @example
   * app.get('/intro', (req, res, next) => videos.local('intro.mp4').handle(req, res, next))
   */
  handle(
    req: MiddlewareRequest,
    res: NodeResponse,
    next: (error?: StreamError) => void,
    options?: HandleOptions,
  ): Promise<void>

  /**
   * Decides the response without sending it. Rejects with a `StreamError` for you to answer.
   *
   * @param res The framework's response. What middleware set on it is kept, and its closing is an abort.
   */
  prepare(request: StreamRequest, res?: FrameworkResponse): Promise<PreparedResponse>
}
