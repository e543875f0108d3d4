// The JSON that the server sends and the pages read. Times are milliseconds since 1970.
import type { Prediction } from '@vs/playback'

export interface User {
  readonly id: string
  readonly name: string
  readonly isAdmin: boolean
  /** A guest has a list and a history, and sees only what anybody sees. */
  readonly isGuest?: boolean
}

export interface Session {
  readonly user?: User
  /** Present until the first admin has been made. */
  readonly setup?: { readonly needsCode: boolean }
  readonly hasFfmpeg: boolean
}

export interface ScanProgress {
  readonly phase: 'listing' | 'reading'
  readonly done: number
  readonly total: number
}

export type MediaKind = 'video' | 'audio'

export interface Card {
  readonly id: string
  readonly kind: MediaKind
  readonly title: string
  readonly artist?: string
  /** In seconds, as `position` is. */
  readonly duration?: number
  readonly position?: number
  readonly isPublic: boolean
  readonly isSaved: boolean
  /** `missing` files appear only in lists and histories. */
  readonly state: 'new' | 'ready' | 'damaged' | 'missing'
  readonly poster?: string
  readonly preview?: string
  readonly file: string
}

export type Shelf = 'library' | 'continue' | 'saved' | 'history'

export interface CardPage {
  readonly cards: readonly Card[]
  readonly total: number
  readonly scan?: ScanProgress
  /** True while these cards are still changing. */
  readonly isBusy: boolean
}

export interface CaptionTrack {
  readonly src: string
  readonly label: string
  readonly language?: string
  /** Present for one that was uploaded or fetched, and so can be deleted. */
  readonly uploadId?: string
}

export interface Details extends Card {
  readonly prediction: Prediction
  readonly stream: string
  readonly captions: readonly CaptionTrack[]
  /** Empty where the player cannot switch between them. */
  readonly audioTracks: readonly {
    readonly id: number
    readonly label: string
    readonly isDefault: boolean
  }[]
  readonly thumbnails?: string
  readonly film?: Film
  /** True while thumbnails, details or subtitles are yet to come. */
  readonly isChanging: boolean
  /** The audio files of the same folder, in order. */
  readonly queue: readonly Card[]
  /** Links that need no sign-in. Absent when one has to be made by sharing. */
  readonly links?: Links
  /** For admins, when the file may be deleted. */
  readonly path?: string
}

export interface Links {
  readonly page: string
  readonly embed: string
  readonly file: string
}

export interface Share {
  readonly id: string
  readonly mediaId: string
  readonly title: string
  readonly expiresAt: number
}

export interface NewShare extends Share {
  readonly links: Links
}

export interface ApiToken {
  readonly id: string
  readonly name: string
  readonly createdAt: number
}

export interface NewApiToken extends ApiToken {
  readonly secret: string
}

export interface FolderStatus {
  readonly id: string
  readonly kind: 'samples' | 'uploads' | 'own'
  readonly path: string
  readonly files: number
  readonly missing: number
}

export interface JobStatus {
  readonly id: number
  readonly kind: string
  readonly title: string
  readonly state: 'running' | 'waiting' | 'failed' | 'cancelled'
  readonly error?: string
}

export interface SystemStatus {
  readonly folders: readonly FolderStatus[]
  readonly publicUrl: string
  readonly scan?: ScanProgress
  readonly jobs: readonly JobStatus[]
  readonly jobCount: number
  readonly bytes: Readonly<Record<'uploads' | 'pictures' | 'prewarmed' | 'labCache', number>>
}

export interface Film {
  readonly tmdbId: number
  readonly imdbId?: string
  readonly title: string
  readonly year?: number
  readonly overview?: string
  /** Of 10. */
  readonly rating?: number
  readonly cover?: string
}

export type ServiceName = 'tmdb' | 'openSubtitles' | 'qbittorrent'

export interface ServiceStatus {
  readonly isOn: boolean
  readonly values: Readonly<Record<string, string>>
  /** The names of the keys and passwords that are stored. */
  readonly secrets: readonly string[]
}

export interface ServicesStatus extends Readonly<Record<ServiceName, ServiceStatus>> {
  /** Present while the OpenSubtitles quota is spent. */
  readonly quotaResetsAt?: number
}

export interface Download {
  readonly hash: string
  readonly name: string
  readonly state: 'downloading' | 'paused' | 'checking' | 'finished' | 'failed'
  /** From 0 to 1. */
  readonly progress: number
  readonly size: number
  /** In bytes a second. */
  readonly speed: number
}

export type Experiment = 'local' | 'remote' | 'token' | 'limits'

export interface LabEvent {
  readonly experiment: Experiment
  readonly name: string
  /** The same in all events of one request. */
  readonly id: string
  readonly range?: string
  readonly status?: number
  readonly bytesSent?: number
  readonly outcome?: string
  readonly code?: string
}

export interface LabVisit {
  readonly id: string
  /** Of the sample that the lab plays. */
  readonly size: number
}

export interface LabConversion {
  readonly format: string
  readonly encoding?: string
  readonly cues: number
  readonly warnings: readonly { readonly line: number; readonly message: string }[]
  readonly vtt: string
}
