import { memorySource } from '@vs/drivers'
import { type Content, type Source, SourceError } from '@vs/range'
import { withoutPathToken } from '@vs/tokens'
import type { Reply } from '../endpoint'
import { VideoNotFoundError } from '../errors'
import type { Listing, ShowListing } from '../listing'
import type { StreamRequest } from '../request'
import { kindOf } from './media-files'
import type { Place } from './place'

export const asJson: ShowListing = (listing) =>
  memorySource(Buffer.from(JSON.stringify(listing)), { contentType: 'application/json' }).open()

/** @param path Decoded, and with its final slash. */
export async function openListing(
  place: Place,
  path: string,
  show: ShowListing,
  request: StreamRequest,
): Promise<Content> {
  const contents = await place.list?.(path)
  if (!contents) throw new VideoNotFoundError('There is no such folder')
  const { compare } = new Intl.Collator('en', { numeric: true })
  // Without its extension, `Film` comes before `Film 2`.
  const stemOf = (name: string): string => name.replace(/\.[^.]*$/, '')
  const listing: Listing = {
    folders: contents.folders.filter(isReachable).sort(compare),
    files: contents.files
      .filter(isReachable)
      .map((name) => ({ name, stem: stemOf(name) }))
      .sort((a, b) => compare(a.stem, b.stem) || compare(a.name, b.name))
      .map(({ name }) => ({ name, kind: kindOf(name) })),
  }
  return show(listing, request)
}

/**
 * The file, or where the path turns out to be a folder's, a redirect that adds its final slash.
 *
 * @param url As the request has it.
 */
export function orToFolder(file: Source, place: Place, path: string, url: string): Source {
  async function redirect(failure: unknown): Promise<Reply> {
    const isMissing = SourceError.is(failure, 'not_found')
    if (!isMissing || !(await place.list?.(`${path}/`).catch(() => undefined))) throw failure
    const [, name, query = ''] = /([^/?]*)(\?.*)?$/s.exec(url) ?? []
    const empty = await memorySource(new Uint8Array(), { contentType: 'text/plain' }).open()
    return { ...empty, reply: { status: 302, headers: { location: `./${name}/${query}` } } }
  }
  return { id: file.id, local: true, open: () => file.open().catch(redirect) }
}

/** A name that reads as a token is taken for one in every path below it. */
function isReachable(name: string): boolean {
  return withoutPathToken(`/${name}/`) !== '/'
}
