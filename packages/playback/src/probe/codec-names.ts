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
