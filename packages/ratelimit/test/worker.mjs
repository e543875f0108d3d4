// A process with a limiter of its own. It answers each message with how many requests were allowed.
import { Redis } from 'ioredis'
import { RateLimiter, redisStore } from '../dist/index.js'

const { redis, ...options } = JSON.parse(process.argv[2])
const limiter = new RateLimiter({
  ...options,
  store: redis && redisStore(new Redis(redis)),
  whenStoreDown: 'refuse',
  storeTimeout: 60,
})

process.on('message', async ({ videoIds, hold }) => {
  let allowed = 0
  for (const videoId of videoIds) {
    const decision = await limiter.admit({ ip: '192.0.2.1', videoId })
    if (decision.storeError) throw decision.storeError
    if (decision.allowed) allowed++
    if (decision.allowed && !hold) await decision.release()
  }
  process.send(allowed)
})
