import {
  type Mount,
  optionsFromEnv,
  redisStore,
  VideoStream,
  type VideoStreamOptions,
} from '@vs/core'
import type { Playback } from '@vs/playback'
import type { ServerFlags } from '../flags/server-flags'
import { Meter } from '../metrics/meter'
import type { Abilities } from '../pages/folder-page'
import { Pages } from '../pages/pages'
import { applyCors } from '../server/cors'
import type { Handler } from '../server/listener'
import { RequestLog } from '../server/request-log'
import type { Assignment } from '../workers/messages'
import { relayed, relaySocketIn } from '../workers/relay'
import { loadPlayback, loadZeroCopy } from './optional-parts'
import { connectRedis } from './redis'
import { limitsOf, secretOf } from './settings'
import type { Site } from './site'

/** All that answers requests in one process. */
export interface Assembly {
  readonly handler: Handler
  /** For the leader of workers that transcode: it answers those, who have checked token and limits. */
  readonly relayHandler: Handler | undefined
  readonly meter: Meter | undefined
  /** The folder's absolute path, or the origin's URL without credentials. */
  readonly id: string
}

/** What a process lends to its assembly. */
export interface Workshop {
  readonly assignment: Assignment | undefined
  /** Prints a message, unless another worker does. */
  tell(message: string): void
  /** Notes something to do once serving has ended, or has failed to begin. */
  atEnd(release: () => unknown): void
}

export async function assemble(
  site: Site,
  flags: ServerFlags,
  workshop: Workshop,
): Promise<Assembly> {
  const { assignment, atEnd } = workshop
  const env = optionsFromEnv()
  const secret = secretOf(flags, env)
  const relay = flags.transcode ? assignment : undefined
  const isRelayed = relay !== undefined && !relay.isLeader
  const playback = await playbackFor(site, flags, isRelayed, workshop)
  const redis = flags.redis === undefined ? undefined : await connectRedis(flags.redis)
  atEnd(() => redis?.disconnect())

  const log = new RequestLog(flags.json === true)
  const common = {
    bufferSize: env.bufferSize,
    cache: site.cache,
    zeroCopy: flags.zeroCopy ? await loadZeroCopy() : undefined,
  }
  function newVideos(guards: VideoStreamOptions = {}): VideoStream {
    const made = new VideoStream({ ...common, ...guards })
    atEnd(() => made.close())
    return made.on('onError', (event) => log.failure(event))
  }

  const limits = limitsOf(flags, env.rateLimit, assignment?.folder)
  const videos = newVideos({
    auth: secret ? { secret } : undefined,
    rateLimit: { ...limits, store: redis && redisStore(redis.client) },
    trustProxy: flags.trustProxy,
  })
  const below = playback && isRelayed ? relayed(playback, relaySocketIn(relay.folder)) : playback
  const wantsTokens = Boolean(secret)
  const pages =
    site.index &&
    (await Pages.load({
      videos,
      playback: below,
      abilities: await abilitiesOf(playback),
      wantsTokens,
    }))
  const mount = videos.mount(site.folderOrOrigin, {
    ...site.mountOptions,
    playback: pages ?? below,
    listing: pages?.showListing,
    token: wantsTokens,
    maxAge: flags.maxAge === undefined ? undefined : flags.maxAge * 1000,
    rewriteLinks: flags.rewriteLinks,
  })
  const meter = flags.metrics && new Meter(videos, playback)

  let relayHandler: Handler | undefined
  if (relay?.isLeader) {
    const unguarded = newVideos()
    const forWorkers = unguarded.mount(site.folderOrOrigin, { ...site.mountOptions, playback })
    meter?.countCacheOf(unguarded)
    relayHandler = (req, res): void => void forWorkers.output(req, res)
  }
  const warnings = await Promise.all([mount.warmUp(), site.warmUp?.() ?? []])
  for (const warning of warnings.flat()) workshop.tell(`warning: ${warning}`)
  const isQuiet = flags.quiet || env.events === false
  return {
    handler: handlerFor(mount, pages, flags, isQuiet ? undefined : log),
    relayHandler,
    meter,
    id: mount.id,
  }
}

async function playbackFor(
  site: Site,
  flags: ServerFlags,
  isRelayed: boolean,
  { tell, atEnd }: Workshop,
): Promise<Playback | undefined> {
  if (!flags.playback && !flags.transcode) return undefined
  const { enabled, path, maxDisk } = site.cache ?? { ...optionsFromEnv().cache, enabled: true }
  const transcode = flags.transcode === true && !isRelayed
  const playback = await loadPlayback(
    { transcode, cache: enabled ? { path, maxDisk } : false },
    tell,
  )
  atEnd(() => playback.close())
  return playback
}

async function abilitiesOf(playback: Playback | undefined): Promise<Abilities> {
  if (!playback) return 'files only'
  return (await playback.hasFfmpeg()) ? 'all' : 'no ffmpeg'
}

function handlerFor(
  mount: Mount,
  pages: Pages | undefined,
  { cors }: ServerFlags,
  log: RequestLog | undefined,
): Handler {
  return (req, res) => {
    if (cors && applyCors(cors, req, res)) return
    const plain = mount.chainFor(req.url ?? '/')
    const chain = log ? plain.on('afterStream', (event) => log.request(req, event)) : plain
    if (pages) pages.output(chain, req, res)
    else void chain.output(req, res)
  }
}
