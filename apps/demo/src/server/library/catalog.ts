import { join } from 'node:path'
import type { Probe } from '@vs/playback'
import type { MediaKind } from '../../api'
import type { Database } from '../storage/database'
import { randomId } from '../storage/random-id'
import { kindByName, searchTextOf, titleByName } from './file-names'
import type { Folder } from './folders'
import { nameAndVersionOf, type PlacedFile, placeOf, recognise } from './recognise'

export interface Media extends PlacedFile {
  readonly id: string
  readonly absolutePath: string
  readonly kind: MediaKind
  readonly title: string
  readonly isPublic: boolean
}

type Row = Omit<Media, 'absolutePath'> & { readonly root: string }
type Known = PlacedFile & { readonly id: string; readonly isPresent: boolean }

const PRESENT_MEDIA =
  'SELECT media.*, folders.path AS root FROM media JOIN folders ON folders.id = folderId WHERE isPresent'

/** What is known about each file. */
export class Catalog {
  readonly #db: Database

  constructor(db: Database) {
    this.#db = db
  }

  find(id: string): Media | undefined {
    return this.#db.all<Row>(`${PRESENT_MEDIA} AND media.id = :id`, { id }).map(located)[0]
  }

  unread(): Media[] {
    return this.#db.all<Row>(`${PRESENT_MEDIA} AND state = 'new' ORDER BY searchText`).map(located)
  }

  /**
   * Brings the rows of all folders of one kind in line with their files. A file keeps its id, and so
   * its history and its links, wherever it goes. No row is deleted: a drive may only be unplugged.
   */
  reconcile(kind: Folder['kind'], files: readonly PlacedFile[]): void {
    const known = this.#db.all<Known>(
      `SELECT id, folderId, path, size, modifiedAt, isPresent FROM media
       WHERE folderId IN (SELECT id FROM folders WHERE kind = :kind)`,
      { kind },
    )
    const pairs = recognise(known, files)
    const recognised = new Set(pairs.values())
    const occupants = new Map(files.map((file) => [placeOf(file), file]))

    this.#db.transaction(() => {
      for (const row of known) {
        if (row.isPresent && !pairs.has(row)) this.markMissing(row.id)
        const occupant = occupants.get(placeOf(row))
        // No two rows may have one path, even for a moment.
        if (occupant && occupant !== pairs.get(row))
          this.#db.run('UPDATE media SET path = id WHERE id = :id', row)
      }
      for (const [row, file] of pairs) {
        if (nameAndVersionOf(row) !== nameAndVersionOf(file)) this.#record(file, row.id)
        else if (!row.isPresent || placeOf(row) !== placeOf(file)) this.#place(file, row.id)
      }
      for (const file of files) if (!recognised.has(file)) this.#record(file, randomId())
    })
  }

  markMissing(id: string): void {
    this.#db.run('UPDATE media SET isPresent = 0 WHERE id = :id', { id })
  }

  /** @param probe Undefined if the file could not be read at all. */
  describe(media: Media, probe: Probe | undefined): void {
    const types = probe?.tracks.map(({ type }) => type) ?? []
    const kind = (['video', 'audio'] as const).find((type) => types.includes(type)) ?? media.kind
    // In video files the tags are mostly what some tool left there.
    const tags = kind === 'audio' ? probe?.tags : undefined
    const title = tags?.title || titleByName(media.path)
    this.#db.run(
      `UPDATE media SET state = :state, kind = :kind, title = :title, artist = :artist,
         duration = :duration, trackNumber = :trackNumber, searchText = :searchText WHERE id = :id`,
      {
        ...tags,
        id: media.id,
        state: probe && !probe.damage ? 'ready' : 'damaged',
        kind,
        title,
        duration: probe?.duration || undefined,
        searchText: searchTextOf(title, tags?.artist, tags?.album),
      },
    )
  }

  /** It can still be found by its file's name. */
  retitle({ id, path }: Media, title: string): void {
    const searchText = searchTextOf(title, titleByName(path))
    this.#db.run('UPDATE media SET title = :title, searchText = :searchText WHERE id = :id', {
      id,
      title,
      searchText,
    })
  }

  /** Has every damaged file read again: its reading may have been broken off, or a tool missing. */
  retryDamaged(): void {
    this.#db.run(`UPDATE media SET state = 'new' WHERE state = 'damaged'`)
  }

  setPublic(id: string, isPublic: boolean): void {
    this.#db.run('UPDATE media SET isPublic = :isPublic WHERE id = :id', { id, isPublic })
  }

  forget(id: string): void {
    this.#db.run('DELETE FROM media WHERE id = :id', { id })
  }

  bytesIn(folderId: string): number {
    return this.#db.number(
      'SELECT sum(size) AS value FROM media WHERE folderId = :folderId AND isPresent',
      { folderId },
    )
  }

  /** A new file, or a new version of one. It is yet to be read. */
  #record(file: PlacedFile, id: string): void {
    const title = titleByName(file.path)
    this.#db.run(
      `INSERT INTO media (id, folderId, path, size, modifiedAt, isPresent, isPublic, state, kind, title, searchText)
       VALUES (:id, :folderId, :path, :size, :modifiedAt, 1, :isPublic, 'new', :kind, :title, :searchText)
       ON CONFLICT (id) DO UPDATE SET folderId = :folderId, path = :path, size = :size, modifiedAt = :modifiedAt,
         isPresent = 1, state = 'new', title = :title, searchText = :searchText`,
      {
        ...file,
        id,
        isPublic: file.folderId === 'samples',
        kind: kindByName(file.path),
        title,
        searchText: searchTextOf(title),
      },
    )
  }

  #place(file: PlacedFile, id: string): void {
    this.#db.run(
      'UPDATE media SET folderId = :folderId, path = :path, isPresent = 1 WHERE id = :id',
      { ...file, id },
    )
  }
}

function located({ root, ...row }: Row): Media {
  return { ...row, absolutePath: join(root, row.path) }
}
