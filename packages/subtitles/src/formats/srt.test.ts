import { expect, test } from 'vitest'
import { cuesOf, srtOf, textsOf, warningsOf } from '../../test/files'

const A = '00:00:01,000 --> 00:00:02,000'
const B = '00:00:03,000 --> 00:00:04,000'

test.each([
  ['0:0:1,5 --> 0:0:2,25', '1.5-2.25'],
  ['00:00:01.000-->00:00:02.000', '1-2'],
  ['00:00:01:500 --> 00:00:02:500', '1.5-2.5'],
  ['00.00.01,500 --> 00.00.02.500', '1.5-2.5'],
  ['00:01,000 --> 00:02,000', '1-2'],
  ['00:01 --> 00:02', '1-2'],
  ['00:00:01 -> 00:00:02', '1-2'],
  ['00:00:01,000 —> 00:00:02,000', '1-2'],
  ['00:00:01,000 --&gt; 00:00:02,000', '1-2'],
  ['00: 00: 01,000 -> 00: 00: 02,000', '1-2'],
  ['00：00：01，000 --> 00：00：02，000', '1-2'],
  ['\u200f00:00:01,000\u00a0-->\t00:00:02,000\u200f ', '1-2'],
  ['-00:00:01,000 --> 00:00:02,000', '0-2'],
  ['100:00:00,000 --> 100:00:01,000', '360000-360001'],
  ['00:00:59,000 --> 00:00:61,0004', '59-61'],
  [`${A}  X1:10 X2:600 Y1:40 Y2:90`, '1-2'],
  [`${A} align:start position:0%`, '1-2'],
  [`7 ${A}`, '1-2'],
  ['00:00:01,000 -->', '1-6'],
])('reads the timing line %j', (line, times) => {
  expect(cuesOf(`1\n${line}\nWords\n`)).toEqual([`${times} Words`])
})

test.each([
  ['no indexes', `${A}\na\n\n${B}\nb`, ['a', 'b'], []],
  ['no blank lines', `1\n${A}\na\n2\n${B}\nb`, ['a', 'b'], []],
  ['neither', `${A}\na\n${B}\nb`, ['a', 'b'], []],
  ['neither, and a number as a cue', `${A}\n1984\n${B}\nb`, ['1984', 'b'], []],
  ['numbers as cues', `1\n${A}\n2\n\n2\n${B}\n3\n`, ['2', '3'], []],
  ['wrong indexes', `9\n${A}\na\n\n#4\n${B}\nb`, ['a', 'b'], []],
  ['double spacing', `1\n\n${A}\n\na\n\n\n\n2\n\n${B}\n\nb\n\n`, ['a', 'b'], []],
  ['spaces on blank lines', `1 \n${A}\n a \n \t\n2 \n${B}\nb`, ['a', 'b'], []],
  ['an empty cue', `1\n${A}\n\n2\n${B}\nb`, ['b'], []],
  ['cues out of order', `1\n${B}\nb\n\n2\n${A}\na`, ['a', 'b'], []],
  ['a second file joined on', `1\n${A}\na\n\n\uFEFF1\n${B}\nb`, ['a', 'b'], []],
  ['padding at the end', `1\n${A}\na\n\x1a\0\0\0`, ['a'], []],
  ['a blank line in a cue', `1\n${A}\na\n\nb\n\n2\n${B}\nc`, ['a\nb', 'c'], ['2 mended']],
  ['words on the timing line', `1\n${A} a\nb`, ['a\nb'], ['2 mended']],
  ['a cue on each line', `${A} a\n${B} b`, ['a', 'b'], ['1 mended', '2 mended']],
  ['short times from the first line on', '0:01 --> 0:02\na', ['a'], []],
  ['times quoted in a cue', `1\n${A}\n${B} is late`, [`${B.replace('>', '&gt;')} is late`], []],
  ['a title', `The Film\n\n1\n${A}\na`, ['a'], ['1 skipped']],
  ['a lost timing line', `1\n${A}\na\n\n2\nx\n\n3\n${B}\nb`, ['a', 'b'], ['5 skipped']],
  ['a lost start', `1\n${A}\na\n\n2\n--> 00:00:04,000\nx`, ['a'], ['6 skipped']],
  ['reversed times', `1\n${A}\na\n\n2\n00:00:09,000 --> 00:00:08,000\nx`, ['a'], ['6 skipped']],
])('reads a file with %s', (_, file, texts, warnings) => {
  expect(textsOf(file)).toEqual(texts)
  expect(warningsOf(file)).toEqual(warnings)
})

test('wherever a file is cut off, the cues before the cut are whole and nothing is added', () => {
  const file = `11\n${A}\nFirst\n\n12\n${B}\nSecond\n`
  for (let length = file.indexOf('\n\n'); length < file.length; length++) {
    const cut = file.slice(0, length)
    const rest = cut.split('\n')[6]
    expect(textsOf(cut), cut).toEqual(rest ? ['First', rest] : ['First'])
  }
})

test.each([
  ['<I>a</I> <b>b</b> <u>c</u>', '<i>a</i> <b>b</b> <u>c</u>'],
  ['<i>a<b>b</i>c</b>', '<i>a<b>b</b></i><b>c</b>'],
  ['<i>a\nb', '<i>a\nb</i>'],
  ['</i>a< i >b', 'a<i>b</i>'],
  ['<font color="#ff0" face=Serif>a</font>', 'a'],
  ['a<br>b<BR />\nc', 'a\nb\nc'],
  ['{i}a{/i} {\\b1}b{\\b0}', '<i>a</i> <b>b</b>'],
  ['{y:i}a', '<i>a</i>'],
  ['{\\an8}a', '[line:0] a'],
  ['{\\a6}a\\Nb\\hc', '[line:0] a\nb\u00a0c'],
  ['a <font color="#f', 'a'],
  ['&amp; &lt;i&gt; &eacute; &#9834;', '&amp; &lt;i&gt; é ♪'],
  ['R&D &copy=1', 'R&amp;D &amp;copy=1'],
  ['<sighs> I <3 a<b and c>d', '&lt;sighs&gt; I &lt;3 a&lt;b and c&gt;d'],
  ['<a loud bang>', '&lt;a loud bang&gt;'],
  ['{laughs} C:\\New\\home', '{laughs} C:\\New\\home'],
  ['--> example.org <--', '--&gt; example.org &lt;--'],
  ['Open\n9:00 --> 17:00', 'Open\n9:00 --&gt; 17:00'],
  ['9:00 --> 17:00', '9:00 --&gt; 17:00'],
  ['WEBVTT\n[Events]\n<tt>', 'WEBVTT\n[Events]\n&lt;tt&gt;'],
  ['\x1b[32ma\x1b[0m', 'a'],
  ['a&#10;&#10;b\x07', 'a\nb'],
])('converts the text %j', (source, text) => {
  expect(cuesOf(srtOf([source]))).toEqual([`0-0.9 ${text}`])
})
