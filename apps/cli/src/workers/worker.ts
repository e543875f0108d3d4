import cluster from 'node:cluster'
import { sharePacing } from '@vs/ratelimit'
import { GRACE_SECONDS } from '../server/shutdown'
import { ASSIGNMENT_VARIABLE, type Assignment, type Order, type Report } from './messages'
import type { Running } from './running'

/** Undefined unless this process is one of our workers. A process manager's are not. */
export function ownAssignment(): Assignment | undefined {
  const text = process.env[ASSIGNMENT_VARIABLE]
  return text && cluster.isWorker ? JSON.parse(text) : undefined
}

/** Serves as the primary orders, until the site has ended. */
export async function workFor(start: () => Promise<Running>): Promise<void> {
  // Ctrl+C reaches every process of the terminal. The primary alone counts how often.
  for (const signal of ['SIGINT', 'SIGBREAK']) process.on(signal, () => {})
  try {
    const running = await start()
    obey(running)
    report({ type: 'ready', id: running.id })
    await running.ended
  } finally {
    // The channel would keep this process alive.
    process.channel?.unref()
  }
}

function obey(running: Running): void {
  const book = sharePacing((bookings) => report({ type: 'bookings', bookings }))
  process.on('message', async (order: Order) => {
    if (order.type === 'bookings') book(order.bookings)
    else if (order.type === 'drain' || order.type === 'halt') running[order.type]()
    else if (order.type === 'read') {
      for (const reading of await running.read()) report({ type: 'reading', reading })
    }
  })
  process.on('SIGTERM', () => {
    running.drain()
    setTimeout(() => running.halt(), GRACE_SECONDS * 1000).unref()
  })
}

function report(message: Report): void {
  // With a callback, a primary that has gone is no error. This process ends with it.
  process.send?.(message, undefined, undefined, () => {})
}
