import { DiskCache } from '@vs/disk-cache'
import { httpSource } from '@vs/drivers'
import type { Command } from 'commander'
import { cacheDirOption } from './cache'
import { parseSeconds, parseSize } from './quantities'
import { runServer } from './server'
import { type ServerFlags, withServerFlags } from './server-flags'
import { UsageError } from './usage-error'
import { withVideoStream } from './video-stream'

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
      '--ttl <seconds>',
      'how long before the origin is asked again (default: 86400)',
      parseSeconds,
    )
    .option('--max-disk <size>', 'the most that the cache may take (default: 10GB)', parseSize)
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
  const { cacheDir: path, ttl, maxDisk, allowHost: allowHosts, ignoreEtag } = flags
  if (!/^(https?|s3):\/\//i.test(address)) {
    throw new UsageError('the origin must begin with http://, https:// or s3://')
  }
  if (maxDisk !== undefined && maxDisk < 2 ** 20) {
    throw new UsageError('--max-disk must be at least 1MB')
  }
  await withVideoStream(flags, { cache: flags.cache && { path, ttl, maxDisk } }, async (videos) => {
    const mount = videos.mount(address, {
      remote: { allowHosts, ignoreEtag },
      token: Boolean(flags.secret),
    })
    await warmUp(flags)
    await runServer(videos, mount, flags)
  })
}

/** Spares the first viewers a wait, and tells of an unusable cache folder at once. */
async function warmUp({ cache, cacheDir }: ProxyFlags): Promise<void> {
  // An opening that is given up before it begins loads the HTTP client, and sends nothing.
  const client = httpSource('http://localhost')
    .open({ signal: AbortSignal.abort() })
    .catch(() => {})
  const index =
    cache &&
    new DiskCache({ path: cacheDir }).load().catch((error: Error) => {
      console.error(`warning: serving from the origin alone. ${error.message}`)
    })
  await Promise.all([client, index])
}

function append(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}
