import type { Probe } from '../probe/probe-types'
import type { DeviceProfile } from './devices'
import { predictWith } from './predict'
import type { Prediction } from './prediction-types'
import { missingFfmpeg } from './reasons'
import {
  type Means,
  type Order,
  planRepackaging,
  type Repackaging,
  type SourceLimits,
} from './repackaging'

/** What can be learnt of a machine only by starting a process. */
export interface Machine {
  hasFfmpeg(): Promise<boolean>
  hasEncoder(): Promise<boolean>
}

/** Predicts and plans for this machine. It asks about ffmpeg only for a file that needs it. */
export class Planner {
  readonly #machine: Machine
  readonly #limits: SourceLimits | undefined

  /** @param limits Undefined while transcoding is off. */
  constructor(machine: Machine, limits: SourceLimits | undefined) {
    this.#machine = machine
    this.#limits = limits
  }

  async predict(probe: Probe, device: DeviceProfile): Promise<Prediction> {
    const hopeful = predictWith(probe, device, this.#means(true, true))
    if (hopeful.state === 'direct') return hopeful
    return predictWith(probe, device, await this.#meansFor({ probe, device, target: 'hls' }))
  }

  async plan(order: Order): Promise<Repackaging> {
    const means = await this.#meansFor(order)
    const plan = planRepackaging(order, means)
    const lacksWriter = order.target === 'mp4' && !means.hasFfmpeg && plan.reasons.length === 0
    return lacksWriter ? { ...plan, reasons: [missingFfmpeg()] } : plan
  }

  /** The plan as it is wherever ffmpeg has all that it needs. */
  planHopefully(order: Order): Repackaging {
    return planRepackaging(order, this.#means(true, true))
  }

  async #meansFor(order: Order): Promise<Means> {
    const { encode, audio, reasons } = this.planHopefully(order)
    const needsFfmpeg =
      order.target === 'mp4' || encode || reasons.length > 0 || audio.some(({ convert }) => convert)
    const hasFfmpeg = !needsFfmpeg || (await this.#machine.hasFfmpeg())
    return this.#means(hasFfmpeg, !encode || (await this.#machine.hasEncoder()))
  }

  #means(hasFfmpeg: boolean, hasEncoder: boolean): Means {
    return { hasFfmpeg, transcoding: this.#limits && { ...this.#limits, hasEncoder } }
  }
}
