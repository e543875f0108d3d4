import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { VideoStream } from '@vs/core'
import { DiskCache } from '@vs/disk-cache'
import { Playback } from '@vs/playback'
import { zeroCopy } from '@vs/zero-copy'
import type { Config } from './config'
import { Jobs } from './jobs'
import { Captions } from './library/captions'
import { Catalog, type Media } from './library/catalog'
import { describeMedia } from './library/describe-media'
import { Folders } from './library/folders'
import { Pictures } from './library/pictures'
import { Scanner } from './library/scanner'
import { Shelves } from './library/shelves'
import { Connections } from './outside/connections'
import { Downloads } from './outside/downloads'
import { Films } from './outside/films'
import { Lookups } from './outside/lookups'
import { SubtitleFinder } from './outside/subtitle-finder'
import { Credentials } from './people/credentials'
import { Shares } from './people/shares'
import { Users } from './people/users'
import { Database } from './storage/database'
import { randomId } from './storage/random-id'
import { Settings } from './storage/settings'

/** All that the routes work with. */
export interface Services {
  readonly config: Config
  readonly videos: VideoStream
  readonly playback: Playback
  readonly hasFfmpeg: boolean
  readonly labCache: DiskCache
  readonly settings: Settings
  readonly users: Users
  readonly credentials: Credentials
  readonly shares: Shares
  readonly folders: Folders
  readonly catalog: Catalog
  readonly shelves: Shelves
  readonly scanner: Scanner
  readonly jobs: Jobs
  readonly pictures: Pictures
  readonly captions: Captions
  readonly connections: Connections
  readonly films: Films
  readonly finder: SubtitleFinder
  readonly lookups: Lookups
  readonly downloads: Downloads
  /** Scans, gives damaged files another try, and queues the pictures and look-ups that are missing. */
  reindex(): Promise<void>
  close(): Promise<void>
}

export async function createServices(
  config: Config,
  onError: (error: unknown) => void,
): Promise<Services> {
  const { dataFolder, samplesFolder, uploadsFolder } = config
  // It holds password hashes, and the secret that signs share links.
  mkdirSync(uploadsFolder, { recursive: true, mode: 0o700 })
  const db = new Database(join(dataFolder, 'library.db'), config.migrationsFolder)
  const settings = new Settings(db)
  const secret = settings.get('tokenSecret') ?? settings.set('tokenSecret', randomId(32))

  const videos = new VideoStream({ zeroCopy })
  const playback = new Playback({ prewarm: { path: join(dataFolder, 'prewarmed') } })
  const hasFfmpeg = await playback.hasFfmpeg()
  const folders = new Folders(db, { samples: samplesFolder, uploads: uploadsFolder })
  const catalog = new Catalog(db)
  const jobs = new Jobs(db, onError)
  const pictures = new Pictures({
    db,
    catalog,
    jobs,
    playback,
    hasFfmpeg,
    folder: join(dataFolder, 'pictures'),
  })

  const captions = new Captions(db, videos, config.maxSubtitleBytes)
  const connections = new Connections(settings, config.serviceUrls)
  const films = new Films(db, catalog, pictures)
  const finder = new SubtitleFinder({ db, settings, captions, films, playback })
  const lookups = new Lookups({
    db,
    jobs,
    catalog,
    connections,
    films,
    finder,
    retryMs: config.serviceRetryMs,
  })

  function queueMissing(mediaId?: string): void {
    pictures.makeMissing(mediaId)
    lookups.queueMissing(mediaId)
  }

  async function read(media: Media): Promise<void> {
    if (!(await describeMedia(media, { playback, catalog, pictures }))) return
    lookups.forget({ mediaId: media.id })
    queueMissing(media.id)
  }
  const scanner = new Scanner({ folders, catalog, dataFolder, read, onError })
  const downloads = new Downloads(connections, () => void scanner.scan())

  return {
    config,
    videos,
    playback,
    hasFfmpeg,
    labCache: new DiskCache(config.labCache),
    settings,
    users: new Users(db),
    credentials: new Credentials(db),
    shares: new Shares(db, secret),
    folders,
    catalog,
    shelves: new Shelves(db),
    scanner,
    jobs,
    pictures,
    captions,
    connections,
    films,
    finder,
    lookups,
    downloads,
    reindex(): Promise<void> {
      catalog.retryDamaged()
      return scanner
        .scan()
        .then(() => queueMissing())
        .catch(onError)
    },
    async close(): Promise<void> {
      downloads.stop()
      await Promise.all([scanner.stop(), jobs.stop(), playback.close(), videos.close()])
      db.close()
    },
  }
}
