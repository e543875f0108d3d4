import { opendir, readlink, realpath } from 'node:fs/promises'
import { homedir } from 'node:os'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import type { FolderStatus } from '../../api'
import { Refusal } from '../refusal'
import type { Database } from '../storage/database'
import { randomId } from '../storage/random-id'

export type Folder = Pick<FolderStatus, 'id' | 'kind' | 'path'>

/** Where the library looks for files. */
export class Folders {
  readonly #db: Database

  /** The built-in folders are known by kind, since they move with the app and with its data. */
  constructor(db: Database, builtIn: Record<'samples' | 'uploads', string>) {
    this.#db = db
    for (const [kind, path] of Object.entries(builtIn)) {
      db.run(
        'INSERT INTO folders VALUES (:kind, :kind, :path, 1) ON CONFLICT DO UPDATE SET path = :path',
        { kind, path },
      )
    }
  }

  active(): Folder[] {
    return this.#db.all('SELECT id, kind, path FROM folders WHERE isActive ORDER BY rowid')
  }

  statuses(): FolderStatus[] {
    return this.#db.all(
      `SELECT folders.id, folders.kind, folders.path,
         count(*) FILTER (WHERE isPresent) AS files, count(*) FILTER (WHERE NOT isPresent) AS missing
       FROM folders LEFT JOIN media ON folderId = folders.id
       WHERE isActive GROUP BY folders.id ORDER BY folders.rowid`,
    )
  }

  /** One that the library has already is accepted, even while its drive is unplugged. */
  async add(given: string): Promise<void> {
    const typed = resolve(given.trim().replace(/^~(?=$|[/\\])/, homedir))
    const path = await realPathOf(typed)
    const active = this.active()
    if (active.some((folder) => folder.path === path)) return

    await checkReadable(path)
    const overlapping = active.find(
      (other) => other.kind === 'own' && (holds(other.path, path) || holds(path, other.path)),
    )
    if (overlapping)
      throw new Refusal(409, `${path} overlaps ${overlapping.path}, which the library has already.`)
    if (!this.#db.run('UPDATE folders SET isActive = 1 WHERE path = :path', { path })) {
      this.#db.run(`INSERT INTO folders VALUES (:id, 'own', :path, 1)`, { id: randomId(), path })
    }
  }

  /** Adds the folder, unless it lies in one that the library has. */
  async include(given: string): Promise<void> {
    const path = await realpath(given).catch(() => given)
    await checkReadable(path)
    if (!this.active().some((folder) => folder.kind === 'own' && holds(folder.path, path)))
      await this.add(path)
  }

  /** Its files stay on the disk, and their history in the database. */
  remove(id: string): boolean {
    const isRemoved = this.#db.run(
      `UPDATE folders SET isActive = 0 WHERE id = :id AND kind != 'uploads'`,
      { id },
    )
    if (isRemoved) this.#db.run('UPDATE media SET isPresent = 0 WHERE folderId = :id', { id })
    return isRemoved
  }
}

/** Follows links even where they lead to a drive that is unplugged. */
async function realPathOf(path: string, linksLeft = 8): Promise<string> {
  const real = await realpath(path).catch(() => undefined)
  if (real || dirname(path) === path) return real ?? path
  const parent = await realPathOf(dirname(path), linksLeft)
  const own = join(parent, basename(path))
  const target = linksLeft > 0 && (await readlink(own).catch(() => undefined))
  return target ? realPathOf(resolve(parent, target), linksLeft - 1) : own
}

async function checkReadable(path: string): Promise<void> {
  try {
    await (await opendir(path)).close()
  } catch (error) {
    const isAbsent = ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')
    throw new Refusal(400, isAbsent ? `There is no folder ${path}.` : `${path} cannot be read.`)
  }
}

function holds(outer: string, inner: string): boolean {
  const between = relative(outer, inner)
  return between.split(sep)[0] !== '..' && !isAbsolute(between)
}
