import { posix } from 'node:path'
import type { FoundFile } from './walk'

export interface PlacedFile extends FoundFile {
  readonly folderId: string
}

// The surest first. The place comes last, since another file may have been given it.
const LIKENESSES: readonly ((file: PlacedFile) => string)[] = [
  (file) => `${versionOf(file)} ${placeOf(file)}`,
  nameAndVersionOf,
  versionOf,
  placeOf,
]

/** Which of the known files each found one is, though it may have been moved, renamed or edited. */
export function recognise<Known extends PlacedFile>(
  known: readonly Known[],
  found: readonly PlacedFile[],
): Map<Known, PlacedFile> {
  const pairs = new Map<Known, PlacedFile>()
  const strangers = new Set(found)
  for (const keyOf of LIKENESSES) {
    const candidates = new Map<string, Known[]>()
    for (const one of known.filter((each) => !pairs.has(each))) {
      const alike = candidates.get(keyOf(one)) ?? []
      candidates.set(keyOf(one), alike)
      alike.push(one)
    }
    for (const file of strangers) {
      const one = candidates.get(keyOf(file))?.pop()
      if (!one) continue
      pairs.set(one, file)
      strangers.delete(file)
    }
  }
  return pairs
}

export function placeOf({ folderId, path }: PlacedFile): string {
  return `${folderId} ${path}`
}

/** While this stays the same, all that was read from a file and looked up for it holds. */
export function nameAndVersionOf(file: FoundFile): string {
  return `${versionOf(file)} ${posix.basename(file.path)}`
}

function versionOf({ size, modifiedAt }: FoundFile): string {
  return `${size} ${modifiedAt}`
}
