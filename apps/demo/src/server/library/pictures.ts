import { mkdir, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { type Picture, type Playback, PlaybackError } from '@vs/playback'
import type { Jobs } from '../jobs'
import type { Database } from '../storage/database'
import type { Catalog } from './catalog'

export type PictureName = 'poster' | 'cover' | 'preview' | 'sprite' | 'sprite.vtt'

interface StoredPicture {
  readonly path: string
  readonly contentType: string
  readonly size: number
}

interface PictureParts {
  readonly db: Database
  readonly catalog: Catalog
  readonly jobs: Jobs
  readonly playback: Playback
  readonly hasFfmpeg: boolean
  readonly folder: string
}

/** Posters, previews and seek-bar sprites: made by jobs, and kept in the data folder. */
export class Pictures {
  readonly #parts: PictureParts

  constructor(parts: PictureParts) {
    this.#parts = parts
    const { playback } = parts
    // Somebody is watching when a sprite is asked for, so it goes first.
    this.#define('sprite', 0, async (path, signal) => {
      const { vtt, ...sprite } = await playback.sprite(path, { url: 'sprite', signal })
      return {
        sprite,
        'sprite.vtt': { bytes: Buffer.from(vtt), contentType: 'text/vtt; charset=utf-8' },
      }
    })
    this.#define('poster', 1, async (path, signal) => ({
      poster: await playback.poster(path, { signal }),
    }))
    this.#define('preview', 2, async (path, signal) => ({
      preview: await playback.preview(path, { signal }),
    }))
  }

  get bytes(): number {
    return this.#parts.db.number('SELECT sum(size) AS value FROM pictures')
  }

  find(mediaId: string, name: PictureName): StoredPicture | undefined {
    const sql = 'SELECT contentType, size FROM pictures WHERE mediaId = :mediaId AND name = :name'
    const row = this.#parts.db.get<Omit<StoredPicture, 'path'>>(sql, { mediaId, name })
    return row && { ...row, path: join(this.#parts.folder, mediaId, name) }
  }

  /** A sprite takes a read of the whole file, so it waits until somebody opens the video. */
  wantSprite(mediaId: string): void {
    if (this.#parts.hasFfmpeg && !this.find(mediaId, 'sprite.vtt'))
      this.#parts.jobs.add('sprite', mediaId)
  }

  /** For one file, or for all: ffmpeg may have been installed since they were read. */
  makeMissing(mediaId?: string): void {
    const { db, jobs, hasFfmpeg } = this.#parts
    if (!hasFfmpeg) return
    db.transaction(() => {
      for (const name of ['poster', 'preview']) {
        const wanting = db.all<{ id: string }>(
          `SELECT id FROM media WHERE ${mediaId ? 'id = :mediaId' : 'isPresent'} AND kind = 'video' AND state = 'ready'
           AND NOT EXISTS (SELECT 1 FROM pictures WHERE mediaId = media.id AND name = :name)`,
          { mediaId, name },
        )
        for (const { id } of wanting) jobs.add(name, id)
      }
    })
  }

  async store(mediaId: string, name: string, { bytes, contentType }: Picture): Promise<void> {
    const path = join(this.#parts.folder, mediaId, name)
    await mkdir(join(path, '..'), { recursive: true })
    await writeFile(`${path}.part`, bytes)
    await rename(`${path}.part`, path)
    this.#parts.db.run(
      'INSERT OR REPLACE INTO pictures SELECT id, :name, :contentType, :size FROM media WHERE id = :mediaId',
      { mediaId, name, contentType, size: bytes.length },
    )
  }

  async forget(mediaId: string, name: PictureName): Promise<void> {
    this.#parts.db.run('DELETE FROM pictures WHERE mediaId = :mediaId AND name = :name', {
      mediaId,
      name,
    })
    await rm(join(this.#parts.folder, mediaId, name), { force: true })
  }

  /** Those that were made from the file. The cover is its film's, and stays as long as the match. */
  async forgetDrawn(mediaId: string): Promise<void> {
    const { db, jobs } = this.#parts
    jobs.forgetEnded(mediaId)
    const sql = `SELECT name FROM pictures WHERE mediaId = :mediaId AND name != 'cover'`
    for (const { name } of db.all<{ name: PictureName }>(sql, { mediaId })) {
      await this.forget(mediaId, name)
    }
  }

  async remove(mediaId: string): Promise<void> {
    this.#parts.jobs.forgetEnded(mediaId)
    if (this.#parts.db.run('DELETE FROM pictures WHERE mediaId = :mediaId', { mediaId })) {
      await rm(join(this.#parts.folder, mediaId), { recursive: true, force: true })
    }
  }

  #define(
    kind: PictureName,
    priority: number,
    draw: (path: string, signal: AbortSignal) => Promise<Record<string, Picture>>,
  ): void {
    const run = async (mediaId: string, signal: AbortSignal): Promise<void> => {
      const media = this.#parts.catalog.find(mediaId)
      // It is asked for again when its drive is back.
      if (!media) return
      const drawn = await draw(media.absolutePath, signal).catch((error: unknown) => {
        throw error instanceof PlaybackError
          ? error
          : new Error('The file could not be read', { cause: error })
      })
      for (const [name, picture] of Object.entries(drawn)) await this.store(mediaId, name, picture)
    }
    this.#parts.jobs.define(kind, { priority, run })
  }
}
