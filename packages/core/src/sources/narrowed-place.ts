import type { FolderContents } from '@vs/drivers'
import type { MountOptions } from '../options/mount-options'
import { ifTransportStream, isDoubtful, kindOf } from './media-files'
import { OUTSIDE, type Place } from './place'

/** Enough to keep the thread pool busy, and few descriptors. */
const OPENED_AT_ONCE = 16

/** The same place, without the files that the option `only` leaves out. */
export function narrowed(place: Place, only: MountOptions['only']): Place {
  if (!only) return place
  return only === 'media' ? onlyMedia(place) : onlyNamed(place, only)
}

function onlyNamed(place: Place, names: readonly string[]): Place {
  const isNamed = (name: string): boolean => names.includes(name)
  return {
    id: place.id,
    find: (path, rawPath) =>
      isNamed(path.slice(1)) ? place.find(path, rawPath) : { source: OUTSIDE },
    async list(path: string): Promise<FolderContents | undefined> {
      const contents = path === '/' ? await place.list?.(path) : undefined
      return contents && { folders: [], files: contents.files.filter(isNamed) }
    },
  }
}

function onlyMedia(place: Place): Place {
  const find: Place['find'] = (path, rawPath) => {
    if (!kindOf(path)) return { source: OUTSIDE }
    const found = place.find(path, rawPath)
    return isDoubtful(path) ? { ...found, source: ifTransportStream(found.source) } : found
  }
  const opens = (path: string): Promise<boolean> =>
    find(path, path)
      .source.open()
      .then((content) => content.close())
      .then(
        () => true,
        () => false,
      )

  return {
    id: place.id,
    find,
    async list(path: string): Promise<FolderContents | undefined> {
      const contents = await place.list?.(path)
      if (!contents) return undefined
      const files = contents.files.filter((name) => kindOf(name) && !isDoubtful(name))
      // The openers share one iterator, so each name is taken once.
      const doubtful = contents.files.filter(isDoubtful).values()
      const opener = async (): Promise<void> => {
        for (const name of doubtful) if (await opens(path + name)) files.push(name)
      }
      await Promise.all(Array.from({ length: OPENED_AT_ONCE }, opener))
      return { ...contents, files }
    },
  }
}
