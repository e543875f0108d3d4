import type { Programs } from '../ffmpeg/programs'
import type { Probe } from '../probe/probe-types'
import type { DeviceProfile } from './devices'
import { faultBeyondRepackaging, planHls, predict } from './predict'
import type { Prediction } from './prediction-types'
import { missingFfmpeg } from './reasons'
import { planRepackaging, type Repackaging } from './repackaging'

/** The prediction for this machine, with the ffmpeg that it has or lacks. */
export async function predictHere(
  probe: Probe,
  device: DeviceProfile,
  programs: Programs,
): Promise<Prediction> {
  const hopeful = predict(probe, device)
  // Looking for ffmpeg starts a process, which most files have no need of.
  return hopeful.state === 'adaptive' && hopeful.steps.some((s) => s.action === 'convert_audio')
    ? predict(probe, device, { ffmpeg: await programs.has('ffmpeg') })
    : hopeful
}

/** What the device's playlist holds, or the reasons why this machine cannot make one. */
export async function offerHls(
  probe: Probe,
  device: DeviceProfile,
  programs: Programs,
): Promise<Repackaging> {
  const hopeful = planHls(probe, device, true)
  const fault = faultBeyondRepackaging(probe, device)
  if (fault) return { ...hopeful, reasons: [fault] }
  const needsFfmpeg = hopeful.audio.some(({ convert }) => convert)
  return planHls(probe, device, needsFfmpeg && (await programs.has('ffmpeg')))
}

/** The same for an MP4, which ffmpeg writes. */
export async function offerMp4(
  probe: Probe,
  device: DeviceProfile,
  programs: Programs,
): Promise<Repackaging> {
  const plan = planRepackaging(probe, device, 'mp4', true)
  const fault = faultBeyondRepackaging(probe, device)
  if (fault) return { ...plan, reasons: [fault] }
  if (plan.reasons.length > 0 || (await programs.has('ffmpeg'))) return plan
  return { ...plan, reasons: [missingFfmpeg()] }
}
