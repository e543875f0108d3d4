import type { ProgramOptions } from './ffmpeg/programs'
import type { KeepingOptions } from './keeping/stores'
import {
  demandOptions,
  numberFrom,
  OBJECT,
  orFalse,
  type Rule,
  SIGNAL,
  SWITCH_OR_OPTIONS,
  TEXT,
  wholeNumberFrom,
} from './option-rules'
import { checkProfile, type DeviceProfile } from './predict/devices'
import type { PrewarmOptions } from './prewarm/prewarm-types'
import type { TranscodeOptions } from './transcode/transcode-options'

/** The options of `new Playback()`. */
export interface PlaybackOptions extends ProgramOptions {
  /** Your own profiles, to be asked for by name. One with a built-in name replaces that. */
  readonly devices?: readonly DeviceProfile[]
  /** Encodes video that a device cannot play, and gives each playlist a quality ladder. Default: false. */
  readonly transcode?: boolean | TranscodeOptions
  /** The disk cache that keeps pictures and encoded segments, or false for none. Default: the mount's, or else the default one. */
  readonly cache?: KeepingOptions
  /** Where prewarmed files are kept, and within what bounds. */
  readonly prewarm?: PrewarmOptions
}

export const SOURCE: Rule = [
  'a path or a Source',
  (value) => TEXT[1](value) || typeof Object(value).open === 'function',
]
export const PICTURE_RULES = { width: wholeNumberFrom(16, 4096), signal: SIGNAL }
export const SPRITE_RULES = { width: wholeNumberFrom(16, 640), signal: SIGNAL, url: TEXT }

export function checkOptions(options: PlaybackOptions): PlaybackOptions {
  const {
    devices = [],
    prewarm = {},
    cache,
  } = demandOptions('Playback', options, {
    ffmpeg: orFalse(TEXT),
    ffprobe: orFalse(TEXT),
    timeout: numberFrom(0.001, 86_400),
    devices: ['a list of profiles', Array.isArray],
    prewarm: OBJECT,
    cache: orFalse(OBJECT),
    transcode: SWITCH_OR_OPTIONS,
  })
  if (cache)
    demandOptions('cache', cache, {
      path: TEXT,
      maxDisk: wholeNumberFrom(2 ** 20, Number.MAX_SAFE_INTEGER),
    })
  for (const profile of devices) checkProfile(profile)
  demandOptions('prewarm', prewarm, {
    path: TEXT,
    maxDisk: wholeNumberFrom(1, Number.MAX_SAFE_INTEGER),
    concurrency: wholeNumberFrom(1, 64),
  })
  return options
}
