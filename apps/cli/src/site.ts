import {
  type CacheOptions,
  type MountOptions,
  optionsFromEnv,
  type RateLimitOptions,
  redisStore,
  VideoStream,
  type VideoStreamOptions,
} from '@vs/core'
import type { Playback, PlaybackOptions } from '@vs/playback'
import { connectRedis } from './redis'
import { runServer } from './server'
import type { ServerFlags } from './server-flags'

interface Site {
  readonly folderOrOrigin: string
  readonly mountOptions: MountOptions
  readonly cache?: CacheOptions
  /** Runs when all settings have been accepted, before the port opens. */
  readonly warmUp?: () => Promise<void>
}

/** Serves a site as the flags, and under them the environment, describe. Ends at shutdown. */
export async function serveSite(site: Site, flags: ServerFlags): Promise<void> {
  const env = optionsFromEnv()
  const secret = flags.secret ?? env.auth?.secret
  const { enabled, path, maxDisk } = site.cache ?? { ...env.cache, enabled: true }
  const { transcode = false } = flags
  const playback =
    flags.playback || transcode
      ? await loadPlayback({ transcode, cache: enabled ? { path, maxDisk } : false })
      : undefined
  const redis = flags.redis === undefined ? undefined : await connectRedis(flags.redis)
  try {
    const videos = new VideoStream({
      bufferSize: env.bufferSize,
      cache: site.cache,
      auth: secret ? { secret } : undefined,
      rateLimit: { ...limitsOf(flags, env.rateLimit), store: redis && redisStore(redis) },
      trustProxy: flags.trustProxy,
      zeroCopy: flags.zeroCopy ? await loadZeroCopy() : undefined,
    })
    const mount = videos.mount(site.folderOrOrigin, {
      ...site.mountOptions,
      playback,
      token: Boolean(secret),
    })
    await site.warmUp?.()
    if (secret && !flags.secret)
      console.error('VIDEO_STREAM_AUTH_SECRET is set, so requests need a token.')
    await runServer(videos, mount, { ...flags, quiet: flags.quiet || env.events === false })
    await videos.close()
  } finally {
    redis?.disconnect()
    await playback?.close()
  }
}

/** A limit's flag turns that limit on. The environment's switch, or a store alone, turns on both. */
function limitsOf(flags: ServerFlags, env: RateLimitOptions): RateLimitOptions {
  const { maxConcurrent, maxPerMinute, bytesPerSecond, storagePath, redis } = flags
  const hasLimitFlag = (maxConcurrent ?? maxPerMinute ?? bytesPerSecond) !== undefined
  const areBothOn = env.enabled || (!hasLimitFlag && (storagePath ?? redis) !== undefined)
  return {
    enabled: areBothOn || hasLimitFlag,
    maxConcurrent: maxConcurrent ?? (areBothOn ? env.maxConcurrent : Infinity),
    maxPerMinute: maxPerMinute ?? (areBothOn ? env.maxPerMinute : Infinity),
    bytesPerSecond,
    storagePath,
  }
}

/** Loaded late, so that a server without it starts no slower. */
async function loadPlayback(options: PlaybackOptions): Promise<Playback> {
  const { Playback } = await import('@vs/playback')
  const playback = new Playback(options)
  if (!(await playback.hasFfmpeg())) {
    console.error(
      'warning: there is no ffmpeg, so there are no pictures, and nothing is converted. Install it, or set FFMPEG_PATH.',
    )
  }
  // Its measure of this machine's speed is truer before any viewer comes.
  await playback.encoder()
  return playback
}

/** It is an optional dependency, and so may not be installed. */
function loadZeroCopy(): Promise<VideoStreamOptions['zeroCopy']> {
  return import('@vs/zero-copy').then(
    ({ zeroCopy }) => zeroCopy,
    () => undefined,
  )
}
