/** The cue settings for the top of the picture. */
export const TOP = 'line:0'

/** Text that is anchored above this share of the picture's height is shown at the top. */
const TOP_SHARE = 0.4
/** A picture is about 19 lines of WebVTT text high. */
const LINES = 19

export function isNearTop(shareOfHeight: number): boolean {
  return shareOfHeight < TOP_SHARE
}

export function isAtTop(settings: string | undefined): boolean {
  const [, line, percent] = /(?:^|\s)line:(\d+(?:\.\d+)?)(%?)/.exec(settings ?? '') ?? []
  return line !== undefined && isNearTop(Number(line) / (percent ? 100 : LINES))
}
