const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')

const MONTH = `(?<month>${MONTHS.join('|')})`
const TIME = '(?<hour>[01]\\d|2[0-3]):(?<minute>[0-5]\\d):(?<second>[0-5]\\d|60)'
const FORMATS = [
  `[A-Z][a-z]{2}, (?<day>\\d\\d) ${MONTH} (?<year>\\d{4}) ${TIME} GMT`, // IMF-fixdate
  `[A-Z][a-z]{2,5}day, (?<day>\\d\\d)-${MONTH}-(?<year>\\d\\d) ${TIME} GMT`, // RFC 850
  `[A-Z][a-z]{2} ${MONTH} (?<day>[ \\d]\\d) ${TIME} (?<year>\\d{4})`, // asctime
].map((format) => new RegExp(`^${format}$`))

type DateFields = Record<'year' | 'month' | 'day' | 'hour' | 'minute' | 'second', string>

let lastFormatted = { time: Number.NaN, text: '' }

/** Remembers its last answer: formatting is slow, and requests come in runs for one file. */
export function formatHttpDate(time: number): string {
  if (time !== lastFormatted.time) lastFormatted = { time, text: new Date(time).toUTCString() }
  return lastFormatted.text
}

/**
 * Milliseconds since the epoch, from any of the three formats of RFC 9110, 5.6.7.
 * `Date.parse` will not do: it takes "2999" for a date, and reads asctime as local time.
 */
export function parseHttpDate(text: string | undefined, now: number): number | undefined {
  if (text === undefined) return undefined
  for (const format of FORMATS) {
    const fields = format.exec(text)?.groups
    if (fields) return toTime(fields as DateFields, now)
  }
  return undefined
}

function toTime(fields: DateFields, now: number): number | undefined {
  const { year, month, day, hour, minute, second } = fields
  const date = new Date(0)
  date.setUTCFullYear(year.length === 2 ? fullYear(+year, now) : +year, MONTHS.indexOf(month), +day)
  const dayExists = date.getUTCDate() === +day
  return dayExists ? date.setUTCHours(+hour, +minute, +second) : undefined
}

/** The latest year with these last two digits that is at most 50 years ahead. */
function fullYear(twoDigits: number, now: number): number {
  const latest = new Date(now).getUTCFullYear() + 50
  return latest - ((latest - twoDigits) % 100)
}
