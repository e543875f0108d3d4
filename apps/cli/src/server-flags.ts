import { type Command, InvalidArgumentError } from 'commander'

export interface ServerFlags {
  readonly port: number
  readonly host: string
  readonly quiet?: boolean
  readonly zeroCopy: boolean
}

/** The flags of every command that runs a server. */
export function withServerFlags(command: Command): Command {
  return command
    .option('-p, --port <number>', 'the port to listen on; 0 picks a free one', parsePort, 3000)
    .option('--host <address>', 'the address to listen on', parseHost, '127.0.0.1')
    .option('-q, --quiet', 'print no line for each request')
    .option('--no-zero-copy', 'do not use sendfile(2), even where it is available')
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
