import { lstat, opendir, stat } from 'node:fs/promises'
import { basename, dirname } from 'node:path'
import { domainToASCII } from 'node:url'
import type { MountOptions } from '@vs/core'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { type ServerFlags, withServerFlags } from '../flags/server-flags'
import { tryAddress } from '../server/addresses'
import { serveSite } from '../site/serve-site'
import { UsageError } from '../usage-error'
import { ownAssignment } from '../workers/worker'
import { filesGreeting, pagesGreeting } from './greetings'

interface ServeFlags extends ServerFlags {
  readonly dotfiles?: boolean
  readonly followLinksOut?: boolean
  readonly changing?: MountOptions['changing']
  readonly index?: boolean
  readonly serverName?: string[]
}

export function addPlayCommand(program: Command): void {
  withFolderFlags(program.command('play'))
    .description('browse and watch a folder in any browser: vs serve --index --transcode')
    .argument('[path]', 'the folder, or one file', '.')
    .action(play)
}

export function addServeCommand(program: Command): void {
  withFolderFlags(program.command('serve'))
    .description('serve each file of a folder at /<its relative path>')
    .argument('<dir>', 'the folder to serve, or one file')
    .option(
      '--index',
      'add pages to browse and watch on, and serve only video, audio and subtitles',
    )
    .action(serve)
}

function withFolderFlags(command: Command): Command {
  return withServerFlags(command)
    .option('--dotfiles', 'also serve names that begin with a dot')
    .option('--follow-links-out', 'follow symbolic links that lead out of the folder')
    .addOption(
      new Option(
        '--changing <mode>',
        'what a response does when its file is written to (default: cut)',
      ).choices(['cut', 'continue']),
    )
    .option('--server-name <name>', 'a host name that the pages go by (repeatable)', parseName)
}

async function play(path: string, flags: ServeFlags, command: Command): Promise<void> {
  // Nobody has asked for the usual port, so any other will do where that is taken.
  const isUsual = command.getOptionValueSource('port') === 'default' && !ownAssignment()
  const { port } = isUsual ? await tryAddress(flags).catch(() => ({ port: 0 })) : flags
  await serve(path, { transcode: true, ...flags, port, index: true })
}

async function serve(path: string, flags: ServeFlags): Promise<void> {
  const { dotfiles, followLinksOut, index, serverName: serverNames = [] } = flags
  if (serverNames.length > 0 && !index) throw new UsageError('--server-name needs --index')
  const file = (await isFile(path)) ? basename(path) : undefined
  // A file that is named is served, whatever its name is and wherever it leads.
  const narrowing: MountOptions = file
    ? { only: [file], dotfiles: true, followLinksOut: followLinksOut || (await isLink(path)) }
    : { only: index ? 'media' : undefined, dotfiles, followLinksOut }
  const site = {
    folderOrOrigin: file ? dirname(path) : path,
    mountOptions: { ...narrowing, changing: flags.changing, subtitles: true },
    index: index ? { serverNames } : undefined,
  }
  await serveSite(site, flags, (index ? pagesGreeting : filesGreeting)(flags, file))
}

/** False for a folder. It throws for what is neither, or cannot be read. */
async function isFile(path: string): Promise<boolean> {
  try {
    if ((await stat(path)).isFile()) return true
    await (await opendir(path)).close()
    return false
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    if (code !== 'ENOENT') throw new UsageError(`cannot read the folder "${path}": ${message}`)
    throw new UsageError(`there is no folder "${path}", and no file of that name`)
  }
}

async function isLink(path: string): Promise<boolean> {
  return (await lstat(path)).isSymbolicLink()
}

function parseName(text: string, earlier: string[] = []): string[] {
  const name = /^[^/:]+$/.test(text) && domainToASCII(text)
  if (name) return [...earlier, name]
  throw new InvalidArgumentError('It must be a host name alone, such as films.example.com.')
}
