import { expect, test } from 'vitest'
import { spelledBytes } from 'vs-test-kit'
import { MiB, separateCache, setUp } from '../../test/set-up'

const maxDisk = 8 * MiB
const bytes = spelledBytes(MiB)
const numbered = (name, count) => Array.from({ length: count }, (_, n) => `${name}${n}`)

async function library() {
  const context = await setUp({ bytes, maxDisk })
  /** Gives those that the origin had to send. */
  async function view(names, via = context.cache) {
    const before = context.origin.requests.length
    for (const name of names)
      await context.watch(0, MiB - 1, { source: context.sourceAt(name), via })
    return [...new Set(context.origin.requests.slice(before).map(({ url }) => url.slice(1)))]
  }
  return { ...context, view }
}

test('a favourite outlasts a scan, also one after a restart', async () => {
  const { path, cache, view } = await library()
  await view(['favourite', 'favourite', 'once', ...numbered('scanned', 20)])
  await cache.close()
  const reopened = await separateCache({ path, maxDisk })
  await view(numbered('later', 20), reopened)
  expect(await view(['favourite', 'once'], reopened)).toEqual(['once'])
  await reopened.close()
})

test('new favourites take the place of old ones', async () => {
  const { view } = await library()
  for (let round = 0; round < 5; round++) await view(numbered('old', 7))
  for (let round = 0; round < 3; round++) await view(numbered('new', 4))
  await view(numbered('scanned', 20))
  expect(await view(numbered('new', 4))).toEqual([])
})

test('many small ranges of one viewing make no favourite', async () => {
  const { view, watch, sourceAt } = await library()
  const source = sourceAt('nibbled')
  for (let at = 0; at < MiB; at += MiB / 32) await watch(at, at + MiB / 32 - 1, { source })
  await view(numbered('scanned', 20))
  expect(await view(['nibbled'])).toEqual(['nibbled'])
})
