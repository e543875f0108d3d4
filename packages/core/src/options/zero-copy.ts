import type { Socket } from 'node:net'
import type { FileSpan } from '@vs/range'

/** What `@vs/zero-copy` exports. */
export interface ZeroCopy {
  /** Resolves with the bytes that the socket took, or with undefined if they must go another way. */
  sendFile(socket: Socket, span: FileSpan): Promise<number | undefined>
}
