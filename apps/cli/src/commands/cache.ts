import { optionsFromEnv } from '@vs/core'
import { type CachedVideo, DiskCache } from '@vs/disk-cache'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { formatSize } from '../flags/quantities'

interface CacheFlags {
  readonly cacheDir?: string
  readonly json?: boolean
  readonly expired?: boolean
}

export function cacheDirOption(): Option {
  const description = 'the cache’s folder (default: ~/.cache/videostream)'
  return new Option('--cache-dir <dir>', description).argParser((dir) => {
    if (dir === '') throw new InvalidArgumentError('It must name a folder.')
    return dir
  })
}

export function addCacheCommand(program: Command): void {
  const cache = program
    .command('cache')
    .description('look into the disk cache, or empty it')
    .addOption(cacheDirOption())
    .configureHelp({ showGlobalOptions: true })
  cache
    .command('status')
    .description('list the cached videos')
    .option('--json', 'print JSON, with the ranges that are held')
    .action((_, command: Command) => status(command.optsWithGlobals()))
  cache
    .command('clear')
    .description('delete the cached videos, also while a proxy is running')
    .option('--expired', 'only those that have outlived their ttl')
    .action((_, command: Command) => clear(command.optsWithGlobals()))
}

async function status({ cacheDir, json }: CacheFlags): Promise<void> {
  const found = await cacheAt(cacheDir).status()
  if (json) return console.log(JSON.stringify(found, null, 2))
  console.log(`${countOf(found.videos.length)}, ${formatSize(found.bytes)} in ${found.path}`)
  for (const video of found.videos) console.log(describe(video))
}

async function clear({ cacheDir, expired }: CacheFlags): Promise<void> {
  const { videos, bytes } = await cacheAt(cacheDir).clear({ expired })
  console.log(`Removed ${countOf(videos)}, ${formatSize(bytes)}`)
}

function cacheAt(flag: string | undefined): DiskCache {
  return new DiskCache({ path: flag ?? optionsFromEnv().cache.path })
}

function describe({ source, size, ranges, expiresAt }: CachedVideo): string {
  const held = ranges.reduce((sum, { start, end }) => sum + end - start + 1, 0)
  const state = expiresAt.getTime() <= Date.now() ? 'expired' : `until ${expiresAt.toISOString()}`
  // An S3 key can hold anything, terminal commands included.
  const name = source.replace(/\p{Cc}/gu, encodeURIComponent)
  return `  ${name}: ${formatSize(held)} of ${formatSize(size)}, ${state}`
}

function countOf(videos: number): string {
  return `${videos} ${videos === 1 ? 'video' : 'videos'}`
}
