import { opendir } from 'node:fs/promises'
import type { Command } from 'commander'
import { type ServerFlags, withServerFlags } from './server-flags'
import { serveSite } from './site'
import { UsageError } from './usage-error'

interface ServeFlags extends ServerFlags {
  readonly dotfiles?: boolean
  readonly followLinksOut?: boolean
}

export function addServeCommand(program: Command): void {
  withServerFlags(program.command('serve'))
    .description('serve each file of a folder at /<its relative path>')
    .argument('<dir>', 'the folder to serve')
    .option('--dotfiles', 'also serve names that begin with a dot')
    .option('--follow-links-out', 'follow symbolic links that lead out of the folder')
    .action(serve)
}

async function serve(dir: string, flags: ServeFlags): Promise<void> {
  const { dotfiles, followLinksOut } = flags
  await checkFolder(dir)
  const mountOptions = { dotfiles, followLinksOut, subtitles: true }
  await serveSite({ folderOrOrigin: dir, mountOptions }, flags)
}

async function checkFolder(dir: string): Promise<void> {
  try {
    await (await opendir(dir)).close()
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    if (code === 'ENOENT') throw new UsageError(`there is no folder "${dir}"`)
    if (code === 'ENOTDIR')
      throw new UsageError(`"${dir}" is a file; name the folder that holds it`)
    throw new UsageError(`cannot read the folder "${dir}": ${message}`)
  }
}
