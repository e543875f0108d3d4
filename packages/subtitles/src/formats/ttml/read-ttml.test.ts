import { expect, test } from 'vitest'
import { cuesOf, refusal, warningsOf } from '../../../test/files'
import { parse } from '../../parsing/parse'

const document = (body, root = '', head = '') =>
  `<tt xmlns="http://www.w3.org/ns/ttml" ${root}><head>${head}</head><body>${body}</body></tt>`
const paragraph = (content, attributes = '') =>
  `<p begin="1s" end="2s" ${attributes}>${content}</p>`
const NTSC = 'ttp:frameRate="30" ttp:frameRateMultiplier="1000 1001"'

test.each([
  ['1.5h', '', 5400],
  ['0.5m', '', 30],
  ['250ms', '', 0.25],
  ['12.5', '', 12.5],
  ['100:00:00.1', '', 360000.1],
  ['00:00:01,250', '', 1.25],
  ['00:00:01:250', '', 1.25],
  ['00:00:01:15', '', 1.5],
  ['00:00:01:05.1', 'ttp:frameRate="25" ttp:subFrameRate="2"', 1.22],
  ['15000000t', 'x:tickRate="10000000"', 1.5],
  ['50t', 'ttp:frameRate="25"', 2],
  ['3t', '', 3],
  ['30f', NTSC, 1.001],
  ['01:00:00:00', NTSC, 3600],
  ['01:00:00:00', `${NTSC} ttp:timeBase="smpte"`, 3603.6],
  ['01:00:00:00', `${NTSC} ttp:timeBase="smpte" ttp:dropMode="dropNTSC"`, 3599.996],
])('reads the time %s under %j', (time, root, seconds) => {
  expect(cuesOf(document(`<p end="${time}">a</p>`, root))).toEqual([`0-${seconds} a`])
})

test('frames without a stated rate use fps, or else warn', () => {
  const file = document('<p end="60f">a</p>')
  expect(cuesOf(file, { fps: 24 })).toEqual(['0-2.5 a'])
  expect(warningsOf(file)).toEqual(['1 assumed_fps'])
})

test.each([
  ['<div begin="10s"><div begin="5s"><p begin="1s" dur="2s">a</p></div></div>', ['16-18 a']],
  ['<div begin="1s" end="3s"><p>a</p><p begin="1s" end="9s">b</p></div>', ['1-3 a', '2-3 b']],
  [
    '<div timeContainer="seq"><p dur="1s">a</p><p begin="1s" dur="1s">b</p></div>',
    ['0-1 a', '2-3 b'],
  ],
  [
    '<p begin="1s" end="4s">a <span begin="1s" dur="1s">b</span></p>',
    ['1-2 a', '2-3 a b', '3-4 a'],
  ],
  [
    '<p> <span begin="1s" end="2s">a</span> <span begin="3s" end="4s">b</span> </p>',
    ['1-2 a', '3-4 b'],
  ],
  ['<p end="9s" tts:display="none"><set begin="2s" dur="1s" tts:display="auto"/>a</p>', ['2-3 a']],
])('times %s', (body, cues) => {
  expect(cuesOf(document(body))).toEqual(cues)
})

