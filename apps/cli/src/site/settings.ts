// From flags, and under them the environment, to the options of the libraries.
import { join } from 'node:path'
import { type EnvOptions, optionsFromEnv, type RateLimitOptions, type Secret } from '@vs/core'
import type { ServerFlags } from '../flags/server-flags'

export function secretOf(
  flags: ServerFlags,
  env: EnvOptions = optionsFromEnv(),
): Secret | undefined {
  return flags.secret ?? env.auth?.secret
}

/**
 * A limit's flag turns that limit on. The environment's switch, or a store alone, turns on both.
 *
 * @param sharedFolder Where workers keep their counts unless a flag names a store.
 */
export function limitsOf(
  flags: ServerFlags,
  env: RateLimitOptions,
  sharedFolder: string | undefined,
): RateLimitOptions {
  const { maxConcurrent, maxPerMinute, bytesPerSecond, storagePath, redis } = flags
  const hasLimitFlag = (maxConcurrent ?? maxPerMinute ?? bytesPerSecond) !== undefined
  const areBothOn = env.enabled || (!hasLimitFlag && (storagePath ?? redis) !== undefined)
  const enabled = areBothOn || hasLimitFlag
  const needsFolder = enabled && sharedFolder !== undefined && redis === undefined
  return {
    enabled,
    maxConcurrent: maxConcurrent ?? (areBothOn ? env.maxConcurrent : Infinity),
    maxPerMinute: maxPerMinute ?? (areBothOn ? env.maxPerMinute : Infinity),
    bytesPerSecond,
    storagePath: storagePath ?? (needsFolder ? join(sharedFolder, 'limits') : undefined),
  }
}
