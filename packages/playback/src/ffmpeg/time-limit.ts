import { PlaybackError } from '../playback-error'
import type { Ticket } from './queue'

/** A signal that aborts when a program has taken too long. It runs from the moment that it is made. */
export class TimeLimit {
  readonly #controller = new AbortController()
  readonly signal: AbortSignal = this.#controller.signal
  readonly #name: string
  readonly #seconds: number
  readonly #ticket: Ticket | undefined
  #timer: NodeJS.Timeout | undefined

  constructor(name: string, seconds: number, ticket: Ticket | undefined) {
    this.#name = name
    this.#seconds = seconds
    this.#ticket = ticket
    this.restart()
  }

  restart(): void {
    this.stop()
    const startedAt = performance.now()
    this.#timer = setTimeout(() => {
      const wasPaused = this.#ticket && (!this.#ticket.mayRun || this.#ticket.changedAt > startedAt)
      if (wasPaused) return this.restart()
      const message = `${this.#name} took over ${this.#seconds} seconds`
      this.#controller.abort(new PlaybackError('ffmpeg_timeout', message))
    }, this.#seconds * 1000)
  }

  stop(): void {
    clearTimeout(this.#timer)
  }
}
