// Translation services put spaces into times, and swap the punctuation for the new language's.
const COLON = '[:：] ?'
const POINT = '[,.:;，،] ?'
const SHAPES = [
  String.raw`(\d{1,12})${COLON}(\d{1,3})${COLON}(\d{1,3})(?:${POINT}(\d{1,9}))?`,
  String.raw`()(\d{1,4})${COLON}(\d{1,2})(?:[,.](\d{1,9}))?`,
  String.raw`(\d{1,3})[.,](\d\d)[.,](\d\d)[.,](\d{1,9})`,
  String.raw`()()(\d{1,6})[.,](\d{3})`,
].map((shape) => new RegExp(`^(-?)${shape}$`))
const TWO_DIGITS = paddedNumbers(2)
const THREE_DIGITS = paddedNumbers(3)

/** Seconds for `01:02:03,456` and its looser spellings. A fraction is decimal: `,5` is a half. */
export function readClock(text: string): number | undefined {
  for (const shape of SHAPES) {
    const match = shape.exec(text)
    if (!match) continue
    const fraction = match[5] ? Number(match[5]) / 10 ** match[5].length : 0
    const time = Number(match[2]) * 3600 + Number(match[3]) * 60 + Number(match[4]) + fraction
    return match[1] ? -time : time
  }
  return undefined
}

export function writeClock(time: number, point: '.' | ','): string {
  const milliseconds = Math.round(time * 1000)
  const seconds = Math.floor(milliseconds / 1000)
  const hours = Math.floor(seconds / 3600)
  const minutes = Math.floor(seconds / 60) % 60
  return `${TWO_DIGITS[hours] ?? hours}:${TWO_DIGITS[minutes]}:${TWO_DIGITS[seconds % 60]}${point}${THREE_DIGITS[milliseconds % 1000]}`
}

/** The nearest time that a subtitle file can state. */
export function writableTime(time: number): number {
  return Math.max(0, Math.round(time * 1000) / 1000)
}

function paddedNumbers(digits: number): string[] {
  return Array.from({ length: 10 ** digits }, (_, number) => `${number}`.padStart(digits, '0'))
}
