import type { BlockList } from '../folder/block-list'
import { recordName } from '../folder/file-names'
import type { Folder } from '../folder/folder'
import type { VideoRecord } from './video-record'

export interface Sample {
  readonly start: number
  readonly length: number
  readonly digest: string
}

export interface Stretch {
  readonly start: number
  readonly bytes: Buffer
}

/** One version of one video, as all its viewers in this process share it. */
export class Entry {
  readonly key: string
  readonly folder: Folder
  record: VideoRecord
  /** It has been replaced or deleted: nothing more is stored for it. */
  isRetired = false
  /** Tells versions apart where no strong ETag does. */
  sample: Sample | undefined
  /** The last bytes of each running read from the origin, which no block holds yet. */
  readonly latest = new Map<object, Stretch>()
  /** When a revalidation last failed, unless one has succeeded since. */
  originFailedAt: number | undefined

  constructor(folder: Folder, key: string, record: VideoRecord) {
    this.folder = folder
    this.key = key
    this.record = record
  }

  get blocks(): BlockList {
    return this.folder.index.blocksOf(this.record.version)
  }

  markUsed(): void {
    const record = this.folder.index.get(recordName(this.key))
    if (record) this.folder.markUsed(record)
  }
}
