import fc from 'fast-check'
import { expect, test } from 'vitest'
import { planResponse } from './plan-response'

const SEEDED = { seed: 9110, numRuns: 5000 }

const position = fc.oneof(
  { weight: 8, arbitrary: fc.bigInt(0n, 300n) },
  { weight: 1, arbitrary: fc.bigInt(0n, 2n ** 80n) },
)
const spec = fc.oneof(
  fc.tuple(position, position).map(([first, length]) => ({ first, last: first + (length % 40n) })),
  position.map((first) => ({ first })),
  position.map((last) => ({ last })),
)
const specs = fc.array(spec, { minLength: 1, maxLength: 6 })
const toHeader = (list) => `bytes=${list.map(({ first = '', last = '' }) => `${first}-${last}`)}`
const noise = fc
  .array(fc.constantFrom('bytes=', '-', ',', ' ', '0', '1', '7', '99', '=', 'x'))
  .map((pieces) => pieces.join(''))
const anyHeader = fc.oneof(specs.map(toHeader), noise, fc.string())

/** The ranges that a client would understand from the headers and framing alone. */
function announcedRanges({ status, headers, parts }, size) {
  if (status === 200) return size > 0 ? [{ start: 0, end: size - 1 }] : []
  if (status === 416) return []
  const literals = parts.filter((part) => part instanceof Uint8Array)
  const text = headers['content-range'] ?? Buffer.concat(literals).toString()
  return [...text.matchAll(/bytes (\d+)-(\d+)\/(\d+)/g)].map(([, start, end, total]) => {
    expect(total).toBe(String(size))
    return { start: Number(start), end: Number(end) }
  })
}

test('for any header and size, the parts, Content-Length and Content-Range agree', () => {
  const seen = new Set()
  const anySize = fc.oneof(fc.nat(300), fc.integer({ min: 0, max: 2 ** 50 }))
  const property = fc.property(anyHeader, anySize, (range, size) => {
    const plan = planResponse({ headers: { range } }, { size, contentType: 'video/mp4' })
    const ranges = plan.parts.filter((part) => !(part instanceof Uint8Array))
    const total = (parts) => parts.reduce((sum, p) => sum + (p.length ?? p.end - p.start + 1), 0)
    seen.add(ranges.length > 1 ? 'multipart' : plan.status)

    expect(plan.headers['content-length']).toBe(String(total(plan.parts)))
    expect(announcedRanges(plan, size)).toEqual(ranges)
    expect(ranges.every(({ start, end }) => 0 <= start && start <= end && end < size)).toBe(true)
    expect(total(ranges)).toBeLessThanOrEqual(size)
  })
  fc.assert(property, SEEDED)
  expect(seen).toEqual(new Set([200, 206, 416, 'multipart']))
})

test('each byte that was asked for is sent once, and no other', () => {
  const property = fc.property(specs, fc.integer({ min: 1, max: 300 }), (list, size) => {
    const { parts } = planResponse({ headers: { range: toHeader(list) } }, { size })
    const offsets = [...Array(size).keys()]
    const isAsked = (offset) =>
      list.some(({ first, last }) =>
        first === undefined ? size - offset <= last : offset >= first && offset <= (last ?? size),
      )
    const timesSent = (offset) => parts.filter((p) => p.start <= offset && offset <= p.end).length

    expect(offsets.map(timesSent)).toEqual(offsets.map((offset) => Number(isAsked(offset))))
  })
  fc.assert(property, SEEDED)
})
