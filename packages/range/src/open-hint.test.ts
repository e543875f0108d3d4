import { expect, test } from 'vitest'
import { openHint } from './open-hint'

const HUGE = '9'.repeat(30)

test.each([
  ['GET', undefined, { start: 0 }],
  ['GET', 'seconds=5-', { start: 0 }],
  ['GET', 'bytes=5-', { start: 5 }],
  ['GET', 'bytes=5-9,20-29', { start: 5, end: 9 }],
  ['GET', `bytes=5-${HUGE}`, { start: 5 }],
  ['GET', 'bytes=-5', { start: -5 }],
  ['GET', `bytes=-${HUGE}`, { start: 0 }],
  ['GET', `bytes=${HUGE}-`, {}],
  ['GET', 'bytes=-0', {}],
  ['GET', 'bytes=x', {}],
  ['HEAD', 'bytes=5-', {}],
])('%s with %s', (method, range, expected) => {
  expect(openHint({ method, headers: { range } })).toEqual(expected)
})
