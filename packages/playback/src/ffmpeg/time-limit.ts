import { PlaybackError } from '../playback-error'

/** A signal that aborts when a program has taken too long. It runs from the moment that it is made. */
export class TimeLimit {
  readonly #controller = new AbortController()
  readonly signal: AbortSignal = this.#controller.signal
  readonly #name: string
  readonly #seconds: number
  #timer: NodeJS.Timeout | undefined

  constructor(name: string, seconds: number) {
    this.#name = name
    this.#seconds = seconds
    this.restart()
  }

  restart(): void {
    this.stop()
    this.#timer = setTimeout(() => {
      const message = `${this.#name} took over ${this.#seconds} seconds`
      this.#controller.abort(new PlaybackError('ffmpeg_timeout', message))
    }, this.#seconds * 1000)
  }

  stop(): void {
    clearTimeout(this.#timer)
  }
}
