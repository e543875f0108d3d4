#!/usr/bin/env node
import { StreamError } from '@vs/core'
import { DiskCacheError } from '@vs/disk-cache'
import { Command } from 'commander'
import { version } from '../package.json'
import { addCacheCommand } from './cache'
import { addInitCommand } from './init'
import { addProbeCommand } from './probe'
import { addProxyCommand } from './proxy'
import { addServeCommand } from './serve'
import { addSubtitlesCommand } from './subtitles'
import { addTokenCommand } from './token'
import { UsageError } from './usage-error'

const program = new Command('vs')
  .description('Serve video with exact HTTP range support.')
  .version(version)
  .showHelpAfterError('(add --help to see what is allowed)')

addServeCommand(program)
addProxyCommand(program)
addTokenCommand(program)
addCacheCommand(program)
addSubtitlesCommand(program)
addProbeCommand(program)
addInitCommand(program)

try {
  await program.parseAsync()
} catch (error) {
  if (
    !(
      error instanceof UsageError ||
      error instanceof StreamError ||
      error instanceof DiskCacheError
    )
  )
    throw error
  console.error(`error: ${error.message}`)
  process.exitCode = 1
}
