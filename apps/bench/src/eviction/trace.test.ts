import { expect, test } from 'vitest'
import { type Film, makeCatalogue, makeViewings, withScans } from './trace'

const catalogue = makeCatalogue(1)
const viewings = makeViewings(catalogue, 1)

test('the seed alone decides the trace', () => {
  expect(makeViewings(makeCatalogue(1), 1)).toEqual(viewings)
  expect(makeViewings(catalogue, 2)).not.toEqual(viewings)
})

test('popularity falls with rank as Zipf with exponent 0.9 says', () => {
  const weightUpTo = (rank: number): number =>
    catalogue.slice(0, rank).reduce((sum, _, place) => sum + (place + 1) ** -0.9, 0)
  for (const top of [1, 10, 100]) {
    const share = viewings.filter(({ rank = Infinity }) => rank <= top).length / viewings.length
    expect(Math.abs(share - weightUpTo(top) / weightUpTo(catalogue.length))).toBeLessThan(0.03)
  }
})

test('the favourite changes once, half way', () => {
  const favouritesOf = (start: number, end?: number): Set<Film> =>
    new Set(viewings.slice(start, end).flatMap(({ film, rank }) => (rank === 1 ? [film] : [])))
  const half = viewings.length / 2
  expect(viewings.findIndex(({ isAfterShift }) => isAfterShift)).toBe(half)
  expect([favouritesOf(0, half).size, favouritesOf(half).size]).toEqual([1, 1])
  expect(favouritesOf(0).size).toBe(2)
})

test('scans read each film once, and leave the viewings as they were', () => {
  const trace = withScans(viewings, catalogue)
  expect(trace.filter(({ rank }) => rank)).toEqual(viewings)
  expect(trace.filter(({ rank }) => !rank).map(({ film }) => film)).toEqual(catalogue)
})
