import { type CacheOptions, type EnvOptions, optionsFromEnv } from '@vs/core'
import { DiskCache } from '@vs/disk-cache'
import { httpSource } from '@vs/drivers'
import type { Command } from 'commander'
import { parseSeconds, parseSizeFlag } from '../flags/quantities'
import { type ServerFlags, withServerFlags } from '../flags/server-flags'
import { serveSite } from '../site/serve-site'
import { UsageError } from '../usage-error'
import { cacheDirOption } from './cache'
import { proxyGreeting } from './greetings'

interface ProxyFlags extends ServerFlags {
  readonly allowHost?: string[]
  readonly ignoreEtag?: boolean
  readonly cache: boolean
  readonly cacheDir?: string
  readonly ttl?: number
  readonly maxDisk?: number
}

export function addProxyCommand(program: Command): void {
  withServerFlags(program.command('proxy'))
    .description('serve /<path> from <origin>/<path>, through a disk cache')
    .argument('<origin>', 'an http://, https:// or s3://bucket/prefix URL')
    .addOption(cacheDirOption())
    .option(
      '--ttl <time>',
      'how long before the origin is asked again: seconds, or such as 2h (default: 86400)',
      parseSeconds,
    )
    .option('--max-disk <size>', 'the most that the cache may take (default: 10GB)', parseSizeFlag)
    .option('--no-cache', 'store nothing')
    .option(
      '--allow-host <host>',
      'a private host that the origin may redirect to (repeatable)',
      append,
    )
    .option('--ignore-etag', 'for origins whose servers disagree on ETags')
    .action(proxy)
}

async function proxy(address: string, flags: ProxyFlags): Promise<void> {
  const { maxDisk, allowHost: allowHosts, ignoreEtag } = flags
  if (!/^(https?|s3):\/\//i.test(address)) {
    throw new UsageError('the origin must begin with http://, https:// or s3://')
  }
  if (maxDisk !== undefined && maxDisk < 2 ** 20) {
    throw new UsageError('--max-disk must be at least 1MB')
  }
  const cache = cacheOf(flags, optionsFromEnv({ defaults: { VIDEO_STREAM_CACHE: 'true' } }).cache)
  const mountOptions = { remote: { allowHosts, ignoreEtag } }
  await serveSite(
    { folderOrOrigin: address, mountOptions, cache, warmUp: () => warmUp(cache) },
    flags,
    proxyGreeting(flags),
  )
}

function cacheOf(
  { cache, cacheDir, ttl, maxDisk }: ProxyFlags,
  env: EnvOptions['cache'],
): CacheOptions {
  const hasCacheFlag = (cacheDir ?? ttl ?? maxDisk) !== undefined
  return {
    enabled: cache && (hasCacheFlag || env.enabled),
    path: cacheDir ?? env.path,
    ttl: ttl ?? env.ttl,
    maxDisk: maxDisk ?? env.maxDisk,
  }
}

/** Spares the first viewers a wait, and tells of an unusable cache folder at once. */
async function warmUp({ enabled, path }: CacheOptions): Promise<void> {
  // An opening that is given up before it begins loads the HTTP client, and sends nothing.
  const client = httpSource('http://localhost')
    .open({ signal: AbortSignal.abort() })
    .catch(() => {})
  const index =
    enabled &&
    new DiskCache({ path }).load().catch((error: Error) => {
      console.error(`warning: serving from the origin alone. ${error.message}`)
    })
  await Promise.all([client, index])
}

function append(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}
