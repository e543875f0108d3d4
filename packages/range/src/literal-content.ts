import type { ByteRange, Content } from './source'

const CHUNK_SIZE = 256 * 1024

export function bytesContent(data: ArrayBuffer | ArrayBufferView): Content {
  const bytes = ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data)
  return {
    size: bytes.length,
    async *read({ start, end }: ByteRange): AsyncGenerator<Uint8Array> {
      for (let position = start; position <= end; position += CHUNK_SIZE) {
        yield bytes.slice(position, Math.min(position + CHUNK_SIZE, end + 1))
      }
    },
    close: async (): Promise<void> => {},
  }
}

export function blobContent(blob: Blob & { readonly lastModified?: number }): Content {
  return {
    size: blob.size,
    contentType: blob.type || undefined,
    lastModified: blob.lastModified ? new Date(blob.lastModified) : undefined,
    // Slice by slice, so that memory stays bounded whatever the runtime's `stream()` does.
    async *read({ start, end }: ByteRange): AsyncGenerator<Uint8Array> {
      for (let position = start; position <= end; position += CHUNK_SIZE) {
        const slice = blob.slice(position, Math.min(position + CHUNK_SIZE, end + 1))
        yield new Uint8Array(await slice.arrayBuffer())
      }
    },
    close: async (): Promise<void> => {},
  }
}
