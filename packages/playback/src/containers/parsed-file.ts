import type { Input } from 'mediabunny'
import type { Layout } from '../containers/layout'
import { readLayout } from '../containers/read-layout'
import type { ByteReader } from './byte-reader'
import { openDemuxer } from './demuxer'

/** The demuxer and the layout of one version of a file. It holds memory, and no handle. */
export class ParsedFile {
  readonly input: Input
  readonly #reader: ByteReader
  #layout: Promise<Layout> | undefined

  constructor(reader: ByteReader) {
    this.input = openDemuxer(reader)
    this.#reader = reader
  }

  layoutAs(container: string): Promise<Layout> {
    this.#layout ??= readLayout(container, this.#reader)
    return this.#layout
  }
}
