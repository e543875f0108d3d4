import { expect, test } from 'vitest'
import { parseHttpDate } from './http-date'

const NOW = Date.parse('2026-06-01T00:00:00Z')

test.each([
  ['Tue, 05 Mar 2024 10:20:30 GMT', '2024-03-05T10:20:30Z'],
  ['Tuesday, 05-Mar-24 10:20:30 GMT', '2024-03-05T10:20:30Z'],
  ['Tue Mar  5 10:20:30 2024', '2024-03-05T10:20:30Z'],
  ['Fri Mar 15 10:20:30 2024', '2024-03-15T10:20:30Z'],
  ['Wednesday, 01-Jan-76 00:00:00 GMT', '2076-01-01T00:00:00Z'],
  ['Saturday, 01-Jan-77 00:00:00 GMT', '1977-01-01T00:00:00Z'],
  ['Thu, 29 Feb 2024 00:00:00 GMT', '2024-02-29T00:00:00Z'],
  ['Sat, 31 Dec 2016 23:59:60 GMT', '2017-01-01T00:00:00Z'],
  ['Mon, 01 Jan 0001 00:00:00 GMT', '0001-01-01T00:00:00Z'],
])('reads %s', (text, iso) => {
  expect(parseHttpDate(text, NOW)).toBe(Date.parse(iso))
})

test.each([
  '',
  '2999',
  '2024-03-05T10:20:30Z',
  'Wed, 29 Feb 2023 00:00:00 GMT',
  'Tue, 05 Mar 2024 24:00:00 GMT',
  'Tue, 05 Mar 2024 10:20:30 +0100',
  'Tue, 05 Mar 2024 10:20:30 GMT, Tue, 05 Mar 2024 10:20:30 GMT',
])('refuses %j', (text) => {
  expect(parseHttpDate(text, NOW)).toBeUndefined()
})
