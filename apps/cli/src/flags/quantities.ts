import { parseSize } from '@vs/core'
import bytes from 'bytes'
import { InvalidArgumentError } from 'commander'
import parseDuration, { type StringValue } from 'ms'

export function parseSizeFlag(text: string): number {
  const size = parseSize(text)
  if (size !== undefined) return size
  throw new InvalidArgumentError('It must be a number of bytes, or a size such as 500MB or 10GB.')
}

export function formatSize(size: number): string {
  return bytes.format(size, { decimalPlaces: 1, unitSeparator: ' ' }) ?? `${size} B`
}

export function parseSeconds(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text)
  // With no unit, the library would read milliseconds.
  const seconds = /^\d.*[a-z]$/i.test(text) ? parseDuration(text as StringValue) / 1000 : Number.NaN
  if (seconds >= 0) return seconds
  throw new InvalidArgumentError('It must be a number of seconds, or a time such as 2h.')
}

export function parseCount(text: string): number {
  if (/^0*[1-9]\d*$/.test(text)) return Number(text)
  throw new InvalidArgumentError('It must be a whole number above 0.')
}
