import type { Size } from './ladder'
import type { SourceVideo } from './source-video'

// Wide colour is mapped with lookup tables, which every build of ffmpeg has. Light is counted in
// units of reference white, which ITU-R BT.2408 puts at 203 cd/m².
const WHITE = 203
/** The brightest light that is told apart, that of a 1,000 cd/m² screen. */
const PEAK = 1000 / WHITE
/** Light below this stays as it is, and all above is squeezed into what is left. */
const KNEE = 0.5
const GAMMA = 2.4
/** From a signal of 0 to 1, in variable 0, to light as a part of the peak. The curves are those of ITU-R BT.2100. */
const LIGHT = {
  pq: `st(1,pow(ld(0),1/78.84375));pow(max(ld(1)-0.8359375,0)/(18.8515625-18.6875*ld(1)),1/0.1593017578)*10`,
  hlg: `pow(if(lte(ld(0),0.5),ld(0)*ld(0)/3,(exp((ld(0)-0.55991073)/0.17883277)+0.28466892)/12),1.2)`,
}
/** ITU-R BT.2407, equation 1. */
const TO_BT709 =
  'colorchannelmixer=1.6605:-0.5876:-0.0728:0:-0.1246:1.1329:-0.0083:0:-0.0182:-0.1006:1.1187:0'

/** Keeps ffmpeg from handing on what the source said of its colours, or its HDR metadata. */
export const AS_BT709 = [
  'sidedata=delete',
  'setparams=field_mode=prog:range=tv:color_primaries=bt709:color_trc=bt709:colorspace=bt709',
]

/** It leaves frames alone that do not say that they are interlaced. */
export function deinterlacing({ mayBeInterlaced }: SourceVideo): string[] {
  return mayBeInterlaced ? ['bwdif=mode=send_frame:deint=interlaced'] : []
}

/**
 * Gives 8-bit SDR of this size, in square pixels. ffmpeg has turned the picture upright already.
 *
 * @param matrix That of the result: BT.709 for video, and BT.601 for JPEG and WebP.
 */
export function shaping(
  source: SourceVideo,
  { width, height }: Size,
  matrix: 'bt709' | 'bt601',
): string[] {
  const { crop } = source.track
  const scale = `scale=${width}:${height}:in_color_matrix=${source.matrix}`
  const coded = `out_color_matrix=${matrix}:out_range=tv`
  // From version 7.1 on, ffmpeg has cropped it already.
  const cropping = crop
    ? [`crop=${crop.width}:${crop.height}:min(${crop.left}\\,iw-ow):min(${crop.top}\\,ih-oh)`]
    : []
  const scaling = source.wideColour
    ? [scale, 'format=gbrp16le', ...mapping(source.wideColour), `scale=${coded}`]
    : [`${scale}:${coded}`]
  return [...cropping, ...scaling, 'format=yuv420p', 'setsar=1']
}

/** Light is squeezed only once it has the new primaries, or pure colours would turn pale. */
function mapping(transfer: NonNullable<SourceVideo['wideColour']>): string[] {
  const toSignal = (light: string): string => lookup(`pow(${light},1/${GAMMA})`)
  if (transfer === 'sdr') return [lookup(`pow(ld(0),${GAMMA})`), TO_BT709, toSignal('ld(0)')]
  // A hyperbola that leaves the knee at a slope of one, and reaches white at the peak.
  const bend = (1 / (1 - KNEE) - 1 / (PEAK - KNEE)).toFixed(6)
  const over = `(ld(0)*${PEAK}-${KNEE})`
  const squeezed = `if(lte(${over},0),ld(0)*${PEAK},${KNEE}+${over}/(1+${bend}*${over}))`
  return [lookup(LIGHT[transfer]), TO_BT709, toSignal(squeezed)]
}

function lookup(formula: string): string {
  const scaled = `'st(0,val/maxval);maxval*min(1,${formula})'`
  return `lutrgb=r=${scaled}:g=${scaled}:b=${scaled}`
}
