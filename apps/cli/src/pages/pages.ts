import type {
  Content,
  Listing,
  NodeRequest,
  NodeResponse,
  PathBelow,
  PathsBelow,
  StreamChain,
  StreamRequest,
  VideoStream,
} from '@vs/core'
import { memorySource } from '@vs/drivers'
import { loadAssets } from './assets'
import { type Abilities, folderPage } from './folder-page'
import type { Html } from './html'
import { problemPage } from './problem-page'
import { watchPage } from './watch-page'
import { whereaboutsOf } from './whereabouts'

const WATCH = '/watch'
const IS_PAGE = /^[^?]*\/(watch)?(\?|$)/
const HTML = 'text/html; charset=utf-8'
// hls.js feeds the player through a blob, and media-chrome styles its shadow roots inline.
const POLICY =
  "default-src 'self'; base-uri 'self'; form-action 'none'; object-src 'none'; " +
  "media-src 'self' blob:; img-src 'self' data:; style-src 'self' 'unsafe-inline'"

interface PagesOptions {
  readonly videos: VideoStream
  readonly playback: PathsBelow | undefined
  readonly abilities: Abilities
  readonly wantsTokens: boolean
}

/** The pages of `--index`. A mount serves them, so they pass the same token check and limits as its files. */
export class Pages implements PathsBelow {
  readonly #options: PagesOptions
  readonly #answerAsset: (req: NodeRequest, res: NodeResponse) => boolean

  private constructor(options: PagesOptions, answerAsset: Awaited<ReturnType<typeof loadAssets>>) {
    this.#options = options
    this.#answerAsset = answerAsset
  }

  static async load(options: PagesOptions): Promise<Pages> {
    return new Pages(options, await loadAssets())
  }

  /** For the mount's `listing`. */
  readonly showListing = (listing: Listing, { url = '/' }: StreamRequest): Promise<Content> => {
    const { abilities, wantsTokens } = this.#options
    return contentOf(folderPage(listing, whereaboutsOf(url, wantsTokens), abilities))
  }

  /** For the mount's `playback`: all that playback has below a file, and the watch page. */
  pathBelow(path: string): PathBelow | undefined {
    const { videos, playback, wantsTokens } = this.#options
    if (!path.endsWith(WATCH) || path === WATCH) return playback?.pathBelow(path)
    return {
      filePath: path.slice(0, -WATCH.length),
      isVersioned: false,
      async open({ source }, { url = '/' }): Promise<Content> {
        await (await source.open()).close()
        return contentOf(watchPage(whereaboutsOf(url, wantsTokens), videos))
      },
    }
  }

  /** Answers in place of `chain.output`, and gives a person who is refused a page that says why. */
  output(chain: StreamChain, req: NodeRequest, res: NodeResponse): void {
    if (this.#answerAsset(req, res)) return
    const { url = '/', headers } = req
    const [isPage, isWatchPage] = IS_PAGE.exec(url) ?? []
    if (!isPage && !headers.accept?.includes('text/html')) {
      void chain.output(req, res)
      return
    }
    // Only the watch page is for other sites to frame.
    const framing = isWatchPage ? '' : "; frame-ancestors 'self'"
    res.setHeader('content-security-policy', POLICY + framing)
    res.setHeader('referrer-policy', 'no-referrer')
    void chain.handle(req, res, (error) => {
      if (!error) return
      res.writeHead(error.status, { ...error.headers, 'content-type': HTML })
      // Only a request whose token has passed is told that something is missing.
      const hasToken = this.#options.wantsTokens && error.code === 'video_not_found'
      res.end(problemPage(error, whereaboutsOf(url, hasToken)).text)
    })
  }
}

function contentOf({ text }: Html): Promise<Content> {
  return memorySource(Buffer.from(text), { contentType: HTML }).open()
}
