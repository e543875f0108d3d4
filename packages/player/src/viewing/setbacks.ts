/** Before each new try at one place of the film. Together they outlast a server's restart. */
const WAITS_MS = [0, 300, 1000, 2000, 4000, 8000, 15_000]
/** In seconds. */
const SAME_PLACE = 2

/** Counts the failures at one place, so that a player neither gives up at once nor tries for ever. */
export class Setbacks {
  #place = Number.NaN
  #count = 0

  /** True while the tries so far have cost the viewer hardly any time. */
  get areBrief(): boolean {
    return this.#count < 2
  }

  /** Waits for the next try. False if there is to be none. */
  async wait(place: number, signal: AbortSignal): Promise<boolean> {
    if (!(Math.abs(place - this.#place) < SAME_PLACE)) this.#count = 0
    this.#place = place
    const milliseconds = WAITS_MS[this.#count++]
    if (milliseconds === undefined) return false
    await new Promise((resolve) => setTimeout(resolve, milliseconds))
    signal.throwIfAborted()
    return true
  }
}
