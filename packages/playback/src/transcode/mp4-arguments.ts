import { aacFormatOf } from '../predict/aac-format'
import type { Repackaging } from '../predict/repackaging'
import type { Probe } from '../probe/probe-types'
import { ordinalOf } from '../probe/tracks'

/** For the input: AVI stores no times of showing. */
export const WITH_TIMES = ['-fflags', '+genpts']
/** For the output. Older versions of ffmpeg call FLAC in MP4 experimental. */
export const MP4 = ['-strict', 'experimental', '-f', 'mp4']

/** What decides the bytes of the MP4. Devices that need the same arguments share one file. */
export function trackArguments(probe: Probe, { video, audio }: Repackaging): string[] {
  return [
    ...(video ? ['-map', `0:V:${ordinalOf(probe, video)}`, '-c:v', 'copy'] : []),
    ...(video?.codec === 'hevc' ? ['-tag:v', 'hvc1'] : []),
    ...audio.flatMap(({ track, convert }, n) => {
      const { channels, sampleRate, bitRate } = aacFormatOf(track)
      const encoding = [`-ac:a:${n}`, channels, `-ar:a:${n}`, sampleRate, `-b:a:${n}`, bitRate]
      const codec = convert ? ['aac', ...encoding, `-filter:a:${n}`, 'aresample=async=1'] : ['copy']
      return ['-map', `0:a:${ordinalOf(probe, track)}`, `-c:a:${n}`, ...codec.map(String)]
    }),
  ]
}
