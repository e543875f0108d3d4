import { randomBytes } from 'node:crypto'
import { writeFile } from 'node:fs/promises'
import type { Command } from 'commander'
import { UsageError } from '../usage-error'

export function addInitCommand(program: Command): void {
  program.command('init').description('write a commented .env with a fresh secret').action(init)
}

async function init(): Promise<void> {
  try {
    await writeFile('.env', template(randomBytes(32).toString('base64url')), {
      flag: 'wx',
      mode: 0o600,
    })
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    throw new UsageError(
      code === 'EEXIST'
        ? 'there is a .env already, and it is left as it is'
        : `cannot write .env: ${message}`,
    )
  }
  console.error('Wrote .env. Keep it out of version control.')
  console.error('Servers started in this folder now need a token: see vs token --help.')
}

function template(secret: string): string {
  return `# Read by vs and by VideoStream.fromEnv(). Real variables beat this file, and flags beat both.
# The lines that are commented out show the defaults.

# Signs tokens. While it is set, vs serve and vs proxy refuse requests that have none.
VIDEO_STREAM_AUTH_SECRET=${secret}
# The life of a new token: seconds, or a time such as 2h.
# VIDEO_STREAM_AUTH_TTL=3600

# Keeps the watched parts of remote video on disk. vs proxy does so unless this is false.
# VIDEO_STREAM_CACHE=false
# VIDEO_STREAM_CACHE_PATH=~/.cache/videostream
# How long before the origin is asked again. Unset, the origin's own headers decide.
# VIDEO_STREAM_CACHE_TTL=86400
# VIDEO_STREAM_CACHE_MAX_DISK=10GB

# Limits for each client: videos open at once, and videos started in a minute.
# VIDEO_STREAM_RATE_LIMIT_ENABLED=false
# VIDEO_STREAM_RATE_LIMIT_MAX_CONCURRENT=3
# VIDEO_STREAM_RATE_LIMIT_MAX_PER_MINUTE=30

# False silences event listeners, and the request log of vs.
# VIDEO_STREAM_EVENTS_ENABLED=true
# The most that is read from a file at a time.
# VIDEO_STREAM_BUFFER_SIZE=256KB
`
}
