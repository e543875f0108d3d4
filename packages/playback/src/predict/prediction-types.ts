/** Rises when a payload changes in a way that breaks its readers. New fields and codes do not. */
export const CONTRACT_VERSION = 1

/** Whether a file plays on a device. Also the JSON of the routes. */
export type Prediction = Direct | Adaptive | NotPlayable

interface AnyPrediction {
  readonly contractVersion: typeof CONTRACT_VERSION
  /** The profile's name. */
  readonly device: string
}

/** It streams as it is. */
export interface Direct extends AnyPrediction {
  readonly state: 'direct'
}

/** It plays as HLS, after these steps. */
export interface Adaptive extends AnyPrediction {
  readonly state: 'adaptive'
  readonly steps: readonly Step[]
}

/** It does not play. The routes send this with status 400. */
export interface NotPlayable extends AnyPrediction {
  readonly state: 'not_playable'
  /** At least one. */
  readonly reasons: readonly Reason[]
}

/** What is done to a file on its way out. `track` is a track's id. Later releases may add actions. */
export type Step =
  | { readonly action: 'remux'; readonly from: string; readonly to: 'fmp4' }
  /** Only with transcoding. */
  | {
      readonly action: 'encode_video'
      readonly track: number
      readonly from: string
      readonly to: 'h264'
    }
  /** HLS has one picture, so any further video track is left out. */
  | {
      readonly action: 'omit_video'
      readonly track: number
      readonly from: string
      readonly to: 'nothing'
    }
  | { readonly action: 'retag'; readonly track: number; readonly to: 'hvc1' }
  | {
      readonly action: 'convert_audio'
      readonly track: number
      readonly from: string
      readonly to: 'aac'
    }

/** Why a file does not play. Later releases may add codes. */
export type ReasonCode =
  | 'file_damaged'
  | 'file_encrypted'
  | 'no_media'
  | 'container_unsupported'
  | 'video_codec_unsupported'
  /** The codec would do, but not this bit depth, chroma format, level, interlacing or the like. */
  | 'video_format_unsupported'
  | 'audio_codec_unsupported'
  | 'ffmpeg_missing'
  /** The video would have to be encoded, and is past the server's limit of pixels or frame rate. */
  | 'video_too_large'
  /** The video would have to be encoded, and the server's ffmpeg cannot. */
  | 'encoder_missing'

/** One thing that keeps a file from playing, and what to do about it. */
export interface Reason {
  /** Stable: safe to branch on. */
  readonly code: ReasonCode
  /** The track at fault, where it is one track's. */
  readonly track?: { readonly id: number; readonly type: string; readonly codec: string }
  /** What is wrong, in English. */
  readonly message: string
  /** What the person can do, in English. */
  readonly remedy: string
}
