import { flagsFromEnv } from '@vs/core'
import { type Command, InvalidArgumentError } from 'commander'
import { UsageError } from '../usage-error'

/** Gives each flag that the command line leaves out the value of its variable. */
export function fillFromEnvironment(command: Command): void {
  for (const { variable, flag, value } of flagsFromEnv()) {
    const option = command.options.find(({ long }) => long === flag)
    if (!option || command.getOptionValueSource(option.attributeName()) === 'cli') continue
    try {
      const parsed = typeof value === 'string' ? option.parseArg?.(value, undefined) : undefined
      command.setOptionValueWithSource(option.attributeName(), parsed ?? value, 'env')
    } catch (error) {
      if (!(error instanceof InvalidArgumentError)) throw error
      throw new UsageError(`${variable} is "${value}". ${error.message}`)
    }
  }
}
