import { type RateLimitOptions, redisStore, VideoStream, type VideoStreamOptions } from '@vs/core'
import { connectRedis } from './redis'
import type { ServerFlags } from './server-flags'

/** Gives `use` the instance that the flags describe, and closes all of it afterwards. */
export async function withVideoStream(
  flags: ServerFlags,
  options: VideoStreamOptions,
  use: (videos: VideoStream) => Promise<void>,
): Promise<void> {
  const { secret, trustProxy } = flags
  const redis = flags.redis === undefined ? undefined : await connectRedis(flags.redis)
  try {
    const limits = limitsOf(flags)
    const videos = new VideoStream({
      ...options,
      auth: secret && { secret },
      rateLimit: limits && { ...limits, store: redis && redisStore(redis) },
      trustProxy,
      zeroCopy: flags.zeroCopy ? await loadZeroCopy() : undefined,
    })
    await use(videos)
    await videos.close()
  } finally {
    redis?.disconnect()
  }
}

/** A limit's flag turns that limit on. A store alone turns on the defaults. */
function limitsOf(flags: ServerFlags): RateLimitOptions | undefined {
  const { maxConcurrent, maxPerMinute, bytesPerSecond, storagePath, redis } = flags
  if (maxConcurrent ?? maxPerMinute ?? bytesPerSecond) {
    return {
      maxConcurrent: maxConcurrent ?? Infinity,
      maxPerMinute: maxPerMinute ?? Infinity,
      bytesPerSecond,
      storagePath,
    }
  }
  return (storagePath ?? redis) === undefined ? undefined : { storagePath }
}

/** It is an optional dependency, and so may not be installed. */
function loadZeroCopy(): Promise<VideoStreamOptions['zeroCopy']> {
  return import('@vs/zero-copy').then(
    ({ zeroCopy }) => zeroCopy,
    () => undefined,
  )
}
