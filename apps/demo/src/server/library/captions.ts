import { hash } from 'node:crypto'
import { relative } from 'node:path'
import { findSidecars, type Sidecar, type StreamChain, type VideoStream } from '@vs/core'
import { memorySource } from '@vs/drivers'
import type { Probe } from '@vs/playback'
import { type ParsedTrack, type ParseOptions, parse, SubtitleError, writeVtt } from '@vs/subtitles'
import { languageLabel, matchSidecars } from '@vs/subtitles/sidecars'
import type { CaptionTrack } from '../../api'
import { notFound, Refusal } from '../refusal'
import type { Database } from '../storage/database'
import { randomId } from '../storage/random-id'
import type { Media } from './catalog'
import { mediaUrl, queryWith } from './urls'

interface Uploaded {
  readonly id: string
  readonly label: string
  readonly language?: string
}

/** A video's captions: files beside it, tracks inside it, and uploads, which stay out of its folder. */
export class Captions {
  readonly #db: Database
  readonly #videos: VideoStream
  readonly #maxBytes: number

  constructor(db: Database, videos: VideoStream, maxBytes: number) {
    this.#db = db
    this.#videos = videos
    this.#maxBytes = maxBytes
  }

  checkSize(size: number): void {
    if (size <= this.#maxBytes) return
    const message = `Subtitles can be ${this.#maxBytes} bytes at most. --max-subtitle-bytes raises that.`
    throw new Refusal(413, message)
  }

  async list(media: Media, probe: Probe, token: string | undefined): Promise<CaptionTrack[]> {
    const urlOf = (key: string): string => mediaUrl(media.id, `captions/${key}`, token)
    const sidecars = await findSidecars(media.absolutePath)
    const uploads = this.#db.all<Uploaded>(
      'SELECT id, label, language FROM subtitles WHERE mediaId = :id',
      media,
    )
    const embedded = probe.tracks.filter((track) => track.type === 'subtitle' && track.text)
    return withDistinctLabels([
      ...sidecars.map((one) => ({
        src: urlOf(keyOf(one, media)),
        label: one.label,
        language: one.language,
      })),
      ...uploads.map(({ id, ...rest }) => ({ ...rest, src: urlOf(id), uploadId: id })),
      ...embedded.map(({ id, name, language }) => ({
        src: `/stream/media_file/${media.id}/subtitles/${id}.vtt${queryWith(token)}`,
        label: trackLabel({ name, language }, 'Subtitles'),
        language,
      })),
    ])
  }

  async chainFor(media: Media, key: string): Promise<StreamChain> {
    const sql = 'SELECT vtt FROM subtitles WHERE mediaId = :id AND id = :key'
    const uploaded = this.#db.get<{ vtt: string }>(sql, { id: media.id, key })
    if (uploaded) {
      return this.#videos.source(
        memorySource(Buffer.from(uploaded.vtt), { contentType: 'text/vtt; charset=utf-8' }),
      )
    }
    const sidecar = (await findSidecars(media.absolutePath)).find(
      (one) => keyOf(one, media) === key,
    )
    if (!sidecar) throw notFound()
    return this.#videos.subtitle(sidecar.path, {
      language: sidecar.language,
      maxBytes: this.#maxBytes,
    })
  }

  /** The language comes from a name such as `Film.pt.srt`. */
  add(mediaId: string, fileName: string, bytes: Uint8Array): void {
    const tags = fileName.split('.').slice(1, -1).slice(-2)
    const [named] = matchSidecars('video.mp4', [['video', ...tags, 'srt'].join('.')])
    const language = named?.language
    this.#insert({ mediaId, language, label: (language && named?.label) || 'Subtitles' }, bytes)
  }

  /** Takes the place of what was found before in that language. */
  addFound(mediaId: string, language: string, fileId: number, bytes: Uint8Array): void {
    this.#db.transaction(() => {
      this.#db.run(
        'DELETE FROM subtitles WHERE mediaId = :mediaId AND language = :language AND fileId',
        { mediaId, language },
      )
      this.#insert({ mediaId, language, fileId, label: languageLabel(language) }, bytes)
    })
  }

  removeFound(mediaId: string): void {
    this.#db.run('DELETE FROM subtitles WHERE mediaId = :mediaId AND fileId', { mediaId })
    this.#db.run('DELETE FROM triedSubtitles WHERE mediaId = :mediaId', { mediaId })
  }

  remove(mediaId: string, id: string): boolean {
    return this.#db.run('DELETE FROM subtitles WHERE id = :id AND mediaId = :mediaId', {
      id,
      mediaId,
    })
  }

  #insert(
    row: Omit<Uploaded, 'id'> & { mediaId: string; fileId?: number },
    bytes: Uint8Array,
  ): void {
    this.checkSize(bytes.length)
    const track = parseSubtitles(bytes, { language: row.language, maxBytes: this.#maxBytes })
    if (track.cues.length === 0) throw new Refusal(422, 'The file holds no subtitles.')
    this.#db.run('INSERT INTO subtitles VALUES (:id, :mediaId, :language, :label, :vtt, :fileId)', {
      ...row,
      id: randomId(),
      vtt: writeVtt(track),
    })
  }
}

export function parseSubtitles(bytes: Uint8Array, options: ParseOptions): ParsedTrack {
  try {
    return parse(bytes, options)
  } catch (error) {
    throw error instanceof SubtitleError ? new Refusal(422, error.message) : error
  }
}

export function trackLabel(
  { name, language }: { name?: string; language?: string },
  fallback: string,
): string {
  return (
    [...new Set([language && languageLabel(language), name])].filter(Boolean).join(': ') || fallback
  )
}

/** URLs carry no file names. */
function keyOf({ path }: Sidecar, { absolutePath }: Media): string {
  return hash('sha256', relative(absolutePath, path)).slice(0, 16)
}

/** The player's menu tells tracks apart by their labels. */
function withDistinctLabels(tracks: CaptionTrack[]): CaptionTrack[] {
  return tracks.map((track, index) => {
    const earlier = tracks.slice(0, index).filter(({ label }) => label === track.label).length
    return earlier === 0 ? track : { ...track, label: `${track.label} (${earlier + 1})` }
  })
}
