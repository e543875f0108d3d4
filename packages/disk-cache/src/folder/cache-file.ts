import type { FileHandle } from 'node:fs/promises'
import type { BlockName } from './file-names'

/** What this process knows of one file in the folder. */
export interface CacheFile {
  name: string
  cost: number
  block: BlockName | undefined
  /** Where it waits for eviction, and its neighbours there. */
  line: 'trial' | 'favourites' | undefined
  older: CacheFile | undefined
  newer: CacheFile | undefined
  bytesRead: number
  /** The rounds of eviction that a favourite has earned by being read. */
  credit: number
  /** Readers and writers in this process. While there are any, it is not evicted. */
  users: number
  handle: Promise<FileHandle> | undefined
  /** The checksum's verdict, which stands for as long as the modification time does. */
  checked: { readonly mtimeMs: number; readonly isIntact: Promise<boolean> } | undefined
  /** When other processes were last told that it was used. */
  useLoggedAt: number
}

export interface BlockFile extends CacheFile {
  block: BlockName
}

export function isBlock(file: CacheFile): file is BlockFile {
  return file.block !== undefined
}
