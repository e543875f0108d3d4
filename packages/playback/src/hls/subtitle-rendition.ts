import { type Cue, parse, retime, writeVtt } from '@vs/subtitles'
import type { EmbeddedSubtitles } from '../containers/layout'
import { evenCuts } from './cut-points'
import { type Rendition, spanOf } from './rendition'

const SEGMENT_DURATION = 30
/** RFC 8216 section 3.5: ties the cues' clock to the media's. */
const SAME_CLOCK = 'X-TIMESTAMP-MAP=MPEGTS:0,LOCAL:00:00:00.000'

export function subtitleRendition(
  subtitles: Pick<EmbeddedSubtitles, 'between'>,
  origin: number,
  end: number,
): Rendition {
  const cuts = evenCuts(origin, end, SEGMENT_DURATION)
  return {
    cuts,
    async segment(number: number): Promise<Buffer> {
      const cues = (await subtitles.between(...spanOf(cuts, number))).map((cue) => ({
        ...cue,
        start: Math.max(0, cue.start),
        end: Math.max(0, cue.end),
      }))
      // It also moves the times within a cue's text, as karaoke has them.
      const track = retime({ cues, headers: [SAME_CLOCK] }, { shift: -origin })
      return Buffer.from(writeVtt(track))
    },
  }
}

/** @param startTime Where the film begins on the file's clock. A sidecar counts from there. */
export function sidecarCues(
  readVtt: () => Promise<string>,
  startTime: number,
): Pick<EmbeddedSubtitles, 'between'> {
  return {
    async between(from: number, to: number): Promise<Cue[]> {
      const { cues } = retime(parse(await readVtt()), { shift: startTime })
      return cues.filter(({ start, end }) => start < to && end > from)
    },
  }
}
