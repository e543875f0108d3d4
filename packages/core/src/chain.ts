import { unescape as percentDecode } from 'node:querystring'
import type { StreamError } from './errors'
import type { StreamEventName, StreamListener } from './events'
import { answerFor } from './exchange/answer'
import { Exchange } from './exchange/exchange'
import { inherit } from './exchange/inherit'
import { answerOrPassOn, type HandleOptions } from './exchange/middleware'
import { type PreparedResponse, prepareResponse } from './exchange/prepared-response'
import { fromNode } from './guards/client-address'
import { type CacheOptions, resolveCaching } from './options/caching'
import { check, HEADER_VALUE, MEDIA_TYPE, matching } from './options/checks'
import { type RateLimitOptions, resolveLimiting } from './options/limiting'
import { withListener } from './options/listeners'
import { type OffloadOptions, offloadHeaders } from './options/offload'
import { resolveProtection, type WithTokenOptions } from './options/protection'
import type { Recipe } from './options/recipe'
import { BUFFER_SIZE } from './options/settings'
import { announce, type SubtitleTracks } from './options/tracks'
import type {
  FrameworkResponse,
  MiddlewareRequest,
  NodeRequest,
  NodeResponse,
  StreamRequest,
} from './request'
import { attachment } from './send/attachment'
import { sendToNode } from './send/node-sender'
import { sendAsResponse } from './send/web-sender'
import type { StreamChain } from './stream-chain'
import type { SubtitleTrack } from './subtitle-track'

const FILE_NAME = matching(/^/, 'a string')

/** A recipe, behind the steps that change it and the ends that serve it. */
export class Chain implements StreamChain {
  readonly #recipe: Recipe

  constructor(recipe: Recipe) {
    this.#recipe = recipe
  }

  contentType(type: string): StreamChain {
    return this.#with({ contentType: check('contentType', type, MEDIA_TYPE) })
  }

  buffer(size: number): StreamChain {
    return this.#with({ bufferSize: check('buffer', size, BUFFER_SIZE) })
  }

  cacheControl(value: string): StreamChain {
    return this.#with({ cacheControl: check('cacheControl', value, HEADER_VALUE) })
  }

  download(name: string = ownName(this.#recipe)): StreamChain {
    return this.#with({ contentDisposition: attachment(check('name', name, FILE_NAME)) })
  }

  cache(options: CacheOptions = {}): StreamChain {
    const { caching, instance } = this.#recipe
    return this.#with({ caching: resolveCaching(options, caching, instance.settings.cacheHandler) })
  }

  withToken(options: WithTokenOptions = {}): StreamChain {
    return this.#with({
      protection: resolveProtection(options, this.#recipe.instance.settings.auth),
    })
  }

  rateLimit(options: RateLimitOptions = {}): StreamChain {
    return this.#with({ limiting: resolveLimiting(options, this.#recipe.limiting) })
  }

  subtitles(tracks: SubtitleTracks): StreamChain {
    return this.#with({ subtitles: announce(tracks) })
  }

  get tracks(): readonly SubtitleTrack[] {
    return this.#recipe.subtitles?.tracks ?? []
  }

  offload(options: OffloadOptions): StreamChain {
    const { file, reader, below } = this.#recipe
    const headers = offloadHeaders(file, options)
    // The server in front would send a subtitle file unconverted, and has nothing below a file.
    return this.#with({ offloadHeaders: reader || below ? undefined : headers })
  }

  on<Name extends StreamEventName>(event: Name, listener: StreamListener<Name>): StreamChain {
    return this.#with({ listeners: withListener(this.#recipe.listeners, event, listener) })
  }

  output(req: NodeRequest, res: NodeResponse): Promise<void> {
    const request = fromNode(req, this.#recipe.instance.settings.proxyTrust)
    return sendToNode(res, new Exchange(inherit(this.#recipe, res), request), answerFor)
  }

  stream(request: StreamRequest): Promise<Response> {
    return sendAsResponse(new Exchange(this.#recipe, request), answerFor)
  }

  prepare(request: StreamRequest, res?: FrameworkResponse): Promise<PreparedResponse> {
    const exchange = new Exchange(inherit(this.#recipe, res), request)
    return prepareResponse(exchange, res)
  }

  handle(
    req: MiddlewareRequest,
    res: NodeResponse,
    next: (error?: StreamError) => void,
    options: HandleOptions = {},
  ): Promise<void> {
    // Express's `ip` follows the app's own `trust proxy`. Connect has none.
    const ip = req.ip ?? fromNode(req, this.#recipe.instance.settings.proxyTrust).ip
    const request = {
      method: req.method,
      headers: req.headers,
      url: req.originalUrl ?? req.url,
      ip,
    }
    return answerOrPassOn(() => this.prepare(request, res), res, next, options)
  }

  #with(changes: Partial<Recipe>): StreamChain {
    return new Chain({ ...this.#recipe, ...changes })
  }
}

function ownName({ source, reader }: Recipe): string {
  const name = /^https?:\/\//.test(source.id) ? percentDecode(source.id) : source.id
  return reader ? name.replace(/(\.\w+)?$/, '.vtt') : name
}
