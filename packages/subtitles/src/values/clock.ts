// Translation services put spaces into times, and swap the punctuation for the new language's.
const COLON = '[:：] ?'
const POINT = '[,.:;，،] ?'
const SHAPES = [
  String.raw`(\d{1,12})${COLON}(\d{1,3})${COLON}(\d{1,3})(?:${POINT}(\d{1,9}))?`,
  String.raw`()(\d{1,4})${COLON}(\d{1,2})(?:[,.](\d{1,9}))?`,
  String.raw`(\d{1,3})[.,](\d\d)[.,](\d\d)[.,](\d{1,9})`,
  String.raw`()()(\d{1,6})[.,](\d{3})`,
].map((shape) => new RegExp(`^(-?)${shape}$`))
const [ZERO, COLON_CODE] = [0x30, 0x3a]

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

/** Spelled from character codes: adding nine short strings took much of a conversion's time. */
export function writeClock(time: number, point: '.' | ','): string {
  const milliseconds = Math.round(time * 1000)
  const hours = Math.floor(milliseconds / 3_600_000)
  const inHour = (milliseconds - hours * 3_600_000) | 0
  const clock = String.fromCharCode(
    digitCode(hours % 100, 10, 10),
    digitCode(hours % 100, 1, 10),
    COLON_CODE,
    digitCode(inHour, 600_000, 6),
    digitCode(inHour, 60_000, 10),
    COLON_CODE,
    digitCode(inHour, 10_000, 6),
    digitCode(inHour, 1000, 10),
    point.charCodeAt(0),
    digitCode(inHour, 100, 10),
    digitCode(inHour, 10, 10),
    digitCode(inHour, 1, 10),
  )
  return hours < 100 ? clock : Math.floor(hours / 100) + clock
}

/** The nearest time that a subtitle file can state. */
export function writableTime(time: number): number {
  return Math.max(0, Math.round(time * 1000) / 1000)
}

function digitCode(count: number, unit: number, base: number): number {
  return ZERO + (((count / unit) | 0) % base)
}
