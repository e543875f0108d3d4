import { expect, test } from 'vitest'
import { collect } from 'vs-test-kit'
import { FILM, MiB, passTime, setUp } from '../../test/set-up'

const SHORT = FILM.subarray(0, 10 * MiB)
const END = SHORT.length - 1

function withByteChangedAt(position) {
  const film = Buffer.from(FILM)
  film[position] ^= 1
  return film
}

/** A viewer has the first part of a recording, which then turns into the longer file. */
async function viewerWhile(longer) {
  const context = await setUp({ bytes: SHORT })
  await context.watch(0, MiB - 1)
  const viewer = await context.open(0, END)
  context.origin.bytes = longer
  return { ...context, read: () => collect(viewer.read({ start: 0, end: END })) }
}

test('a recording that grows resets no viewer, and the next one gets its new length', async () => {
  const { read, open, watch } = await viewerWhile(FILM)
  expect((await read()).equals(SHORT)).toBe(true)
  expect((await open(0)).size).toBe(FILM.length)
  expect((await watch(0, FILM.length - 1)).is(FILM)).toBe(true)
})

test.each([0, 345_678, MiB - 1])('a longer file that differs at byte %i is another', async (at) => {
  const other = withByteChangedAt(at)
  const { read, watch } = await viewerWhile(other)
  await expect(read()).rejects.toMatchObject({ code: 'changed' })
  expect((await watch(0, other.length - 1)).is(other)).toBe(true)
})

test('a file that has grown is soon looked at again', async () => {
  const { read, origin, open } = await viewerWhile(FILM.subarray(0, 11 * MiB))
  await read()
  origin.bytes = FILM
  passTime(5)
  expect((await open(0)).size).toBe(FILM.length)
})

test('of a file that is only sampled, no block that was not compared is served again', async () => {
  const { read, origin, open, watch } = await viewerWhile(FILM.subarray(0, 11 * MiB))
  await read()
  origin.bytes = withByteChangedAt(7 * MiB + 5)
  passTime(5)
  await open(0)
  expect((await watch(0, FILM.length - 1)).is(origin.bytes)).toBe(true)
})

test('a range past the end of a file that was just written goes to the origin', async () => {
  const headers = { 'last-modified': new Date().toUTCString() }
  const { origin, watch } = await setUp({ bytes: SHORT, misbehaviour: { headers } })
  await watch()
  origin.bytes = FILM
  expect((await watch(11 * MiB, FILM.length - 1)).is(FILM)).toBe(true)
})
