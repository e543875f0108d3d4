export type { QueueStatus } from './ffmpeg/queue'
export type { VideoInfo } from './http/info-answer'
export type { Access, RoutesOptions } from './http/route-options'
export type { Routes } from './http/routes'
export type { Picture } from './picture'
export type { PictureOptions, Sprite, SpriteOptions } from './pictures/picture-types'
export { type Device, type Media, Playback } from './playback'
export { PlaybackError, type PlaybackErrorCode } from './playback-error'
export type { PlaybackOptions } from './playback-options'
export {
  type AudioLimits,
  type DeviceName,
  type DeviceProfile,
  devices,
  type VideoLimits,
} from './predict/devices'
export { guessDevice } from './predict/guess-device'
export { type PredictOptions, predict } from './predict/predict'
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
export type { PrewarmOptions, PrewarmStatus, PrewarmUsage } from './prewarm/prewarm-types'
export type { Chapter } from './probe/chapters'
export type {
  AudioTrack,
  Chroma,
  Probe,
  SubtitleTrack,
  Tags,
  Track,
  VideoTrack,
} from './probe/probe-types'
export type { EncoderName, TranscodeEvent, TranscodeOptions } from './transcode/transcode-options'
