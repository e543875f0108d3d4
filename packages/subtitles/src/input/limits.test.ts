import { expect, onTestFinished, test } from 'vitest'
import { refusal, SAMPLES } from '../../test/files'
import { parse, retime, toVtt } from '..'

const MiB = 2 ** 20
const SRT = '1\n00:00:01,000 --> 00:00:02,000\n'
const EVENT = '[Events]\nDialogue: 0,0:00:01.00,0:00:02.00,D,,0,0,0,,'
const ttml = (body) => `<tt xmlns="http://www.w3.org/ns/ttml">${body}</tt>`

test('maxBytes takes that many bytes, and its refusal names it', () => {
  const file = Buffer.from(SAMPLES.srt)
  expect(toVtt(file, { maxBytes: file.length })).toBe(toVtt(file))
  expect(() => toVtt(file, { maxBytes: file.length - 1 })).toThrow(refusal('too_large', 'maxBytes'))
})

test.each([
  ['characters', SRT + '&'.repeat(MiB / 4)],
  ['elements', ttml(`<body><p begin="1s" end="2s">a</p>${'<a/>'.repeat(50_000)}</body>`)],
])('maxBytes also bounds the %s', (word, file) => {
  expect(() => parse(file, { maxBytes: file.length })).toThrow(refusal('too_large', word))
  expect(parse(file, { maxBytes: 4 * MiB }).cues).toHaveLength(1)
})

test('the repeats of a paragraph are counted as they will be written', () => {
  const spans = [1, 2, 3, 4, 5].map((time) => `<span begin="${time}s">a</span>`).join('')
  const file = ttml(`<body><p>${'&'.repeat(100_000)}${spans}</p></body>`)
  expect(parse(file).cues).toHaveLength(1)
})

const LONG = 'a'.repeat(17_000)

test.each([
  ['an ASS line', EVENT + LONG],
  ['an ASS style', `[V4+ Styles]\nStyle: ${LONG}\n${EVENT}a`],
  ['an ASS field', `[Events]\nFormat: Start,End,${LONG},Text\nDialogue: 0:00:01.00,0:00:02.00,,a`],
  ['a SAMI class', `<SAMI><SYNC Start=1><P class=${LONG}>a`],
  ['a TTML id', ttml(`<head><style xml:id="${LONG}"/></head><body><p end="2s">a</p></body>`)],
  ['a TTML attribute', ttml(`<body><p end="2s">a<span ${LONG}=""/></p></body>`)],
])('%s never becomes a key that V8 would hash by its length', (_, file) => {
  let longest = 0
  const { set } = Map.prototype
  // By hand, since a spy keeps maps of its own.
  Map.prototype.set = function (key, value) {
    if (typeof key === 'string') longest = Math.max(longest, key.length)
    return set.call(this, key, value)
  }
  onTestFinished(() => {
    Map.prototype.set = set
  })
  expect(parse(file).cues).toHaveLength(1)
  expect(longest).toBeLessThan(16_384)
})

test('a misspelt option throws, and is named', () => {
  expect(() => toVtt(SAMPLES.srt, { offset: 1 })).toThrow('toVtt() has no option "offset"')
  expect(() => parse(SAMPLES.srt, { shift: 1 })).toThrow('parse() has no option "shift"')
  expect(() => retime({ cues: [] }, { fps: 25 })).toThrow('retime() has no option "fps"')
})
