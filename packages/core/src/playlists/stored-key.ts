import { randomBytes, randomUUID } from 'node:crypto'
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** A random key that all processes with this folder share. Where it cannot be stored, it is this call's own. */
export function storedKey(folder: string): string {
  const path = join(folder, 'vs-link-key')
  const fresh = randomBytes(32).toString('base64url')
  try {
    if (!existsSync(path)) offer(fresh, folder, path)
    return readFileSync(path, 'utf8') || fresh
  } catch {
    return fresh
  }
}

/** By a link, so that the first of two processes wins and neither reads half a key. */
function offer(key: string, folder: string, path: string): void {
  const draft = `${path}.${randomUUID()}`
  mkdirSync(folder, { recursive: true, mode: 0o700 })
  writeFileSync(draft, key, { mode: 0o600 })
  try {
    linkSync(draft, path)
  } catch (error) {
    if (!existsSync(path)) throw error
  } finally {
    rmSync(draft)
  }
}
