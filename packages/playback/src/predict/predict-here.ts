import type { Programs } from '../ffmpeg/programs'
import type { Probe } from '../probe/probe-types'
import type { DeviceProfile } from './devices'
import { predict } from './predict'
import type { Prediction } from './prediction-types'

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
