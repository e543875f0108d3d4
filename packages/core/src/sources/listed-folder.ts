import { memorySource } from '@vs/drivers'
import type { Content } from '@vs/range'
import { withoutPathToken } from '@vs/tokens'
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
      .map((name) => ({ name, stem: stemOf(name) }))
      .sort((a, b) => compare(a.stem, b.stem) || compare(a.name, b.name))
      .map(({ name }) => ({ name, kind: kindOf(name) })),
  }
  return show(listing, request)
}

/** A folder whose name reads as a token is taken for one. */
function isReachable(name: string): boolean {
  return withoutPathToken(`/${name}/`) !== '/'
}
