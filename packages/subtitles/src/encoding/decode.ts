import { normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding.js'
import { normalizeLines } from '../input/lines'
import { demand } from '../values/checks'
import type { Warnings } from '../values/warnings'
import { decodeDamagedUtf8, isDamagedUtf8 } from './damaged-utf8'
import { guessCodePage } from './guess-code-page'
import { aliasOf } from './labels'
import { decodeUtf32, encodingOfMark, encodingOfZeros } from './unicode'

export interface Decoded {
  readonly text: string
  readonly encoding: string
}

interface DecodeContext {
  readonly warnings: Warnings
  readonly encoding?: string
  readonly language?: string
}

const XML_DECLARATION = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w-]+)/
const JAPANESE_ESCAPE = '\x1b$B'

export function checkedEncoding(label: unknown): string {
  const name = typeof label === 'string' ? encodingNamed(label) : undefined
  demand(name !== undefined, 'encoding', 'a WHATWG encoding label, such as "utf-8" or "gbk"')
  return name
}

/** Asks in order of certainty: a byte order mark, the caller, the bytes' structure, statistics. */
export function decode(bytes: Uint8Array, context: DecodeContext): Decoded {
  const marked = encodingOfMark(bytes)
  const known = marked ?? context.encoding ?? encodingOfZeros(bytes)
  if (known && marked !== 'utf-8') return decodeAs(known, bytes, context.warnings)

  const content = marked ? bytes.subarray(3) : bytes
  const text = validUtf8(content)
  if (text?.includes(JAPANESE_ESCAPE)) return decodeAs('iso-2022-jp', content, context.warnings)
  if (text !== undefined) return { text, encoding: 'utf-8' }
  if (isDamagedUtf8(content, marked === 'utf-8')) {
    warnOfInvalidBytes(new TextDecoder().decode(content), 'utf-8', context.warnings)
    return { text: decodeDamagedUtf8(content), encoding: 'utf-8' }
  }

  // Even after a UTF-8 mark, which some tools put in front of whatever they are given.
  const encoding = context.encoding ?? declaredEncoding(content) ?? guess(content, context)
  return decodeAs(encoding, content, context.warnings)
}

function encodingNamed(label: string): string | undefined {
  const key = label.trim().toLowerCase()
  const name = aliasOf(key) ?? normalizeEncoding(key)
  return name && name !== 'replacement' ? name : undefined
}

function validUtf8(bytes: Uint8Array): string | undefined {
  // In Node 20 the lenient decoder is several times as fast.
  const text = new TextDecoder().decode(bytes)
  if (!text.includes('\uFFFD')) return text
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

/** A declaration of Unicode is false by now: the file was saved again in a code page. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = XML_DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1]
  const name = label && encodingNamed(label)
  return name && !name.startsWith('utf') ? name : undefined
}

function guess(bytes: Uint8Array, { language, warnings }: DecodeContext): string {
  const { encoding, rival } = guessCodePage(bytes, language)
  if (rival) {
    const message = `The file is read as ${encoding}, but may be ${rival}. Set language or encoding`
    warnings.add('doubtful_encoding', 1, message)
  }
  return encoding
}

function decodeAs(encoding: string, bytes: Uint8Array, warnings: Warnings): Decoded {
  const text = encoding.startsWith('utf-32')
    ? decodeUtf32(bytes, encoding === 'utf-32le')
    : new TextDecoder(encoding).decode(bytes)
  warnOfInvalidBytes(text, encoding, warnings)
  // This code page writes most tones as separate marks, which many fonts misplace.
  return { text: encoding === 'windows-1258' ? composeTones(text) : text, encoding }
}

function warnOfInvalidBytes(text: string, encoding: string, warnings: Warnings): void {
  if (!text.includes('\uFFFD')) return
  const message = `Some bytes are not valid ${encoding}`
  for (const [at, line] of normalizeLines(text).split('\n').entries()) {
    if (line.includes('\uFFFD')) warnings.add('invalid_bytes', at + 1, message)
  }
}

/** Letter by letter, as normalizing a long run of marks takes quadratic time. */
function composeTones(text: string): string {
  return text.replace(/\p{L}\p{M}/gu, (letter) => letter.normalize())
}
