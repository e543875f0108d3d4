import { InvalidConfigError } from '../errors'
import { readEnvFile, unquote } from './env-file'
import type { Reading } from './typed-values'

/** Where `optionsFromEnv` looks for variables. */
export interface EnvSources {
  /** Default: `process.env`. It beats the file. */
  readonly env?: Readonly<Record<string, string | undefined>>
  /** Read if it is there. False reads none. Default: `.env` in the working folder. */
  readonly file?: string | false
  /** Variables that hold where those two leave them unset or empty. Default: none. */
  readonly defaults?: Readonly<Record<string, string>>
}

export const PREFIX = 'VIDEO_STREAM_'

/** The `VIDEO_STREAM_*` variables, by their names without that prefix. Each can be taken once. */
export class Variables {
  readonly #unread: Map<string, string>

  constructor({ env = process.env, file = '.env', defaults = {} }: EnvSources) {
    const unread = new Map(Object.entries(file ? readEnvFile(file) : {}))
    for (const [name, value] of Object.entries(env)) {
      // Docker's --env-file and Windows' `set` leave the quotes in.
      if (name.startsWith(PREFIX) && value !== undefined)
        unread.set(name, unquote(value) ?? value.trim())
    }
    for (const [name, value] of Object.entries(defaults)) {
      if (!unread.get(name)?.trim()) unread.set(name, value)
    }
    this.#unread = unread
  }

  /** With their prefix. */
  get unread(): string[] {
    return [...this.#unread.keys()]
  }

  take(name: string): string | undefined {
    const text = this.#unread.get(PREFIX + name)
    this.#unread.delete(PREFIX + name)
    return text
  }

  /** Undefined if it is unset or empty. A bad value throws. */
  read<T>(name: string, reading: Reading<T>): T | undefined {
    const text = this.take(name)?.trim()
    const value = text ? reading.read(text) : undefined
    if (!text || value !== undefined) return value
    throw new InvalidConfigError(
      `${PREFIX}${name} must be ${reading.allowed}, not ${JSON.stringify(text)}`,
    )
  }
}
