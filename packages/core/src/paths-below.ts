import type { Content, Source } from '@vs/range'
import type { Sidecar } from '@vs/subtitles/sidecars'
import type { CacheHandler } from './cache-handler'
import type { Reply } from './endpoint'
import type { StreamRequest } from './request'

/** More paths below each file of a mount, such as `/film.mkv/poster.jpg`. A `Playback` is one. */
export interface PathsBelow {
  /**
   * Decides by the text alone, since it is asked before the token check and the limits.
   *
   * @param path Percent-encoded, from the mount's prefix on, with neither query nor token.
   */
  pathBelow(path: string): PathBelow | undefined
}

/** One path below a file. */
export interface PathBelow {
  /** The start of the path, which names the file. */
  readonly filePath: string
  /** True when the path holds the file's version, so that no real file needs to be looked for first. */
  readonly isVersioned: boolean
  /** Called once the request has passed the token check and the limits. */
  open(file: MountedFile, request: StreamRequest, signal?: AbortSignal): Promise<Made | Reply>
}

/** A file of a mount. All that it gives is confined and cached as the mount's options say. */
export interface MountedFile {
  /** Decoded, and without its folders. */
  readonly name: string
  /** It may turn out not to exist. */
  readonly source: Source
  /** The cache that the mount was given, if any, as a place for what is made from the file. */
  readonly cache: CacheHandler | undefined
  /** The subtitle files that belong to it, each with a source that gives it as WebVTT. */
  sidecars(): Promise<(Sidecar & { readonly source: Source })[]>
  /** Sends a failure that the request survives to `onError`. */
  report(error: unknown): void
}

/** Content that was made from a file. Ranges and conditions apply to it. */
export interface Made extends Content {
  /** Under a name of its own, as a reply's status is. */
  readonly made?: {
    /** Holds unless the mount or middleware has set one. */
    readonly cacheControl?: string
    /** The request header on which the content depends. */
    readonly vary?: string
    /** Has the browser save the content under this name. Any text is safe. */
    readonly saveAs?: string
  }
}
