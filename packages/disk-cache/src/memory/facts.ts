import type { Content } from '@vs/range'

/** All that content says of itself, as a plain value. Its fields may be getters of a class. */
export function factsOf(content: Content): Omit<Content, 'read' | 'spans' | 'close'> {
  const { size, etag, etagScope, lastModified, contentType, storable } = content
  const { freshness, contentDisposition, location } = content
  return {
    size,
    etag,
    etagScope,
    lastModified,
    contentType,
    storable,
    freshness,
    contentDisposition,
    location,
  }
}
