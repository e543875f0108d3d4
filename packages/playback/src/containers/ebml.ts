import type { ByteReader } from '../reading/byte-reader'
import { MOST_METADATA } from './layout'

const LONGEST_HEADER = 12

/** Where an element lies in the file. `end` is `Infinity` if its writer did not know the size. */
export interface Placement {
  readonly id: number
  readonly dataStart: number
  readonly end: number
}

/** An element that is in memory. */
export class Element {
  readonly id: number
  readonly data: Buffer
  #children: Element[] | undefined

  constructor(id: number, data: Buffer) {
    this.id = id
    this.data = data
  }

  all(id: number): Element[] {
    this.#children ??= parseChildren(this.data)
    return this.#children.filter((child) => child.id === id)
  }

  child(id: number): Element | undefined {
    return this.all(id)[0]
  }

  uint(id: number): number | undefined {
    return this.child(id)?.data.reduce((value, byte) => value * 256 + byte, 0)
  }

  float(id: number): number | undefined {
    const data = this.child(id)?.data
    if (data?.length === 4) return data.readFloatBE()
    return data?.length === 8 ? data.readDoubleBE() : undefined
  }

  text(id: number): string | undefined {
    return this.child(id)?.data.toString().split('\0')[0] || undefined
  }
}

/** RFC 8794 section 4. The first byte's leading zeros give the length; all ones mean unknown. */
export function readVint(bytes: Buffer, at: number): { value: number; length: number } | undefined {
  const first = bytes[at]
  if (!first) return undefined
  const length = Math.clz32(first) - 23
  if (at + length > bytes.length) return undefined
  const mask = 0xff >> length
  let value = first & mask
  let isUnknown = value === mask
  for (let n = 1; n < length; n++) {
    const byte = bytes[at + n] ?? 0
    value = value * 256 + byte
    isUnknown &&= byte === 0xff
  }
  return { value: isUnknown ? Infinity : value, length }
}

export async function placementAt(reader: ByteReader, at: number): Promise<Placement | undefined> {
  return parseHeader(await reader.read(at, LONGEST_HEADER), 0, at)
}

export async function load(reader: ByteReader, placement: Placement): Promise<Element> {
  const { id, dataStart, end } = placement
  if (end - dataStart > MOST_METADATA) throw new RangeError('An element has an impossible size')
  return new Element(id, await reader.read(dataStart, end - dataStart))
}

function parseHeader(bytes: Buffer, at: number, base = 0): Placement | undefined {
  const id = readVint(bytes, at)
  const size = id && id.length <= 4 ? readVint(bytes, at + id.length) : undefined
  if (!id || !size) return undefined
  const dataStart = base + at + id.length + size.length
  return { id: bytes.readUIntBE(at, id.length), dataStart, end: dataStart + size.value }
}

function parseChildren(data: Buffer): Element[] {
  const children: Element[] = []
  for (let next = parseHeader(data, 0); next; next = parseHeader(data, next.end)) {
    children.push(new Element(next.id, data.subarray(next.dataStart, next.end)))
  }
  return children
}
