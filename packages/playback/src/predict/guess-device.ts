import type { DeviceName } from './devices'

/** In order, since nearly every browser also claims to be the ones below it. */
const MARKS: readonly (readonly [DeviceName, RegExp])[] = [
  ['chromecast', /CrKey/],
  ['appletv', /Apple ?TV|tvOS/i],
  // Every browser there is WebKit.
  ['ios', /iPhone|iPad|iPod/],
  ['firefox', /Firefox\//],
  ['android', /Android|ExoPlayer/],
  ['chrome', /Chrom(e|ium)\//],
  ['safari', /Safari\/|AppleCoreMedia|QuickTime/],
]

/** The device that a `User-Agent` suggests. One that tells nothing, as VLC's or curl's, is `chrome`. */
export function guessDevice(userAgent: string | null | undefined): DeviceName {
  return MARKS.find(([, mark]) => mark.test(userAgent ?? ''))?.[0] ?? 'chrome'
}
