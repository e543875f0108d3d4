import { isMissing } from '../disk-cache-error'
import { keyOfRecord, recordName } from '../folder/file-names'
import type { Folder } from '../folder/folder'
import type { Catalog } from './catalog'
import type { Entry } from './entry'

const AT_ONCE = 32

/** Every video in the folder. A folder that does not exist has none, and is not made. */
export async function listEntries(catalog: Catalog): Promise<Entry[]> {
  if (!(await load(catalog.folder))) return []
  const keys = catalog.folder.index.all().flatMap(({ name }) => keyOfRecord(name) ?? [])
  const entries = await inBatches(keys, (key) => catalog.find(key).catch(skipIfDamaged))
  return entries.filter((entry) => entry !== undefined)
}

/** Deletes all of the cache's own files but those of `kept`. Gives the bytes that this freed. */
export async function removeAllBut(
  catalog: Catalog,
  entries: Entry[],
  kept: Entry[],
): Promise<number> {
  const { folder } = catalog
  const keptKeys = new Set(kept.map(({ key }) => key))
  const keptVersions = new Set(kept.map(({ record }) => record.version))
  for (const entry of entries) entry.isRetired ||= !keptKeys.has(entry.key)

  const doomed = folder.index.all().filter(({ name, block }) => {
    if (block) return !keptVersions.has(block.version)
    const key = keyOfRecord(name)
    // An unfinished block may belong to a video that stays.
    return key ? !keptKeys.has(key) : kept.length === 0
  })
  await inBatches(doomed, (file) => folder.remove(file))
  await folder.rest()
  return doomed.reduce((sum, { cost }) => sum + cost, 0)
}

/** Marks those of the videos that are stored as expired. One whose record cannot be written is deleted. */
export async function doubt(
  catalog: Catalog,
  keys: readonly string[],
  maxDisk: number,
): Promise<void> {
  await catalog.folder.prepare()
  const stored = keys.filter((key) => catalog.folder.index.get(recordName(key)))
  await inBatches(stored, (key) =>
    catalog.change(key, async (entry) => {
      if (!entry || entry.record.isDoubted) return
      const record = { ...entry.record, isDoubted: true, expiresAt: Date.now() }
      if (!(await catalog.save(entry, record, maxDisk).catch(() => false)))
        await catalog.remove(entry)
    }),
  )
}

async function load(folder: Folder): Promise<boolean> {
  try {
    await folder.reload()
    return true
  } catch (error) {
    if (!isMissing(error)) throw error
    for (const file of folder.index.all()) await folder.forget(file)
    return false
  }
}

function skipIfDamaged(error: Error): undefined {
  if (error.name === 'DiskCacheError') return undefined
  throw error
}

async function inBatches<T, R>(items: T[], each: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = []
  for (let from = 0; from < items.length; from += AT_ONCE) {
    results.push(...(await Promise.all(items.slice(from, from + AT_ONCE).map(each))))
  }
  return results
}
