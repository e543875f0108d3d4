import { expect, test } from 'vitest'
import { cuesOf, warningsOf } from '../../test/files'

test.each([
  ['{1}{1}25.000\n', undefined, '40-80 a', []],
  ['{0}{0}12,5\n', undefined, '80-160 a', []],
  ['{1}{1}25.000\n', 50, '20-40 a', []],
  ['', 50, '20-40 a', []],
  ['', undefined, '41.708-83.417 a', ['1 assumed_fps']],
])('with the first line %j and fps %s', (head, fps, cue, warnings) => {
  expect(cuesOf(`${head}{1000}{2000}a`, { fps })).toEqual([cue])
  expect(warningsOf(`${head}{1000}{2000}a`, { fps })).toEqual(warnings)
})

test.each([
  ['{y:i}a|b', '<i>a</i>\nb'],
  ['{Y:b,u}a|b', '<b><u>a\nb</u></b>'],
  ['/a|b', '<i>a</i>\nb'],
  ['{c:$0000ff}{f:Times New Roman}{s:12}a {sighs}', 'a {sighs}'],
  ['{P:0}a', '[line:0] a'],
  ['25', '25'],
])('converts %j', (source, text) => {
  expect(cuesOf(`{10}{20}${source}`, { fps: 10 })).toEqual([`1-2 ${text}`])
})

test('a cue without an end lasts until the next, and a line without frames is reported', () => {
  const file = '{DEFAULT}{Y:i}\n{10}{}a\nstray\n{30}{40}b'
  expect(cuesOf(file, { fps: 10 })).toEqual(['1-3 <i>a</i>', '3-4 <i>b</i>'])
  expect(warningsOf(file, { fps: 10 })).toEqual(['2 mended', '3 skipped'])
})
