import { expect, test } from 'vitest'
import { cuesOf, warningsOf } from '../../test/files'

test('SBV keeps speaker marks, and words in square brackets', () => {
  const file = '0:00:01.000,0:00:02.000\n>> ANA: Hi\n[birds]\n1:00:00.000,1:00:01.125\n12'
  expect(cuesOf(file)).toEqual(['1-2 &gt;&gt; ANA: Hi\n[birds]', '3600-3601.125 12'])
})

test('a damaged timing line does not become words of the cue above it', () => {
  const file = '0:00:01.000,0:00:02.000\na\n\n0:00:0x.000,0:00:04.000\nb\n\n0:00:05.000,0:0'
  expect(cuesOf(file)).toEqual(['1-2 a'])
  expect(warningsOf(file)).toEqual(['4 skipped', '7 skipped'])
})

test('SubViewer 2 drops style lines between cues', () => {
  const file =
    '00:00:01.00,00:00:02.50\na[BR]b\n\n[COLF]&HFFFFFF,[SIZE]18\n00:00:03.00,00:00:04.00\nc'
  expect(cuesOf(file)).toEqual(['1-2.5 a\nb', '3-4 c'])
})

test('SubViewer 1 ends a cue at the next time', () => {
  const file =
    '[TITLE]\nx\n******** START SCRIPT ********\n[00:00:01]\na|b\n[00:00:03]\n\n[00:00:04]\nc\n[00:00:06]\n[END]'
  expect(cuesOf(file)).toEqual(['1-3 a\nb', '4-6 c'])
})
