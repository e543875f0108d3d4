import { optionsFromEnv, VideoStream } from '@vs/core'
import type { Command } from 'commander'
import { parseSeconds } from '../flags/quantities'
import { parseSecret } from '../flags/server-flags'
import { UsageError } from '../usage-error'

interface TokenFlags {
  readonly secret?: string[]
  readonly expiresIn?: number
  readonly ip?: string
  readonly prefix?: boolean
}

export function addTokenCommand(program: Command): void {
  program
    .command('token')
    .description('print a token for a server that was started with --secret')
    .argument('<videoId>', 'the video’s relative path, such as films/a.mp4')
    .option('--secret <secret>', 'the server’s secret', parseSecret)
    .option(
      '--expires-in <time>',
      'the token’s life: seconds, or such as 2h (default: 3600)',
      parseSeconds,
    )
    .option('--ip <address>', 'the only address that may use it')
    .option('--prefix', 'cover all that lies under the folder <videoId>')
    .action(printToken)
}

function printToken(videoId: string, { secret: given, ...flags }: TokenFlags): void {
  const secret = given ?? optionsFromEnv().auth?.secret
  if (!secret) throw new UsageError('give --secret, or set VIDEO_STREAM_AUTH_SECRET')
  console.log(VideoStream.fromEnv({ auth: { secret } }).generateToken({ videoId, ...flags }))
  // Only a warning, since an app of the user's own may name its videos so.
  if (flags.prefix && /^(\.?\/|\.)$/.test(videoId)) {
    console.error('warning: a token for all folders works only with vs play and vs serve --index')
  } else if (/^\.?\/|^\.$|\\/.test(videoId)) {
    console.error('warning: vs serve and vs proxy want a plain relative path, such as films/a.mp4')
  }
}
