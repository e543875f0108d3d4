import { Queue } from './ffmpeg/queue'
import { KeptRenditions } from './hls/kept-renditions'
import type { Services } from './http/asking'
import { Stores } from './keeping/stores'
import { Painter } from './pictures/painter'
import type { PlaybackOptions } from './playback-options'
import { devices } from './predict/devices'
import { Planner } from './predict/planner'
import { Prewarmer } from './prewarm/prewarmer'
import { Library } from './probe/library'
import { Downloads } from './transcode/downloads'
import { resolveTranscoding } from './transcode/transcode-options'
import { Transcoder } from './transcode/transcoder'

/** Without transcoding, no viewer's work is heavy enough for other work to wait for it. */
const NO_LIMITS = { concurrency: Infinity, maxWaiting: Infinity }

/** Makes the parts of one `Playback`, and connects them. */
export function assemble(options: PlaybackOptions, closing: AbortSignal): Services {
  const { devices: own = [], prewarm = {}, cache, transcode } = options
  const settings = transcode ? resolveTranscoding(transcode === true ? {} : transcode) : undefined
  const library = new Library(options, closing)
  const queue = new Queue(settings ?? NO_LIMITS)
  const transcoder = settings && new Transcoder(library, queue, settings, closing)
  const machine = {
    hasFfmpeg: (): Promise<boolean> => library.programs.has('ffmpeg'),
    hasEncoder: async (): Promise<boolean> => (await transcoder?.encoder) !== undefined,
  }
  const planner = new Planner(machine, settings)
  return {
    library,
    planner,
    transcoder,
    queue,
    kept: transcoder && new KeptRenditions(library, transcoder.runs, queue),
    painter: new Painter(library, queue),
    prewarmer: new Prewarmer({ library, planner, queue, transcoder }, prewarm),
    downloads: new Downloads(library.programs, queue),
    stores: new Stores(cache),
    devices: { ...devices, ...Object.fromEntries(own.map((one) => [one.name, one])) },
  }
}
