import type { Input, MetadataTags } from 'mediabunny'
import { openDemuxer } from '../containers/demuxer'
import type { Picture } from '../picture'
import { isReadFailure, type OpenFile } from '../reading/open-files'
import type { Probe } from './probe-types'

/** Types that are safe to hand to a browser under the app's own origin. */
const COVER_TYPE = /^image\/(jpeg|png|webp|gif|bmp)$/

/** The bytes are read anew, so that remembered probes stay small. */
export async function readCoverArt(
  file: OpenFile & { readonly probe: Probe },
): Promise<Picture | undefined> {
  if (!file.probe.coverArt) return undefined
  const input = openDemuxer(file.reader)
  try {
    return coverIn(await readTags(input))
  } finally {
    input.dispose()
  }
}

export function coverIn({ images = [] }: MetadataTags): Picture | undefined {
  const frontFirst = images.toSorted(
    (a, b) => Number(b.kind === 'coverFront') - Number(a.kind === 'coverFront'),
  )
  for (const { mimeType, data } of frontFirst) {
    const contentType = mimeType.toLowerCase().replace('/jpg', '/jpeg')
    if (COVER_TYPE.test(contentType)) return { bytes: Buffer.from(data), contentType }
  }
  return undefined
}

/** A broken tag keeps no file from playing. */
export async function readTags(input: Input): Promise<MetadataTags> {
  try {
    return await input.getMetadataTags()
  } catch (error) {
    if (isReadFailure(error)) throw error
    return {}
  }
}
