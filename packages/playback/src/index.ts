export type { Access, RoutesOptions } from './http/route-options'
export type { Routes } from './http/routes'
export type { Picture, PictureOptions, Sprite, SpriteOptions } from './pictures/picture-types'
export { Playback } from './playback'
export { PlaybackError, type PlaybackErrorCode } from './playback-error'
export type { PlaybackOptions } from './playback-options'
export { type DeviceName, type DeviceProfile, devices } from './predict/devices'
export { guessDevice } from './predict/guess-device'
export { predict } from './predict/predict'
export {
  type Adaptive,
  CONTRACT_VERSION,
  type Direct,
  type NotPlayable,
  type Prediction,
  type Reason,
  type ReasonCode,
  type Step,
} from './predict/prediction-types'
export type { PrewarmStatus, PrewarmUsage } from './prewarm/prewarm-types'
export type { AudioTrack, Probe, SubtitleTrack, Track, VideoTrack } from './probe/probe-types'
