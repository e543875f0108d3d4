#!/usr/bin/env node
import { Command } from 'commander'
import { version } from '../package.json'
import { addCacheCommand } from './commands/cache'
import { addInitCommand } from './commands/init'
import { addProbeCommand } from './commands/probe'
import { addProxyCommand } from './commands/proxy'
import { addPlayCommand, addServeCommand } from './commands/serve'
import { addSubtitlesCommand } from './commands/subtitles'
import { addTokenCommand } from './commands/token'
import { isMendable } from './usage-error'

const program = new Command('vs')
  .description('Serve video with exact HTTP range support.')
  .version(version)
  .showHelpAfterError('(add --help to see what is allowed)')

addPlayCommand(program)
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
  if (!isMendable(error)) throw error
  console.error(`error: ${error.message}`)
  process.exitCode = 1
}
