import { hasSequence, readSequenceStart } from './h264'
import type { Chroma, VideoTrack } from './probe-types'

export type VideoFormat = Pick<VideoTrack, 'profile' | 'level' | 'bitDepth' | 'chroma'>

const CHROMAS: readonly Chroma[] = ['4:0:0', '4:2:0', '4:2:2', '4:4:4']
const H264_PROFILES: Record<number, string> = {
  44: 'CAVLC 4:4:4',
  66: 'Baseline',
  77: 'Main',
  88: 'Extended',
  100: 'High',
  110: 'High 10',
  122: 'High 4:2:2',
  244: 'High 4:4:4 Predictive',
}
const HEVC_PROFILES: Record<number, string> = {
  1: 'Main',
  2: 'Main 10',
  3: 'Main Still Picture',
  4: 'Rext',
}

/** @param record The `avcC` or `hvcC` of ISO/IEC 14496-15, for the codecs that have one. */
export function videoFormatOf(codecString: string, record: Buffer | undefined): VideoFormat {
  const [family, ...fields] = codecString.split('.')
  if (family === 'vp8') return { bitDepth: 8, chroma: '4:2:0' }
  if (family === 'vp09') return vp9Format(fields.map(Number))
  if (family === 'av01') return av1Format(fields)
  if (!record) return {}
  if (family === 'avc1' || family === 'avc3') return h264Format(record)
  return family === 'hvc1' || family === 'hev1' ? hevcFormat(record) : {}
}

function h264Format(record: Buffer): VideoFormat {
  const profileId = record.readUInt8(1)
  const isConstrained = profileId === 66 && (record.readUInt8(2) & 0x40) !== 0
  const named = {
    profile: isConstrained ? 'Constrained Baseline' : H264_PROFILES[profileId],
    level: record.readUInt8(3) / 10,
  }
  const isAlwaysPlain = [66, 77, 88, 100].includes(profileId)
  if (isAlwaysPlain) return { ...named, bitDepth: 8, chroma: '4:2:0' }
  if (!hasSequence(record))
    return { ...named, bitDepth: 10, chroma: profileId === 110 ? '4:2:0' : '4:4:4' }
  const { chroma, bitDepth } = readSequenceStart(record)
  return { ...named, chroma: CHROMAS[chroma], bitDepth }
}

function hevcFormat(record: Buffer): VideoFormat {
  return {
    profile: HEVC_PROFILES[record.readUInt8(1) & 31],
    level: Math.round(record.readUInt8(12) / 3) / 10,
    chroma: CHROMAS[record.readUInt8(16) & 3],
    bitDepth: 8 + (record.readUInt8(17) & 7),
  }
}

function vp9Format([profile, level = 0, bitDepth, subsampling = 1]: number[]): VideoFormat {
  const chroma = CHROMAS[Math.max(1, subsampling)]
  return { profile: `Profile ${profile}`, level: level / 10, bitDepth, chroma }
}

function av1Format([profile, level = '', depth, monochrome, subsampling]: string[]): VideoFormat {
  const index = Number.parseInt(level, 10)
  const subsampledAxes = subsampling?.slice(0, 2).replaceAll('0', '').length ?? 2
  return {
    profile: ['Main', 'High', 'Professional'][Number(profile)],
    level: 2 + (index >> 2) + (index & 3) / 10,
    bitDepth: Number(depth),
    chroma: CHROMAS[monochrome === '1' ? 0 : 3 - subsampledAxes],
  }
}
