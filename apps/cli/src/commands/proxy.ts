import { type CacheOptions, type EnvOptions, optionsFromEnv } from '@vs/core'
import { DiskCache } from '@vs/disk-cache'
import { type Command, InvalidArgumentError } from 'commander'
import { parseSeconds, parseSizeFlag } from '../flags/quantities'
import { type ServerFlags, withServerFlags } from '../flags/server-flags'
import { serveSite } from '../site/serve-site'
import { UsageError } from '../usage-error'
import { cacheDirOption } from './cache'
import { proxyGreeting } from './greetings'

interface ProxyFlags extends ServerFlags {
  readonly allowHost?: string[]
  readonly ignoreEtag?: boolean
  readonly originTimeout?: number
  readonly envProxy?: boolean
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
      'how long before the origin is asked again: seconds, or such as 2h (default: as it says, or a day)',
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
    .option(
      '--origin-timeout <time>',
      'how long the origin may be silent (default: 10)',
      parseTimeout,
    )
    .option('--env-proxy', 'reach the origin as HTTP_PROXY, HTTPS_PROXY and NO_PROXY say')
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
  const connection = { timeout: flags.originTimeout, envProxy: flags.envProxy }
  const mountOptions = { remote: { ...connection, allowHosts, ignoreEtag }, s3: connection }
  await serveSite(
    { folderOrOrigin: address, mountOptions, cache, warmUp: () => loadIndex(cache) },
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
async function loadIndex({ enabled, path }: CacheOptions): Promise<string[]> {
  try {
    if (enabled) await new DiskCache({ path }).load()
    return []
  } catch (error) {
    return [`serving from the origin alone. ${(error as Error).message}`]
  }
}

function parseTimeout(text: string): number {
  const seconds = parseSeconds(text)
  if (seconds > 0 && seconds <= 86_400) return seconds
  throw new InvalidArgumentError('It must be above 0, and at most a day.')
}

function append(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}
