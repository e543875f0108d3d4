const DOS_END_OF_FILE = '\x1a'

/** Makes every line end a line feed, and takes off what pads a file. */
export function normalizeLines(text: string): string {
  const body = withoutPadding(text)
  if (!body.includes('\r')) return body
  // Writing CR LF in text mode on Windows gives CR CR LF. Among other line ends, that is two.
  const doubled = !/(?<!\r)\r(?!\r\n|\r?$)/.test(body)
  return body.replace(doubled ? /\r\r?\n?/g : /\r\n?/g, '\n')
}

/** Unfinished downloads end in zeros. */
function withoutPadding(text: string): string {
  let start = 0
  let end = text.length
  while (text[start] === '\uFEFF') start++
  while (text[end - 1] === '\0' || text[end - 1] === DOS_END_OF_FILE) end--
  return text.slice(start, end)
}

export function isBlank(line: string | undefined): boolean {
  if (!line) return true
  const first = line.charCodeAt(0)
  const startsVisibly = first > 0x20 && first < 0x7f
  return !startsVisibly && !/\S/.test(line)
}

/** Gives the line of an offset in `text`. Offsets must be asked for in rising order. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1
  let nextBreak = text.indexOf('\n')
  return (offset: number): number => {
    while (nextBreak !== -1 && nextBreak < offset) {
      line++
      nextBreak = text.indexOf('\n', nextBreak + 1)
    }
    return line
  }
}
