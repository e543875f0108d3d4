import type { Content } from '@vs/range'

/** The same content, its fast path included, with another way of being released. */
export function withClose(content: Content, close: () => Promise<void>): Content {
  const { size, etag, lastModified, contentType, cacheStatus } = content
  return {
    size,
    etag,
    lastModified,
    contentType,
    cacheStatus,
    read: content.read.bind(content),
    spans: content.spans?.bind(content),
    close,
  }
}
