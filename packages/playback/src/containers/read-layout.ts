import type { ByteReader } from '../reading/byte-reader'
import type { Layout } from './layout'
import { readMatroskaLayout } from './matroska'
import { readMp4Layout } from './mp4'

export async function readLayout(container: string, reader: ByteReader): Promise<Layout> {
  if (container === 'mkv' || container === 'webm') return readMatroskaLayout(reader)
  if (container === 'mp4' || container === 'mov') return readMp4Layout(reader)
  return { indexed: container !== 'ts' }
}
