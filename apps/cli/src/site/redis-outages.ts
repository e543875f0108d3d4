/** Tells once that Redis is out of reach, and once that it is back, however often it is tried. */
export class OutageLog {
  /** Resolves when Redis is first known to be up or down. */
  readonly firstNews: Promise<void>
  readonly #password: string | undefined
  #noteNews: () => void = () => {}
  #isKnownDown = false

  constructor(password: string | undefined) {
    this.#password = password
    this.firstNews = new Promise((resolve) => {
      this.#noteNews = resolve
    })
  }

  begin({ message, code }: NodeJS.ErrnoException): void {
    // A server quotes the arguments of a command that it does not know.
    const reason = (this.#password ? message.replaceAll(this.#password, '***') : message) || code
    if (!this.#isKnownDown) console.error(`warning: no limits hold until Redis answers: ${reason}`)
    this.#isKnownDown = true
    this.#noteNews()
  }

  end(): void {
    if (this.#isKnownDown) console.error('Redis is back.')
    this.#isKnownDown = false
    this.#noteNews()
  }
}
