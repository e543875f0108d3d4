import { expect, test } from 'vitest'
import { writeSrt, writeVtt } from '../index'

const trackOf = (fields) => ({ cues: [{ start: 59.9996, end: 3661.5, text: 'a', ...fields }] })

test('no part of a track can break out of its place in WebVTT', () => {
  const track = trackOf({ id: 'x\n\n-->', settings: 'line:0\ny', text: '\na\r\n\r\nb --> c\n' })
  expect(writeVtt({ ...track, styles: ['a\n\nb-->'] })).toBe(
    'WEBVTT\n\nSTYLE\na\nb--\\3e \n\nx --&gt;\n00:01:00.000 --> 01:01:01.500 line:0 y\na\nb --&gt; c\n',
  )
})

test.each([
  [{ text: '<v Ana><i.x>a</i> <c.y>b</c><00:01.000> &amp; 1 &lt; 2' }, '<i>a</i> b & 1 < 2'],
  [{ text: '<ruby>橋<rt>はし</ruby>a' }, '橋(はし)a'],
  [{ text: '&lt;i&gt;' }, '<\u2060i>'],
  [{ settings: 'align:left line:10%' }, '{\\an8}a'],
  [{ settings: 'line:-1' }, 'a'],
])('writes %j as SRT', (fields, text) => {
  expect(writeSrt(trackOf(fields))).toBe(`1\n00:01:00,000 --> 01:01:01,500\n${text}\n\n`)
})

test.each([{ start: -1 }, { end: Number.NaN }, { text: 1 }])(
  'a cue with %j is a mistake',
  (fields) => {
    for (const write of [writeSrt, writeVtt])
      expect(() => write(trackOf(fields))).toThrow('cues[0] must be')
  },
)