test.each([
  ['\n a\n  <span> b </span> c<br/> d\n', 'a b c\nd'],
  ['<span xml:space="preserve">a  b\nc</span>', 'a  b\nc'],
  ['007 &amp;lt; &#x266A; &nbsp;<![CDATA[<i>&amp;]]>', '007 &amp;lt; ♪ \u00a0&lt;i&gt;&amp;amp;'],
  ['<metadata>x</metadata><ttm:desc>x</ttm:desc>a<!-- x -->b', 'ab'],
  ['<span style="both">a <span tts:fontStyle="normal">b</span></span>', '<i><b>a</b></i> <b>b</b>'],
  ['<span tts:textDecoration="underline">a</span><i>b</i>', '<u>a</u><i>b</i>'],
  ['<span style="circle">a</span>', 'a'],
  [
    '<span tts:ruby="container"><span tts:ruby="base">橋</span> <span tts:ruby="text">はし</span></span>',
    '<ruby>橋<rt>はし</rt></ruby>',
  ],
  ['R&D < 5<br>b</br>', 'R&amp;D &lt; 5\nb'],
  ['<span tts:fontWeight="bold">a', '<b>a</b>'],
])('converts %j', (content, text) => {
  const styles = `<style xml:id="slant" tts:fontStyle="italic"/>
    <style xml:id="both" style="slant" tts:fontWeight="bold"/><style xml:id="circle" style="circle"/>`
  expect(cuesOf(document(paragraph(content), '', styles))).toEqual([`1-2 ${text}`])
})

test.each([
  ['tts:origin="10% 10%" tts:extent="80% 80%"', '[line:0] a'],
  ['tts:origin="10% 10%" tts:extent="80% 80%" tts:displayAlign="after"', 'a'],
  ['tts:origin="0px 50px" tts:extent="900px 100px" tts:displayAlign="center"', '[line:0] a'],
  ['tts:origin="1c 13c"', 'a'],
  ['tts:fontStyle="italic"', '<i>a</i>'],
])('places text in the region %s', (region, text) => {
  const head = `<layout><region xml:id="r" ${region}/></layout>`
  const file = document(`<div region="r">${paragraph('a')}</div>`, 'tts:extent="900px 700px"', head)
  expect(cuesOf(file)).toEqual([`1-2 ${text}`])
})

test('any prefix may stand for TTML, and other vocabularies are not text', () => {
  const file = `<x:tt xmlns:x="http://www.w3.org/2006/10/ttaf1" xmlns:y="urn:other"><x:body>
    <x:p begin="1s" end="2s">a<x:br/>b</x:p><y:p>c</y:p></x:body></x:tt>`
  expect(cuesOf(file)).toEqual(['1-2 a\nb'])
})

test('entities from a DTD stay as they are written', () => {
  const dtd = '<!DOCTYPE tt [<!ENTITY one "x"><!ENTITY two "&one;&one;">]>'
  expect(cuesOf(dtd + document(paragraph('&two;')))).toEqual(['1-2 &amp;two;'])
})

test('warnings give the lines of the file', () => {
  const body = `<!--\n-->\n${paragraph('a')}\n<p begin="soon">b</p>\n${paragraph('c', 'tts:display="none"')}`
  expect(warningsOf(document(body))).toEqual(['4 skipped', '5 skipped'])
})

test('a file that breaks off keeps its words', () => {
  const start = `<tt><body>${paragraph('a')}\n<p begin="3s" end="4s">b`
  for (const end of ['', '<', '</p', '</p><p begin="5']) {
    expect(cuesOf(start + end)).toEqual(['1-2 a', '3-4 b'])
    expect(warningsOf(start + end)).toEqual(['2 skipped'])
  }
})

test('a paragraph of thousands of timed words is shown whole', () => {
  const words = Array.from({ length: 5000 }, (_, at) => `<span begin="${at}s">w</span>`).join('')
  expect(cuesOf(document(`<p end="9000s">${words}</p>`))).toEqual([`0-9000 ${'w'.repeat(5000)}`])
})

test('a million elements are too many', () => {
  expect(() => parse(document('<a/>'.repeat(1_000_000)))).toThrow(refusal('too_large'))
}, 30_000)

test('deep nesting and the image profile are refused', () => {
  expect(() => parse(document('<div>'.repeat(100_000)))).toThrow(refusal('too_deep'))
  expect(cuesOf(document('<div>'.repeat(97) + paragraph('a')))).toEqual(['1-2 a'])
  const image = document('<div begin="1s" end="2s" smpte:backgroundImage="#a"/>')
  expect(() => parse(image)).toThrow(refusal('picture_subtitles'))
})
