import type { IncomingMessage, ServerResponse } from 'node:http'
import {
  type Content,
  type Endpoint,
  type OpenHint,
  type StreamChain,
  StreamError,
  type StreamRequest,
  VideoNotFoundError,
  VideoStream,
} from '@vs/core'
import { readToken } from '@vs/tokens'
import { type Services, wishesOf } from './asking'
import { type Plugin, pluginFor } from './fastify-routes'
import { parseRoute, type Route } from './parse-route'
import { refusalFor } from './replies'
import { answerRoute } from './route-answers'
import { checkRoutesOptions, type RoutesOptions } from './route-options'

const PREWARM_METHODS = ['GET', 'HEAD', 'POST', 'DELETE']
/** A rendition's URL holds the file's version, so what it gives never changes. */
const UNCHANGING = 'max-age=86400, immutable'

type NodeArguments = Parameters<StreamChain['output']>

/** What Express's `app.use` takes. */
export type Middleware = (
  req: IncomingMessage & { readonly ip?: string },
  res: ServerResponse,
  next: (error?: unknown) => void,
) => void

/** The playback routes, from `Playback.routes`, with an entry for each kind of server. */
export interface Routes {
  /**
   * For Express, and all that takes its middleware. A refusal goes to the app's error handler.
   *
   * @example
   * app.use(routes.express)
   */
  readonly express: Middleware
  /**
   * For Fastify, after `fastifyVideo`. A refusal goes to the app's error handler.
   *
   * @example
   * app.register(fastifyVideo).register(routes.fastify)
   */
  readonly fastify: Plugin
  /** Whether a URL, absolute or not, is one of the routes. */
  covers(url: string): boolean
  /** Answers on node:http or node:http2. A failure is answered too, and never rejects. */
  output(req: NodeArguments[0], res: NodeArguments[1]): Promise<void>
  /** Answers a Fetch request. A failure is answered too, and never rejects. */
  stream(request: StreamRequest): Promise<Response>
}

/** Each request becomes a chain of core, and takes its one path. */
export class Router<Request> implements Routes {
  readonly express: Middleware
  readonly fastify: Plugin

  readonly #services: Services
  readonly #options: RoutesOptions<Request>
  readonly #videos: VideoStream
  readonly #prefix: string

  constructor(services: Services, options: RoutesOptions<Request>) {
    checkRoutesOptions(options)
    this.#services = services
    this.#options = options
    this.#videos = options.videos ?? new VideoStream()
    this.#prefix = `/${options.prefix ?? ''}/`.replace(/\/+/g, '/').slice(0, -1)
    // Throws now for a missing secret or a wrong limit, and not at the first request.
    this.#guarded(refusing(undefined), options.token ? 'any' : undefined)

    this.express = async (req, res, next) => {
      const { url = '' } = req
      if (this.covers(url)) await (await this.#chainFor(req, url)).handle(req, res, next)
      else next()
    }
    this.fastify = pluginFor(this.#prefix, (request, url) =>
      this.#chainFor(request as StreamRequest, url),
    )
  }

  covers(url: string): boolean {
    return parseRoute(url, this.#prefix) !== undefined
  }

  async output(req: NodeArguments[0], res: NodeArguments[1]): Promise<void> {
    await (await this.#chainFor(req, req.url ?? '')).output(req, res)
  }

  async stream(request: StreamRequest): Promise<Response> {
    return (await this.#chainFor(request, request.url ?? '')).stream(request)
  }

  async #chainFor(request: StreamRequest, url: string): Promise<StreamChain> {
    const route = parseRoute(url, this.#prefix)
    try {
      if (!route) throw new VideoNotFoundError('There is no such route')
      const needsToken = await this.#authorize(request, route)
      const chain = this.#guarded(this.#endpoint(request, route), needsToken ? route.id : undefined)
      const freshness = route.action.name === 'rendition' ? UNCHANGING : 'max-age=0'
      const isOpen = !this.#options.authorize
      if (isOpen && route.action.name !== 'rendition') return chain
      return chain.cacheControl(isOpen ? freshness : `private, ${freshness}`)
    } catch (error) {
      return this.#videos.source(refusing(error, route)).rateLimit({ enabled: false })
    }
  }

  /** Resolves with whether the request needs a token, or rejects with the refusal. */
  async #authorize(request: StreamRequest, { id, action }: Route): Promise<boolean> {
    const { authorize, token: takesTokens } = this.#options
    if (!authorize) return Boolean(takesTokens)
    const changes = action.name === 'prewarm' && /^(POST|DELETE)$/.test(request.method ?? '')
    const verdict = await authorize(request as Request, {
      id,
      action: changes ? 'prewarm' : 'watch',
      token: readToken({ url: request.url, headers: {} }),
    })
    if (verdict === true) return false
    if (verdict === undefined && takesTokens) return true
    throw new StreamError('access_denied', 'The request was refused by authorize')
  }

  /** @param videoId What a token must be for, if one is needed. */
  #guarded(endpoint: Endpoint, videoId: string | undefined): StreamChain {
    const { token, rateLimit } = this.#options
    // The disk cache is for sources, and must not keep what is made from them.
    let chain = this.#videos.source(endpoint).cache({ enabled: false })
    if (videoId) chain = chain.withToken({ ...(typeof token === 'object' && token), videoId })
    if (rateLimit === undefined) return chain
    return chain.rateLimit(typeof rateLimit === 'boolean' ? { enabled: rateLimit } : rateLimit)
  }

  #endpoint(request: StreamRequest, route: Route): Endpoint {
    const { name } = route.action
    const isWhole = name === 'stream' || name === 'prewarmed'
    return {
      id: route.id,
      methods: name === 'prewarm' ? PREWARM_METHODS : undefined,
      viewing: {
        videoId: route.id,
        part: isWhole ? undefined : name === 'subtitles' ? 'sidecar' : 'segment',
      },
      open: (hint) => this.#open(request, route, hint).catch(refusalFor),
    }
  }

  async #open(
    request: StreamRequest,
    { id, action }: Route,
    hint: OpenHint | undefined,
  ): Promise<Content> {
    const services = this.#services
    const { method = 'GET' } = request
    const named = action.name === 'prewarm' ? action.device : undefined
    // The other parameters belong to transcoding, and without it the routes pass over them.
    const wishes = wishesOf(request, services, {
      named,
      takesAll: services.transcoder !== undefined,
    })
    const source = await this.#options.source(id)
    if (!source) throw new VideoNotFoundError()

    const signal = hint?.signal
    // An id names one source, and tells nothing of what lies beside it.
    const video = { name: id, source, cache: undefined, sidecars: async () => [], report: () => {} }
    const asking = { ...wishes, video, signal }
    return services.library.use(
      source,
      (file) => answerRoute(services, action, method, { ...asking, file }),
      action.name === 'stream' ? hint : { signal },
    )
  }
}

function refusing(error: unknown, route?: Route): Endpoint {
  return {
    id: route?.id ?? 'playback',
    local: true,
    methods: PREWARM_METHODS,
    open: () => Promise.reject(error),
  }
}
