import type { FolderContents } from '@vs/drivers'
import { type Source, SourceError } from '@vs/range'
import type { LocalFile } from '../options/recipe'

/** A folder or an origin, as a way from paths to sources. */
export interface Place {
  /** Free of credentials. */
  readonly id: string
  /** @param path Decoded, and `rawPath` as it was sent. Both are untrusted. */
  find(path: string, rawPath: string): { readonly source: Source; readonly file?: LocalFile }
  /** @param path Decoded and untrusted, with its final slash. An origin cannot be listed. */
  list?(path: string): Promise<FolderContents | undefined>
}

export const OUTSIDE: Source = {
  id: 'outside-the-mount',
  local: true,
  open: () => Promise.reject(new SourceError('not_found', 'The path leaves what is mounted')),
}
