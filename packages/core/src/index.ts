export type { ByteRange, Content, OpenHint, Source } from '@vs/range'
export { memoryStore, redisStore } from '@vs/ratelimit'
export type { Sidecar } from '@vs/subtitles/sidecars'
export type { Claims, SignedUrl } from '@vs/tokens'
export type { CacheHandler, CacheOptions } from './cache'
export type { StreamChain } from './chain'
export type { Endpoint, Reply } from './endpoint'
export { type EnvOptions, type EnvSources, optionsFromEnv } from './env/options-from-env'
export { parseSize } from './env/typed-values'
export {
  CacheError,
  InvalidConfigError,
  InvalidTokenError,
  OriginError,
  RateLimitExceededError,
  StreamError,
  type StreamErrorCode,
  TokenExpiredError,
  VideoNotFoundError,
} from './errors'
export type { StreamEvent, StreamEvents } from './events'
export type { RateLimitOptions } from './limiting'
export type { Mount } from './mount/mount'
export type { MountOptions } from './mount/mount-options'
export type { OffloadOptions } from './offload'
export type { PreparedResponse } from './prepared-response'
export type { AuthOptions, WithTokenOptions } from './protection'
export type { StreamRequest } from './request'
export type { VideoStreamOptions } from './settings'
export type { GenerateTokenOptions, SignedUrlOptions } from './signing'
export type { LocalOptions, RemoteOptions } from './source-options'
export { findSidecars } from './subtitles/find-sidecars'
export type { SubtitleOptions } from './subtitles/subtitle-options'
export type { SubtitleTrack, SubtitleTracks } from './subtitles/tracks'
export { VideoStream } from './video-stream'
