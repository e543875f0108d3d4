import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { httpSource } from '@vs/drivers'
import { onTestFinished, vi } from 'vitest'
import { collect, spelledBytes, startOrigin, tempFolder } from 'vs-test-kit'
import { DiskCache } from '../src'

export const MiB = 1024 * 1024
export const FILM = spelledBytes(12 * MiB + 123)
export const REMAKE = spelledBytes(FILM.length, 1)
export const LAST = FILM.length - 1

/** A cache in a new folder, in front of a real HTTP origin. */
export async function setUp({ bytes = FILM, misbehaviour, ...options } = {}) {
  const path = options.path ?? tempFolder()
  const cache = new DiskCache({ path, ...options })
  // Or its log could be written while the folder is being removed.
  onTestFinished(() => cache.close())
  const origin = await startOrigin(bytes, misbehaviour)
  const seen = { events: [], errors: [] }
  const listeners = { onEvent: (e) => seen.events.push(e), onError: (e) => seen.errors.push(e) }
  const sourceAt = (name = 'a.mp4', more = {}) =>
    httpSource(`${origin.url}/${name}`, { allowPrivateNetwork: true, retries: 1, ...more })

  async function open(start, end, { source = sourceAt(), via = cache, ...wrapOptions } = {}) {
    const content = await via.wrap(source, { ...listeners, ...wrapOptions }).open({ start, end })
    onTestFinished(() => content.close())
    return content
  }

  /** Reads a range as a viewer would. `is` tells whether it was that range of some file. */
  async function watch(start = 0, end = bytes.length - 1, options = {}) {
    const content = await open(start, end, options)
    const read = await collect(content.read({ start, end })).finally(() => content.close())
    return { status: content.cacheStatus, is: (file) => read.equals(file.subarray(start, end + 1)) }
  }

  const folder = join(path, 'vs-cache-v1')
  const files = (ending) =>
    readdirSync(folder)
      .filter((name) => name.endsWith(ending))
      .map((name) => join(folder, name))
  return { path, folder, files, cache, origin, seen, sourceAt, open, watch }
}

/** A cache that shares no memory with the others, as one in another process would. */
export async function separateCache(options) {
  vi.resetModules()
  return new (await import('../src')).DiskCache(options)
}

export function bytesUnder(folder) {
  const sizeOf = (name) => statSync(join(folder, name), { throwIfNoEntry: false })?.size ?? 0
  return readdirSync(folder).reduce((sum, name) => sum + sizeOf(name), 0)
}

/** Moves the clock, and leaves timers alone. */
export function passTime(seconds) {
  const now = Date.now() + seconds * 1000
  vi.useFakeTimers({ toFake: ['Date'], now, shouldAdvanceTime: true })
  vi.setSystemTime(now)
  onTestFinished(() => vi.useRealTimers())
}
