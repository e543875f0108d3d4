import { posix } from 'node:path'
import type { Card, CardPage, MediaKind, Shelf, User } from '../../api'
import { isMember } from '../people/users'
import type { Database } from '../storage/database'
import type { Media } from './catalog'
import { folded } from './file-names'
import { mediaUrl, pictureUrl } from './urls'

export interface ShelfQuery {
  readonly shelf?: Shelf
  readonly search?: string
  readonly kind?: MediaKind
  readonly offset?: number
  readonly limit?: number
}

type Row = Omit<Card, 'poster' | 'preview' | 'file'> & { readonly pictures: string }

const QUEUE_REACH = 250

const COLUMNS = `media.id, kind, title, artist, duration, position, isPublic, savedAt IS NOT NULL AS isSaved,
  iif(isPresent, state, 'missing') AS state,
  (SELECT json_group_object(name, size) FROM pictures WHERE mediaId = media.id) AS pictures`
const TABLES = `media
  LEFT JOIN history ON history.mediaId = media.id AND history.userId = :userId
  LEFT JOIN saved ON saved.mediaId = media.id AND saved.userId = :userId`
const VISIBLE = '(isPublic OR :isMember)'
// Each word of the search must be somewhere in the text.
const MATCHING = `(:kind IS NULL OR kind = :kind)
  AND NOT EXISTS (SELECT 1 FROM json_each(:words) WHERE instr(substr(searchText, instr(searchText, char(10))), value) = 0)`

const SHELVES: Record<Shelf, { readonly holds: string; readonly order: string }> = {
  library: { holds: 'isPresent = 1', order: 'searchText' },
  saved: { holds: 'savedAt IS NOT NULL', order: 'savedAt DESC' },
  history: { holds: 'watchedAt IS NOT NULL', order: 'watchedAt DESC' },
  continue: {
    holds: `isPresent AND kind = 'video' AND position > 2 AND position < duration * 0.95`,
    order: 'watchedAt DESC',
  },
}

/** The library as one person sees it, and what they have watched and saved. */
export class Shelves {
  readonly #db: Database

  constructor(db: Database) {
    this.#db = db
  }

  page(user: User | undefined, query: ShelfQuery): Pick<CardPage, 'cards' | 'total'> {
    const { shelf = 'library', search = '', kind, offset = 0, limit = 60 } = query
    const words = JSON.stringify(folded(search).split(/\s+/).filter(Boolean))
    const parameters = { userId: user?.id, isMember: isMember(user), words, kind, offset, limit }
    const from = `FROM ${TABLES} WHERE ${SHELVES[shelf].holds} AND ${VISIBLE} AND ${MATCHING}`
    const sql = `SELECT ${COLUMNS} ${from} ORDER BY ${SHELVES[shelf].order} LIMIT :limit OFFSET :offset`
    return {
      cards: this.#db.all<Row>(sql, parameters).map((row) => cardOf(row)),
      total: this.#db.number(`SELECT count(*) AS value ${from}`, parameters),
    }
  }

  /** For a caller who is known to be allowed the file. */
  card(user: User | undefined, id: string, token: string | undefined): Card {
    const sql = `SELECT ${COLUMNS} FROM ${TABLES} WHERE media.id = :id`
    return cardOf(this.#db.get(sql, { id, userId: user?.id }) as Row, token)
  }

  /** The audio files that lie in the same folder as `media`. Of very many, the nearest. */
  queueAround(user: User | undefined, { id, folderId, path }: Media): Card[] {
    const folder = path.slice(0, -posix.basename(path).length)
    const rows = this.#db.all<Row>(
      `SELECT ${COLUMNS} FROM ${TABLES}
       WHERE folderId = :folderId AND isPresent AND kind = 'audio' AND state = 'ready' AND ${VISIBLE}
         AND (folderId = 'uploads' OR rtrim(path, replace(path, '/', '')) = :folder)
       ORDER BY trackNumber NULLS LAST, searchText`,
      { userId: user?.id, isMember: isMember(user), folderId, folder },
    )
    const own = rows.findIndex((row) => row.id === id)
    return rows.slice(Math.max(0, own - QUEUE_REACH), own + QUEUE_REACH).map((row) => cardOf(row))
  }

  notePosition(userId: string, mediaId: string, position: number): void {
    this.#db.run('INSERT OR REPLACE INTO history VALUES (:userId, :mediaId, :position, :now)', {
      userId,
      mediaId,
      position,
      now: Date.now(),
    })
  }

  /** Without `mediaId`, all of it. */
  forgetHistory(userId: string, mediaId?: string): void {
    this.#db.run(
      'DELETE FROM history WHERE userId = :userId AND (:mediaId IS NULL OR mediaId = :mediaId)',
      { userId, mediaId },
    )
  }

  save(userId: string, mediaId: string): void {
    this.#db.run('INSERT OR IGNORE INTO saved VALUES (:userId, :mediaId, :now)', {
      userId,
      mediaId,
      now: Date.now(),
    })
  }

  unsave(userId: string, mediaId: string): void {
    this.#db.run('DELETE FROM saved WHERE userId = :userId AND mediaId = :mediaId', {
      userId,
      mediaId,
    })
  }
}

function cardOf({ pictures, ...row }: Row, token?: string): Card {
  const sizes: Partial<Record<string, number>> = row.state === 'missing' ? {} : JSON.parse(pictures)
  const picture = (name: string): string | undefined =>
    sizes[name] ? pictureUrl(row.id, name, sizes[name], token) : undefined
  return {
    ...row,
    poster: picture('poster') ?? picture('cover'),
    preview: picture('preview'),
    file: mediaUrl(row.id, 'file', token),
  }
}
