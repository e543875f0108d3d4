import { RecentMap } from './recent-map'

export interface Pacing {
  readonly bytesPerSecond: number
  readonly burstBytes: number
}

/**
 * Holds all of a client’s connections to `bytesPerSecond`.
 *
 * @example
 * await setTimeout(pacer.delayMsFor(chunk.length))
 */
export interface Pacer {
  /** The most bytes to send at a time, for the flow to be even. */
  readonly chunkSize: number
  /** Books `bytes`, and gives the milliseconds to wait before sending them. */
  delayMsFor(bytes: number): number
}

/** What one process has sent to its clients, as JSON for `sharePacing`. */
export type Bookings = readonly (readonly [account: string, milliseconds: number])[]

/** When each client's bytes so far will have been paid for. It outlives connections, as a burst must. */
const accounts = new RecentMap<{ paidAt: number }>(100_000)

/** Bookings wait this long for others to share a message with. */
const REPORT_AFTER_MS = 10

let unreported: Map<string, number> | undefined
let report: ((bookings: Bookings) => void) | undefined

export function pacerFor(client: string, { bytesPerSecond, burstBytes }: Pacing): Pacer {
  const key = `${bytesPerSecond} ${client}`
  const msPerByte = 1000 / bytesPerSecond
  return {
    chunkSize: Math.ceil(bytesPerSecond / 10),
    delayMsFor(bytes: number): number {
      if (report) noteForOthers(key, bytes * msPerByte)
      return Math.max(0, book(key, bytes * msPerByte) - burstBytes * msPerByte)
    },
  }
}

/**
 * Makes `bytesPerSecond` hold for several processes together. Each calls this once, and hands what
 * it is given to the function that the others got back.
 *
 * @example
 * process.on('message', sharePacing((bookings) => process.send(bookings)))
 */
export function sharePacing(send: (bookings: Bookings) => void): (bookings: Bookings) => void {
  report = send
  return (bookings) => {
    for (const [key, milliseconds] of bookings) book(key, milliseconds)
  }
}

/** Gives the milliseconds until all is paid for. */
function book(key: string, milliseconds: number): number {
  const now = performance.now()
  const account = accounts.obtain(key, () => ({ paidAt: now }))
  account.paidAt = Math.max(account.paidAt, now) + milliseconds
  return account.paidAt - now
}

function noteForOthers(key: string, milliseconds: number): void {
  if (!unreported) {
    const batch = new Map<string, number>()
    unreported = batch
    setTimeout(() => {
      unreported = undefined
      report?.([...batch])
    }, REPORT_AFTER_MS).unref()
  }
  unreported.set(key, (unreported.get(key) ?? 0) + milliseconds)
}
