import { readFileSync } from 'node:fs'
import { memorySource } from '@vs/drivers'

export const fixture = (name) => new URL(`formats/v1/${name}`, import.meta.url)

/** A clip that is the same source, in the same version, on every machine. */
export const storedSource = (name, version = { etag: '"one"' }) =>
  memorySource(readFileSync(fixture(`media/${name}`)), { id: `films/${name}`, ...version })
