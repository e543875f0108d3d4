import type { InputTrack } from 'mediabunny'

/** ffprobe's names for mediabunny's codecs, and for the container's ids of those that it lacks. */
const NAMES = new Map(
  Object.entries({
    avc: 'h264',
    ulaw: 'pcm_mulaw',
    alaw: 'pcm_alaw',
    V_MPEG1: 'mpeg1video',
    V_MPEG2: 'mpeg2video',
    'V_MPEG4/ISO/ASP': 'mpeg4',
    'V_MPEG4/ISO/SP': 'mpeg4',
    'V_MPEG4/MS/V3': 'msmpeg4v3',
    V_MJPEG: 'mjpeg',
    V_THEORA: 'theora',
    V_FFV1: 'ffv1',
    'A_MPEG/L2': 'mp2',
    A_ALAC: 'alac',
    A_WAVPACK4: 'wavpack',
    A_TTA1: 'tta',
    mp4v: 'mpeg4',
    jpeg: 'mjpeg',
    'png ': 'png',
    s263: 'h263',
    dvh1: 'dolby_vision',
    dvhe: 'dolby_vision',
    alac: 'alac',
    samr: 'amr_nb',
    sawb: 'amr_wb',
  }),
)

export async function codecNameOf(track: InputTrack): Promise<string> {
  const codec = await track.getCodec()
  if (!codec) return NAMES.get(`${await track.getInternalCodecId()}`) ?? 'unknown'
  if (!codec.startsWith('pcm-')) return NAMES.get(codec) ?? codec
  return codec.replace('-', '_').replace(/(16|24|32|64)$/, '$1le')
}

/** The streams of a transport stream that the demuxer passes over in silence, by `stream_type`. */
export const UNDEMUXED_STREAMS = new Map<number, readonly ['video' | 'audio', string]>([
  [0x01, ['video', 'mpeg1video']],
  [0x02, ['video', 'mpeg2video']],
  [0x10, ['video', 'mpeg4']],
  [0x33, ['video', 'vvc']],
  [0xea, ['video', 'vc1']],
  [0x11, ['audio', 'aac_latm']],
  [0x80, ['audio', 'pcm_bluray']],
  [0x83, ['audio', 'truehd']],
  [0x84, ['audio', 'eac3']],
])
