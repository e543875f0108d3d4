import { InvalidConfigError, type MountOptions, VideoStream } from '@vs/core'
import type { RequestHandler, Response } from 'express'

/** The options of a mount, which follow `express.static`, and two for Express. */
export interface VideoStaticOptions extends MountOptions<Response> {
  /** The instance whose settings and events to use. Default: a new one. */
  readonly videos?: VideoStream
  /** False makes a miss, or another method than GET and HEAD, an error. Default: true. */
  readonly fallthrough?: boolean
}

/** What `videoStatic` gives: middleware for `app.use`, with its instance. */
export interface VideoMiddleware extends RequestHandler {
  /** For events, for tokens, and to `close()` at shutdown. */
  readonly videos: VideoStream
}

/**
 * Serves a folder, or an `http(s)://` or `s3://` origin, as `express.static` serves a folder.
 *
 * @example
 * app.use('/media', videoStatic('/srv/videos', { maxAge: '1d' }))
 */
export function videoStatic(
  folderOrOrigin: string | URL,
  { videos = new VideoStream(), fallthrough = true, ...options }: VideoStaticOptions = {},
): VideoMiddleware {
  if (typeof fallthrough !== 'boolean')
    throw new InvalidConfigError('fallthrough must be true or false')
  const mount = videos.mount(folderOrOrigin, options as MountOptions)

  const middleware: RequestHandler = (req, res, next) => {
    const isRead = req.method === 'GET' || req.method === 'HEAD'
    if (fallthrough && !(isRead && mount.covers(req.url))) return next()
    void mount.chainFor(req.url).handle(req, res, next, { fallthrough })
  }
  return Object.assign(middleware, { videos })
}
