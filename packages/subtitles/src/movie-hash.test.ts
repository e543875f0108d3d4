import { expect, test } from 'vitest'
import { movieHash } from '.'

const MiB = 2 ** 20

test.for([
  ['zeros', new Uint8Array(MiB), '0000000000100000'],
  ['ones, which overflow', new Uint8Array(MiB).fill(255), '00000000000fc000'],
  [
    'marks at both ends and between',
    Object.assign(new Uint8Array(MiB + 3), { 0: 1, 70000: 9, [MiB + 2]: 2 }),
    '0200000000100004',
  ],
  ['less than a word', Uint8Array.of(1, 2, 3), '0000000000060405'],
  ['nothing', new Uint8Array(), '0000000000000000'],
])('hashes %s, from a Blob and by ranges', async ([, bytes, expected]) => {
  const read = async ({ start, end }) => bytes.slice(start, end + 1)
  expect(await movieHash(new Blob([bytes]))).toBe(expected)
  expect(await movieHash({ size: bytes.length, read })).toBe(expected)
})

test('reads two ranges of a huge file, in whatever chunks they come', async () => {
  const [size, ranges] = [2 ** 40, []]
  async function* read(range) {
    ranges.push(range)
    yield* [new Uint8Array(5), new Uint8Array(65_531)]
  }
  expect(await movieHash({ size, read })).toBe('0000010000000000')
  expect(ranges).toEqual([
    { start: 0, end: 65_535 },
    { start: size - 65_536, end: size - 1 },
  ])
})

test('refuses an unknown size, and a read of the wrong length', async () => {
  const read = async () => new Uint8Array(10)
  await expect(movieHash({ read })).rejects.toThrow(TypeError)
  await expect(movieHash({ size: MiB, read })).rejects.toThrow('gave 10')
})
