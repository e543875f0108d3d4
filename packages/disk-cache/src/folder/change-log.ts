import { randomBytes } from 'node:crypto'
import { type FileHandle, open, readFile, unlink } from 'node:fs/promises'
import { ignore, unlessMissing } from '../disk-cache-error'
import { renamePatiently } from './rename'

/** A file was added, removed, used, or used as a favourite. */
export type ChangeKind = '+' | '-' | '=' | '*'

export interface Change {
  readonly kind: ChangeKind
  readonly name: string
}

export interface News {
  readonly changes: Change[]
  /** The log is not the one that was last read, so some changes may have been missed. */
  readonly isNewLog: boolean
}

const LINE = /^([\da-f]{8}) ([+=*-])(\S+)$/gm
const HEADING_LENGTH = 17

/**
 * How the processes that share a folder tell each other what they did. Appends are atomic, so it
 * needs no lock. It is only ever a shortcut: the listing of the folder is the truth.
 */
export class ChangeLog {
  readonly #path: string
  readonly #writer = randomBytes(4).toString('hex')
  #unsent: string[] = []
  #heading: string | undefined
  #readUpTo = 0

  constructor(path: string) {
    this.#path = path
  }

  note(kind: ChangeKind, name: string): void {
    this.#unsent.push(`${this.#writer} ${kind}${name}\n`)
  }

  /** Appends what was noted, and then reads what others have appended. One call at a time. */
  async exchange(longest: number): Promise<News> {
    const lines = this.#unsent.splice(0).join('')
    const log = await open(this.#path, 'a+')
    try {
      // Inode numbers get reused, so a log is known by its first line.
      const isEmpty = (await log.stat()).size === 0
      const heading = isEmpty ? `#${randomBytes(8).toString('hex')}` : ''
      // The newline cuts off any line that a full disk left unfinished.
      if (isEmpty || lines) await log.appendFile(`${heading}\n${lines}`)
      const news = await this.#readNews(log)
      if (this.#readUpTo > longest) await this.#rotate()
      return news
    } finally {
      await log.close()
    }
  }

  /** The changes in the log before this one. */
  async earlierChanges(): Promise<Change[]> {
    return this.#parse((await readFile(`${this.#path}.old`, 'latin1').catch(ignore)) ?? '')
  }

  /** Where the old log cannot be replaced, losing this one is better than outgrowing the budget. */
  async #rotate(): Promise<void> {
    await renamePatiently(this.#path, `${this.#path}.old`)
      .catch(unlessMissing)
      .catch(() => unlink(this.#path))
      .catch(ignore)
  }

  async #readNews(log: FileHandle): Promise<News> {
    const [heading, { size }] = await Promise.all([readText(log, 0, HEADING_LENGTH), log.stat()])
    const isNewLog = heading !== this.#heading || size < this.#readUpTo
    const from = isNewLog ? 0 : this.#readUpTo
    const text = await readText(log, from, size - from)
    const wholeLines = text.slice(0, text.lastIndexOf('\n') + 1)
    this.#heading = heading
    this.#readUpTo = from + wholeLines.length
    return { changes: this.#parse(wholeLines), isNewLog }
  }

  #parse(text: string): Change[] {
    return [...text.matchAll(LINE)]
      .filter(([, writer]) => writer !== this.#writer)
      .map(([, , kind, name = '']) => ({ kind: kind as ChangeKind, name }))
  }
}

async function readText(file: FileHandle, position: number, length: number): Promise<string> {
  if (length === 0) return ''
  const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, position)
  return buffer.toString('latin1', 0, bytesRead)
}
