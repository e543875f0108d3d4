import { decodeHTML } from 'entities/decode'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse, retime, toVtt, writeSrt, writeVtt } from './index'
import { escapeVtt } from './text/styled-text'

const SEEDED = { seed: 20_260_412, numRuns: 500 }
const TRICKY = [
  ...'<>&{}\\/ 1:iN',
  '-->',
  '<i>',
  '&amp;',
  '{\\an8}',
  '\\N',
  '{y:i}',
  '<font ',
  'NOTE',
  'WEBVTT',
  '00:00:01,000 --> 00:00:02,000',
  '00:00:01,000 --&gt; 00:00:02,000',
  'é',
  '橋',
  '🎬',
]

const line = fc
  .array(fc.constantFrom(...TRICKY), { minLength: 1, maxLength: 8 })
  .map((parts) => parts.join('').trim())
  .filter(Boolean)
const words = fc.array(line, { minLength: 1, maxLength: 3 }).map((lines) => lines.join('\n'))
const cue = fc
  .tuple(
    fc.nat(400_000_000),
    fc.integer({ min: 1, max: 9000 }),
    words,
    fc.constantFrom('', 'i', 'b', 'u'),
    fc.boolean(),
  )
  .map(([start, length, text, tag, top]) => ({
    start: start / 1000,
    end: (start + length) / 1000,
    text: tag ? `<${tag}>${escapeVtt(text)}</${tag}>` : escapeVtt(text),
    ...(top && { settings: 'line:0' }),
  }))
const track = fc
  .array(cue, { minLength: 1, maxLength: 6 })
  .map((cues) => ({ cues: cues.toSorted((a, b) => a.start - b.start) }))

test.each([
  ['WebVTT', writeVtt],
  ['SRT', writeSrt],
])('a track comes back from %s as it went, whatever its words and line ends', (_, write) => {
  const lineEnd = fc.constantFrom('\n', '\r\n', '\r', '\r\r\n')
  const property = fc.property(
    track,
    lineEnd,
    fc.constantFrom('utf8', 'utf16le'),
    (written, end, encoding) => {
      const read = parse(Buffer.from(write(written).replaceAll('\n', end), encoding))
      expect(read.cues).toEqual(written.cues)
      expect(read.warnings).toEqual([])
    },
  )
  fc.assert(property, SEEDED)
})

test('words in TTML stay those words, in one cue', () => {
  const property = fc.property(words, (text) => {
    const vtt = toVtt(`<tt><p end="1s" xml:space="preserve">${escapeVtt(text)}</p></tt>`)
    const [only, ...others] = parse(vtt).cues
    expect(others).toEqual([])
    expect(only.text).not.toContain('<')
    expect(decodeHTML(only.text)).toBe(text)
  })
  fc.assert(property, SEEDED)
})

test('a shift is undone by its opposite', () => {
  const property = fc.property(track, fc.nat(10_000_000), (original, milliseconds) => {
    const shift = milliseconds / 1000
    expect(retime(retime(original, { shift }), { shift: -shift })).toEqual(original)
  })
  fc.assert(property, SEEDED)
})
