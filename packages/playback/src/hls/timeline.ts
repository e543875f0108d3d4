import type { InputAudioTrack } from 'mediabunny'
import type { Probe } from '../probe/probe-types'
import { LEAST_LEAD } from '../probe/tracks'

/** In seconds. With less sound than this, hls.js and the browser each wait for the other to begin. */
export const SHORTEST_SOUND = 0.5

/**
 * The cuts of a video, with the first and the last moved to where the film begins and ends. The
 * first and the last frame then stand still, for as long as there is only sound.
 */
export async function onWholeTimeline(
  cuts: readonly number[],
  probe: Probe,
  sounds: readonly InputAudioTrack[],
): Promise<number[]> {
  const [videoStart = 0, videoEnd = 0] = [cuts[0], cuts.at(-1)]
  const fileEnd = probe.startTime + probe.duration
  const isOffStart =
    probe.videoStart !== undefined && (sounds.length > 0 || videoStart < probe.startTime)
  const start = isOffStart ? probe.startTime : videoStart

  // Subtitles count towards a file's duration too, so the sound is asked.
  const ends =
    fileEnd - videoEnd > LEAST_LEAD
      ? await Promise.all(sounds.map((sound) => sound.computeDuration()))
      : []
  const soundEnd = Math.min(fileEnd, Math.max(...ends))
  const end = soundEnd - videoEnd > LEAST_LEAD ? soundEnd : videoEnd
  return [
    start,
    ...cuts.slice(1, -1).filter((time) => time > start + LEAST_LEAD),
    sounds.length > 0 ? Math.max(end, start + SHORTEST_SOUND) : end,
  ]
}
