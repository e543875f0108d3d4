import { BOOLEAN, demand, demandOptions, OBJECT, type Rule, TEXT } from '../option-rules'
import type { Chroma } from '../probe/probe-types'

/** What a device can play. Codecs and containers are named as in a `Probe`. */
export interface DeviceProfile {
  /** Letters, digits, `_` and `-`: it appears in URLs. */
  readonly name: string
  /** The video codecs that it decodes, each with its limits. */
  readonly video: Readonly<Record<string, VideoLimits>>
  /** Limits on the audio codecs that it takes. Audio beyond them is converted. Default: none. */
  readonly audio?: Readonly<Record<string, AudioLimits>>
  /** For each container that it opens, the video and audio codecs that it takes in it. */
  readonly containers: Readonly<Record<string, readonly string[]>>
  /** The codecs that it takes in HLS with fMP4 segments. Empty if it has no HLS. */
  readonly hls: readonly string[]
  /** Whether it plays HEVC in MP4 only under the tag `hvc1`. Default: false. */
  readonly needsHvc1?: boolean
  /** Whether its player can choose among the audio tracks of a plain file. Default: false. */
  readonly choosesAudio?: boolean
  /** Whether sound that is converted becomes stereo, whatever `audio` allows. Default: false. */
  readonly wantsStereo?: boolean
}

/** The most that a device decodes of one video codec. */
export interface VideoLimits {
  /** Default: 8. */
  readonly maxBitDepth?: number
  /** Default: `['4:2:0']`. */
  readonly chroma?: readonly Chroma[]
  /** Such as 4.1. Default: any. */
  readonly maxLevel?: number
  /** True if it shows interlaced video with combs. Default: false. */
  readonly progressiveOnly?: boolean
  /** True if it fails at seeks in H.264 with open groups of pictures. Default: false. */
  readonly closedGopOnly?: boolean
  /** True if it decodes HDR video and shows it washed out. Default: false. */
  readonly sdrOnly?: boolean
}

/** The most that a device decodes of one audio codec. */
export interface AudioLimits {
  /** Default: any. */
  readonly maxChannels?: number
  /** In hertz. Default: any. */
  readonly maxSampleRate?: number
}

/** The built-in profiles. Later releases may add some. */
export type DeviceName =
  'chrome' | 'firefox' | 'safari' | 'ios' | 'appletv' | 'android' | 'chromecast'

const ANY_CHROMA: readonly Chroma[] = ['4:2:0', '4:2:2', '4:4:4']
const WEBM = ['vp8', 'vp9', 'av1', 'opus', 'vorbis']
const OPEN_MP4 = ['h264', 'vp9', 'av1', 'aac', 'mp3', 'opus', 'flac']
const WAV = ['pcm_u8', 'pcm_s16le', 'pcm_s24le', 'pcm_f32le']
const MUSIC = { mp3: ['mp3'], aac: ['aac'], flac: ['flac'], wav: WAV }
const OGG = ['vorbis', 'opus', 'flac']
const APPLE_MP4 = ['h264', 'hevc', 'aac', 'mp3', 'ac3', 'eac3', 'alac']
const APPLE = {
  video: { h264: { maxLevel: 5.2 }, hevc: { maxBitDepth: 10, maxLevel: 5.1 } },
  containers: { mp4: APPLE_MP4, mov: APPLE_MP4, ...MUSIC },
  hls: ['h264', 'hevc', 'aac', 'ac3', 'eac3', 'flac'],
  needsHvc1: true,
  choosesAudio: true,
}

