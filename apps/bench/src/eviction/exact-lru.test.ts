import { expect, test } from 'vitest'
import { simulateLru } from './exact-lru'
import { byteHitRatio, type Outcome } from './outcome'
import type { Film } from './trace'

const a: Film = { id: 0, size: 4 }
const b: Film = { id: 1, size: 3 }
const c: Film = { id: 2, size: 5 }

function play(films: Film[], budget: number): Outcome {
  const trace = films.map((film) => ({ film, isAfterShift: false }))
  return simulateLru(trace, budget)
}

test('the least recently used film goes, not the first stored', () => {
  const { answers, peakAfterAnswer } = play([a, b, a, c, a, b], 9)
  expect(answers.map(({ originBytes }) => originBytes)).toEqual([4, 3, 0, 5, 0, 3])
  expect(byteHitRatio(answers)).toBeCloseTo(8 / 23)
  expect(peakAfterAnswer).toBe(9)
})

test('a film larger than the budget passes by, and evicts nothing', () => {
  const { answers } = play([a, c, c, a], 4)
  expect(answers.map(({ originBytes }) => originBytes)).toEqual([4, 5, 5, 0])
})
