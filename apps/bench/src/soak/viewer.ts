import { Dice } from '../dice'
import { KiB, MiB } from '../fixtures'
import { Client, type Manner } from './client'
import type { Film } from './film'
import type { Show } from './show'
import { rest } from './until'
import { SHELVES, type Shelf, type World } from './world'

/** 2 Mbit/s. */
const BYTES_PER_SECOND = 250_000
/** What a player takes at once, before it keeps to that rate. */
const FIRST_GULP = 512 * KiB

/** Watches one video after another. Each request goes to any server, as behind a load balancer. */
export class Viewer {
  readonly #world: World
  readonly #client: Client
  readonly #dice: Dice
  readonly #stop: AbortSignal

  constructor(world: World, name: string, stop: AbortSignal) {
    this.#world = world
    this.#client = new Client(world, name)
    this.#dice = new Dice(world.seed, name)
    this.#stop = stop
  }

  async watch(): Promise<void> {
    await this.#rest(0, 2)
    while (!this.#stop.aborted) {
      if (this.#dice.chance(0.25)) await this.#watchShow(this.#dice.pick(this.#world.shows))
      else await this.#watchFilm(this.#dice.pick([...SHELVES, 'cached']))
    }
    this.#client.hangUp()
  }

  async #watchFilm(shelf: Shelf): Promise<void> {
    const { films, sites } = this.#world
    const film = this.#dice.pick(films[shelf])
    for (let left = 1 + this.#dice.below(8); left > 0 && !this.#stop.aborted; left--) {
      const manner = { signal: this.#stop, ...this.#mannerFor(film) }
      await this.#client.askForFilm(this.#dice.pick(sites), shelf, film, manner)
      await this.#rest(0, 3)
    }
  }

  #mannerFor({ size }: Film): Manner {
    const dice = this.#dice
    const start = dice.below(size)
    const roll = dice.between(0, 100)
    if (roll < 45) return { range: { start, end: Math.min(start + dice.below(2 * MiB), size - 1) } }
    if (roll < 50) return { range: { start: 0, end: 1 } }
    if (roll < 55) return { pace: this.#playing(dice.between(2, 10)) }
    if (roll < 75) return { range: { start }, pace: this.#playing(dice.between(2, 10)) }
    if (roll < 83) return { range: { start }, pace: this.#pausing(dice.between(1, 5), 8 * MiB) }
    // Long enough to be dropped.
    if (roll < 85) return { pace: this.#pausing(1.5 * this.#world.idleTimeout, size) }
    return { range: { start }, signal: AbortSignal.timeout(dice.below(100)) }
  }

  #playing(seconds: number): Manner['pace'] {
    const began = performance.now()
    return async (received) => {
      const played = (performance.now() - began) / 1000
      const ahead = (received - FIRST_GULP) / BYTES_PER_SECOND - played
      if (ahead > 0) await rest(ahead, this.#stop)
      return played < seconds
    }
  }

  /** @param most It is more than the sockets hold, so the server has to go on after the pause. */
  #pausing(seconds: number, most: number): Manner['pace'] {
    return async (received) => {
      if (received === 0) await rest(seconds, this.#stop)
      return received < most
    }
  }

  async #watchShow({ id, kind, master, renditions }: Show): Promise<void> {
    const dice = this.#dice
    const token = this.#client.tokenFor(id)
    const get = (path: string, bytes: Buffer): Promise<unknown> =>
      this.#client.ask(dice.pick(this.#world.sites), kind, {
        path: `/stream/media_file/${id}/token=${token}/${path}`,
        bytesOf: () => bytes,
        signal: dice.chance(0.1) ? AbortSignal.timeout(dice.below(100)) : this.#stop,
      })

    await get('master.m3u8?device=chrome', master)
    // One in ten takes the converted audio, whose every segment runs ffmpeg.
    const [copied, converted, video] = renditions
    const chosen = [video, dice.chance(0.1) ? converted : copied].map((parts) => [...(parts ?? [])])
    const getPart = (n: number): Promise<unknown> =>
      Promise.all(chosen.flatMap((parts) => parts.slice(n, n + 1)).map((part) => get(...part)))

    await getPart(0)
    await getPart(1)
    const segments = (video?.size ?? 0) - 2
    for (let left = 1 + dice.below(8), at = 0; left > 0 && !this.#stop.aborted; left--) {
      at = dice.chance(0.3) ? dice.below(segments) : (at + 1) % segments
      await getPart(2 + at)
      await this.#rest(2, 6)
    }
  }

  #rest(least: number, most: number): Promise<void> {
    return rest(this.#dice.between(least, most), this.#stop)
  }
}
