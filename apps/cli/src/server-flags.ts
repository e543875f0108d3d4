import { type Command, InvalidArgumentError, Option } from 'commander'
import { parseCount, parseSizeFlag } from './quantities'
import { UsageError } from './usage-error'

export interface ServerFlags {
  readonly port: number
  readonly host: string
  readonly quiet?: boolean
  readonly json?: boolean
  readonly zeroCopy: boolean
  readonly secret?: string[]
  readonly maxConcurrent?: number
  readonly maxPerMinute?: number
  readonly bytesPerSecond?: number
  readonly redis?: string
  readonly storagePath?: string
  readonly trustProxy?: boolean | string
  readonly cors?: string
  readonly playback?: boolean
  readonly transcode?: boolean
}

/** The flags of every command that runs a server. */
export function withServerFlags(command: Command): Command {
  return command
    .option('-p, --port <number>', 'the port to listen on; 0 picks a free one', parsePort, 3000)
    .option('--host <address>', 'the address to listen on', parseHost, '127.0.0.1')
    .option('-q, --quiet', 'print no line for each request')
    .option('--json', 'log JSON lines')
    .option('--playback', 'give each video HLS, pictures and more, below its own path')
    .option('--transcode', 'as --playback, and encode video that a device cannot play')
    .option('--no-zero-copy', 'do not use sendfile(2), even where it is available')
    .option('--secret <secret>', 'require a token; repeat it to accept older secrets', parseSecret)
    .option('--max-concurrent <count>', 'videos that one client may have open', parseCount)
    .option('--max-per-minute <count>', 'videos that one client may start in a minute', parseCount)
    .option('--bytes-per-second <size>', 'pace each client, after a burst', parseRate)
    .option('--redis <url>', 'share the limits with other machines', parseRedisUrl)
    .addOption(
      new Option('--storage-path <dir>', 'share the limits with other processes').conflicts(
        'redis',
      ),
    )
    .option(
      '--trust-proxy [proxies]',
      'believe X-Forwarded-For: from one proxy, from this many, or from these subnets',
      parseProxies,
    )
    .addOption(
      new Option('--cors [origin]', 'let pages of this origin read responses')
        .preset('*')
        .argParser(parseOrigin),
    )
}

export function parseSecret(text: string, earlier: string[] = []): string[] {
  // An unset variable must not leave the server open.
  if (text === '') throw new InvalidArgumentError('It must not be empty.')
  return [...earlier, text]
}

function parseRate(text: string): number {
  return parseCount(`${parseSizeFlag(text)}`)
}

function parseProxies(text: string): boolean | string {
  return /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : text
}

function parseRedisUrl(text: string): string {
  // Commander's own message would print the URL, and with it any password.
  if (!/^rediss?:$/.test(URL.parse(text)?.protocol ?? '')) {
    throw new UsageError('--redis must be a redis:// or rediss:// URL')
  }
  try {
    decodeURIComponent(text)
  } catch {
    throw new UsageError('--redis must have each % of its password written as %25')
  }
  return text
}

function parseOrigin(text: string): string {
  const origin = text === '*' ? text : URL.parse(text)?.origin
  if (origin && origin !== 'null') return origin
  throw new InvalidArgumentError('It must be * or an origin, such as https://example.com.')
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text)
  throw new InvalidArgumentError('It must be a whole number from 0 to 65535.')
}

function parseHost(text: string): string {
  // To Node an empty host means every address, which an unset variable should not bring about.
  if (text === '') throw new InvalidArgumentError('To listen on every address, give 0.0.0.0.')
  return text.replace(/^\[(.*)\]$/, '$1')
}
