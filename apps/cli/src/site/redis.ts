import type { Redis } from 'ioredis'

/** Connects, or warns and keeps trying: a server must start though its limiter's store is down. */
export async function connectRedis(url: string): Promise<Redis> {
  const { Redis } = await import('ioredis')
  const client = new Redis(url, {
    connectTimeout: 3000,
    enableOfflineQueue: false,
    // Requests have passed in the meantime, and their leases are restored by renewal.
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
  })
  let isKnownDown = false
  await new Promise<void>((settled) => {
    client.on('ready', () => {
      if (isKnownDown) console.error('Redis is back.')
      isKnownDown = false
      settled()
    })
    client.on('error', (error: NodeJS.ErrnoException) => {
      const reason = error.message || error.code
      if (!isKnownDown) console.error(`warning: no limits hold until Redis answers: ${reason}`)
      isKnownDown = true
      settled()
    })
    // A server that takes the connection and says nothing raises neither event.
    setTimeout(settled, 3000).unref()
  })
  return client
}
