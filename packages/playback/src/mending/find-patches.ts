import { packetsIn } from '../containers/transport-stream'
import type { ByteReader } from '../reading/byte-reader'
import { unlessReadFailure } from '../reading/open-files'
import { clockPatch } from './clock-jumps'
import { oneProgrammePatch } from './one-programme'
import type { Patch } from './patch'
import { shortColourPatch } from './short-colour'

const PROGRAM_STREAM = /^000001ba/
const MP4 = /^.{8}66747970/

/**
 * What makes a regular file of one that is odd in a known way. Most need nothing.
 *
 * @param readerWith Reads the file with these patches.
 */
export async function findPatches(
  readerWith: (patches: readonly Patch[]) => ByteReader,
): Promise<Patch[]> {
  const start = await readerWith([]).read(0, 1024)
  const patches: Patch[] = []
  for (const find of findersFor(start)) {
    // Whether the file is damaged is for the probe to say.
    const patch = await find(readerWith([...patches])).catch(unlessReadFailure)
    if (patch) patches.push(patch)
  }
  return patches
}

function findersFor(start: Buffer): ((reader: ByteReader) => Promise<Patch | undefined>)[] {
  const signature = start.toString('hex', 0, 8)
  if (MP4.test(signature)) return [shortColourPatch]
  if (PROGRAM_STREAM.test(signature)) return [clockPatch]
  return packetsIn(start).next().done ? [] : [oneProgrammePatch, clockPatch]
}
