import { Dice } from '../dice'
import { KiB, MiB } from '../fixtures'

export interface Film {
  readonly id: number
  readonly size: number
}

export interface TracedRequest {
  readonly film: Film
  /** The film's place in the ranking of the moment, from 1. A crawler's request has none. */
  readonly rank?: number
  readonly isAfterShift: boolean
}

export const LARGEST_FILM = 6 * MiB
const SMALLEST_FILM = 128 * KiB
const FILMS = 500
const VIEWINGS = 3000
const ZIPF_EXPONENT = 0.9
const SCANS = 4

/** Sizes are even on a logarithmic scale, and have nothing to do with popularity. */
export function makeCatalogue(seed: number): Film[] {
  const dice = new Dice(seed, 'sizes')
  return Array.from({ length: FILMS }, (_, id) => ({
    id,
    size: Math.round(SMALLEST_FILM * (LARGEST_FILM / SMALLEST_FILM) ** dice.between(0, 1)),
  }))
}

/** Viewings with Zipf popularity. The ranking is drawn anew half way. */
export function makeViewings(catalogue: readonly Film[], seed: number): TracedRequest[] {
  const dice = new Dice(seed, 'viewers')
  let total = 0
  const weightsUpTo = catalogue.map((_, place) => {
    total += (place + 1) ** -ZIPF_EXPONENT
    return total
  })
  return [false, true].flatMap((isAfterShift) => {
    const ranking = shuffled(catalogue, dice)
    return Array.from({ length: VIEWINGS / 2 }, () => {
      const thrown = dice.between(0, total)
      const place = weightsUpTo.findIndex((weight) => thrown < weight)
      return { film: ranking[place] as Film, rank: place + 1, isAfterShift }
    })
  })
}

/** The same viewings, broken by a crawler that reads the catalogue once, in evenly spaced scans. */
export function withScans(
  viewings: readonly TracedRequest[],
  catalogue: readonly Film[],
): TracedRequest[] {
  return partsOf(viewings, SCANS).flatMap((part, index) => {
    const middle = Math.floor(part.length / 2)
    const isAfterShift = part[middle]?.isAfterShift ?? false
    const scanned = partsOf(catalogue, SCANS)[index] ?? []
    return part.toSpliced(middle, 0, ...scanned.map((film) => ({ film, isAfterShift })))
  })
}

export function bytesOf(films: readonly Film[]): number {
  return films.reduce((sum, { size }) => sum + size, 0)
}

function partsOf<Item>(items: readonly Item[], count: number): Item[][] {
  const length = Math.ceil(items.length / count)
  return Array.from({ length: count }, (_, n) => items.slice(n * length, (n + 1) * length))
}

function shuffled(films: readonly Film[], dice: Dice): Film[] {
  const left = [...films]
  return films.flatMap(() => left.splice(dice.below(left.length), 1))
}
