import { digest } from '../digest'
import type { Queue } from '../ffmpeg/queue'
import type { DeviceProfile } from '../predict/devices'
import type { Planner } from '../predict/planner'
import type { Reason } from '../predict/prediction-types'
import { planRepackaging } from '../predict/repackaging'
import type { Library, ProbedFile } from '../probe/library'
import { type Mp4Recipe, mp4RecipeFor, trackArguments } from '../transcode/mp4-recipe'
import type { Transcoder } from '../transcode/transcoder'
import { expectedSize } from './fast-start'

/** What a prewarm is planned and made with. */
export interface Makers {
  readonly library: Library
  readonly planner: Planner
  readonly queue: Queue
  readonly transcoder: Transcoder | undefined
}

/** The MP4 that one version of a file needs for one device. Devices that need the same one share it. */
export interface Order {
  readonly name: string
  /** The name that it has without transcoding, so that what was prewarmed before that was on still serves. */
  readonly plainName: string
  readonly recipe: Mp4Recipe
  readonly size: number
  readonly reasons: readonly Reason[]
}

export async function orderFor(
  file: ProbedFile,
  device: DeviceProfile,
  { planner, transcoder }: Makers,
): Promise<Order> {
  const { key, probe } = file
  const wanted = { probe, device, target: 'mp4' } as const
  const hopeful = planner.planHopefully(wanted)
  const plan = hopeful.encode ? await planner.plan(wanted) : hopeful
  const recipe = await mp4RecipeFor(file, plan, transcoder, { device })
  const plain = planRepackaging(wanted, { hasFfmpeg: true })
  return {
    // With the reasons in the name, a device never finds the file of one that can play more.
    name: digest(key, recipe.tracks, plan.reasons),
    plainName: digest(key, trackArguments(probe, plain), plain.reasons),
    recipe,
    size: expectedSize(probe, recipe),
    reasons: plan.reasons,
  }
}
