import type { Socket } from 'node:net'
import type { FileSpan } from '@vs/range'
import { type CacheHandler, type CacheOptions, type Caching, resolveCaching } from './cache'
import {
  BOOLEAN,
  checkOptions,
  MEDIA_TYPE,
  type Rule,
  type Rules,
  SWITCH_OR_OPTIONS,
  seconds,
  wholeNumber,
  withMethod,
} from './checks'

/** What `@vs/zero-copy` exports. */
export interface ZeroCopy {
  sendFile(socket: Socket, span: FileSpan): Promise<number | undefined>
}

export interface VideoStreamOptions {
  /** The most bytes read from a file at a time. Default: 262,144. */
  readonly bufferSize?: number
  /** For sources that tell no type, such as a file with no extension. Default: `video/mp4`. */
  readonly defaultContentType?: string
  /** Seconds that a viewer may take no bytes before being dropped. Default: 300. */
  readonly idleTimeout?: number
  /** False silences every listener. Default: true. */
  readonly events?: boolean
  /** Caches every chain that is not local, with these defaults. Default: false. */
  readonly cache?: boolean | CacheOptions
  /** Your own cache, used wherever caching is on. Giving it turns caching on. */
  readonly cacheHandler?: CacheHandler
  /** `zeroCopy` from `@vs/zero-copy`, to send large ranges with sendfile(2). Default: none. */
  readonly zeroCopy?: ZeroCopy
}

export interface Settings {
  readonly bufferSize: number
  readonly defaultContentType: string
  readonly idleTimeout: number
  readonly events: boolean
  readonly caching: Caching | undefined
  readonly cacheHandler: CacheHandler | undefined
  readonly zeroCopy: ZeroCopy | undefined
}

export const BUFFER_SIZE: Rule = wholeNumber(1024, 64 * 1024 * 1024, 'bytes')

const RULES: Rules<VideoStreamOptions> = {
  bufferSize: BUFFER_SIZE,
  defaultContentType: MEDIA_TYPE,
  idleTimeout: seconds(0.001, 7 * 86_400),
  events: BOOLEAN,
  cache: SWITCH_OR_OPTIONS,
  cacheHandler: withMethod('wrap', 'an object with a `wrap` method'),
  zeroCopy: withMethod('sendFile', 'the `zeroCopy` that @vs/zero-copy exports'),
}

export function resolveSettings(options: VideoStreamOptions): Settings {
  const {
    bufferSize = 262_144,
    defaultContentType = 'video/mp4',
    idleTimeout = 300,
    events = true,
    cacheHandler,
    cache = cacheHandler !== undefined,
    zeroCopy,
  } = checkOptions('VideoStream', options, RULES)
  const caching = cache
    ? resolveCaching(cache === true ? {} : cache, undefined, cacheHandler)
    : undefined
  return { bufferSize, defaultContentType, idleTimeout, events, caching, cacheHandler, zeroCopy }
}
