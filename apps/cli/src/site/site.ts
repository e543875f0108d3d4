import type { CacheOptions, MountOptions } from '@vs/core'

/** What a command serves. The flags say how. */
export interface Site {
  readonly folderOrOrigin: string
  readonly mountOptions: MountOptions
  readonly cache?: CacheOptions
  /** Present if it has pages, with the names that it goes by beside the machine's own. */
  readonly index?: { readonly serverNames: readonly string[] }
  /** Runs when all settings have been accepted, before the port opens. Gives any warnings. */
  readonly warmUp?: () => Promise<string[]>
}
