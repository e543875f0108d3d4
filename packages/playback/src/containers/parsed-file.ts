import type { Input } from 'mediabunny'
import type { ByteReader } from '../reading/byte-reader'
import { openDemuxer } from './demuxer'
import type { Layout } from './layout'
import { readLayout } from './read-layout'

/** The demuxer and the layout of one version of a file. It holds memory, and no handle. */
export class ParsedFile {
  readonly input: Input
  readonly reader: ByteReader
  #layout: Promise<Layout> | undefined

  constructor(reader: ByteReader) {
    this.input = openDemuxer(reader)
    this.reader = reader
  }

  layoutAs(container: string): Promise<Layout> {
    this.#layout ??= readLayout(container, this.reader)
    return this.#layout
  }
}
