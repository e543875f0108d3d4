import bytes from 'bytes'
import { InvalidArgumentError } from 'commander'

const SIZE = /^(\d+(?:\.\d+)?) *(?:([kmgt])(?:i?b)?|b)?$/i

/** Bytes, or a size such as `10GB`. Every unit is a power of 1024, as in nginx and Docker. */
export function parseSize(text: string): number {
  const [, amount, unit] = SIZE.exec(text.trim()) ?? []
  const size = amount && bytes.parse(unit ? `${amount}${unit}b` : amount)
  if (typeof size === 'number') return size
  throw new InvalidArgumentError('It must be a number of bytes, or a size such as 500MB or 10GB.')
}

export function formatSize(size: number): string {
  return bytes.format(size, { decimalPlaces: 1, unitSeparator: ' ' }) ?? `${size} B`
}

export function parseSeconds(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text)
  throw new InvalidArgumentError('It must be a number of seconds.')
}

export function parseCount(text: string): number {
  if (/^0*[1-9]\d*$/.test(text)) return Number(text)
  throw new InvalidArgumentError('It must be a whole number above 0.')
}
