/** What a browser may decode beyond the server's profile of it, by the server's names. */
const CODECS = {
  hevc: 'video/mp4; codecs="hvc1.1.6.L153.B0"',
  hevc10: 'video/mp4; codecs="hvc1.2.4.L153.B0"',
  av1: 'video/mp4; codecs="av01.0.08M.10"',
  ac3: 'audio/mp4; codecs="ac-3"',
  eac3: 'audio/mp4; codecs="ec-3"',
}

/** What hls.js feeds. An iPhone has only the managed kind, and before iOS 17.1 neither. */
export function mediaSource(): typeof MediaSource | undefined {
  const kinds: Partial<Record<'MediaSource' | 'ManagedMediaSource', typeof MediaSource>> = window
  return kinds.MediaSource ?? kinds.ManagedMediaSource
}

/** The value of `?decodes=`. */
export function decoders(): string {
  // `canPlayType` overstates, so it is only the last resort.
  const decodes = (type: string): boolean =>
    mediaSource()?.isTypeSupported(type) ??
    document.createElement('video').canPlayType(type) === 'probably'
  const names = Object.entries(CODECS).flatMap(([name, type]) => (decodes(type) ? name : []))
  if (matchMedia('(dynamic-range: high)').matches) names.push('hdr')
  return names.join()
}