/** Each holds only what every device of its kind plays: "depends on the hardware" counts as no. */
export const devices: Readonly<Record<DeviceName, DeviceProfile>> = {
  chrome: {
    name: 'chrome',
    video: {
      h264: { maxBitDepth: 10, chroma: ANY_CHROMA, progressiveOnly: true, closedGopOnly: true },
      vp8: {},
      vp9: { maxBitDepth: 12, chroma: ANY_CHROMA },
      av1: { maxBitDepth: 10 },
    },
    containers: {
      mp4: OPEN_MP4,
      mov: ['h264', 'aac', 'mp3'],
      mkv: [...OPEN_MP4, ...WEBM],
      webm: WEBM,
      ogg: OGG,
      ...MUSIC,
    },
    hls: ['h264', 'vp9', 'av1', 'aac', 'opus', 'flac'],
  },
  firefox: {
    name: 'firefox',
    video: {
      h264: { progressiveOnly: true },
      vp8: {},
      vp9: { maxBitDepth: 10 },
      av1: { maxBitDepth: 10 },
    },
    containers: { mp4: OPEN_MP4, mov: ['h264', 'aac'], webm: WEBM, ogg: OGG, ...MUSIC },
    hls: ['h264', 'vp9', 'av1', 'aac', 'opus', 'flac'],
  },
  safari: { name: 'safari', ...APPLE },
  ios: { name: 'ios', ...APPLE },
  appletv: { name: 'appletv', ...APPLE, video: { ...APPLE.video, h264: { maxLevel: 5.1 } } },
  android: {
    name: 'android',
    video: { h264: {}, hevc: { maxLevel: 3 }, vp8: {}, vp9: {} },
    audio: {
      aac: { maxChannels: 6, maxSampleRate: 48_000 },
      flac: { maxChannels: 2, maxSampleRate: 48_000 },
    },
    containers: {
      mp4: ['h264', 'hevc', 'vp9', 'aac', 'mp3', 'opus', 'flac'],
      mkv: ['h264', 'hevc', 'vp8', 'vp9', 'aac', 'mp3', 'opus', 'vorbis', 'flac'],
      webm: ['vp8', 'vp9', 'opus', 'vorbis'],
      ogg: ['vorbis', 'opus'],
      ...MUSIC,
      wav: ['pcm_u8', 'pcm_s16le'],
    },
    hls: ['h264', 'hevc', 'vp9', 'aac'],
  },
  chromecast: {
    name: 'chromecast',
    video: { h264: { maxLevel: 4.1 } },
    audio: { flac: { maxSampleRate: 96_000 } },
    containers: {
      mp4: ['h264', 'aac', 'mp3'],
      webm: ['opus', 'vorbis'],
      ogg: ['vorbis', 'opus'],
      mp3: ['mp3'],
      flac: ['flac'],
      wav: WAV,
    },
    hls: ['h264', 'aac'],
    wantsStereo: true,
  },
}

const NAME: Rule = [
  'letters, digits, "_" and "-"',
  (value) => typeof value === 'string' && /^[\w-]+$/.test(value),
]
const CODECS: Rule = ['a list of codecs', (value) => Array.isArray(value) && value.every(TEXT[1])]

export function checkProfile(profile: DeviceProfile): DeviceProfile {
  const required = { name: NAME, video: OBJECT, containers: OBJECT, hls: CODECS }
  const optional = {
    audio: OBJECT,
    needsHvc1: BOOLEAN,
    choosesAudio: BOOLEAN,
    wantsStereo: BOOLEAN,
  }
  demandOptions('a device', profile, { ...required, ...optional })
  for (const [name, rule] of Object.entries(required)) {
    demand(`A device's ${name}`, profile[name as keyof typeof required], rule)
  }
  for (const [name, codecs] of Object.entries(profile.containers)) {
    demand(`containers.${name}`, codecs, CODECS)
  }
  for (const kind of ['video', 'audio'] as const) {
    for (const [name, limits] of Object.entries(profile[kind] ?? {})) {
      demand(`${kind}.${name}`, limits, OBJECT)
    }
  }
  return profile
}

export function profileOf(
  device: string | DeviceProfile,
  known: Readonly<Record<string, DeviceProfile>> = devices,
): DeviceProfile {
  if (typeof device === 'object') return checkProfile(device)
  const names = Object.keys(known)
  demand('device', device, [`one of ${names.join(', ')}`, () => names.includes(device)])
  return known[device] as DeviceProfile
}
