import { boxAt, boxesIn, sampleEntryOf, visualExtensions } from '../containers/boxes'
import { readTopLevel } from '../containers/mp4'
import type { ByteReader } from '../reading/byte-reader'
import type { Patch } from './patch'

const WHOLE_NCLX = 11
const LAST_LETTER = 3

/**
 * Some phones write a `colr` box of type `nclx` without its last byte, which players pass over and
 * the demuxer does not. Without that byte it is a whole `nclc`, so that is what it is called.
 */
export async function shortColourPatch(reader: ByteReader): Promise<Patch | undefined> {
  const { moov, moovStart = 0 } = await readTopLevel(reader)
  const places = boxesIn(moov).flatMap(({ type, data }) => {
    const colr = type === 'trak' ? boxAt(visualExtensions(sampleEntryOf(data)), 'colr') : undefined
    const isShort = colr?.toString('latin1', 0, 4) === 'nclx' && colr.length < WHOLE_NCLX
    return moov && isShort ? [moovStart + colr.byteOffset - moov.byteOffset + LAST_LETTER] : []
  })
  if (places.length === 0) return undefined
  return (bytes, position) => {
    for (const place of places)
      if (place >= position && place < position + bytes.length) bytes.write('c', place - position)
  }
}
