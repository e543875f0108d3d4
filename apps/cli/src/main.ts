import { StreamError } from '@vs/core'
import { Command } from 'commander'
import { version } from '../package.json'
import { addServeCommand } from './serve'
import { UsageError } from './usage-error'

const program = new Command('vs')
  .description('Serve video with exact HTTP range support.')
  .version(version)
  .showHelpAfterError('(add --help to see what is allowed)')

addServeCommand(program)

try {
  await program.parseAsync()
} catch (error) {
  if (!(error instanceof UsageError || error instanceof StreamError)) throw error
  console.error(`error: ${error.message}`)
  process.exitCode = 1
}
