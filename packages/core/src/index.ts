export type { ByteRange, Content, OpenHint, Source } from '@vs/range'
export type { CacheHandler, CacheOptions } from './cache'
export type { StreamChain } from './chain'
export {
  CacheError,
  InvalidConfigError,
  OriginError,
  StreamError,
  type StreamErrorCode,
  VideoNotFoundError,
} from './errors'
export type { StreamEvent, StreamEvents } from './events'
export type { OffloadOptions } from './offload'
export type { PreparedResponse } from './prepared-response'
export type { StreamRequest } from './request'
export type { VideoStreamOptions } from './settings'
export { type LocalOptions, type RemoteOptions, VideoStream } from './video-stream'
