import { text } from 'node:stream/consumers'
import type { MountedFile } from '@vs/core'
import { readParts, type Source } from '@vs/range'
import { digest } from '../digest'
import type { SubtitleTrack } from './probe-types'

/** Above the id of any track inside a file. */
const FIRST_ID = 1000

/** A subtitle file beside the video, as one more of its tracks. */
export interface SidecarTrack {
  readonly track: SubtitleTrack
  /** Gives WebVTT whose times count from the start of the film. */
  readonly source: Source
}

export async function sidecarTracksOf(
  video: Pick<MountedFile, 'sidecars'>,
): Promise<SidecarTrack[]> {
  return (await video.sidecars()).map(({ path, language, label, forced, source }) => {
    // By its name, so that a link still leads to it after other files have come or gone.
    const id = FIRST_ID + Number.parseInt(digest(path).slice(0, 7), 16)
    const named = { id, language, name: label, forced }
    return {
      track: { type: 'subtitle', codec: 'webvtt', default: false, text: true, ...named },
      source,
    }
  })
}

export async function findSidecar(
  video: Pick<MountedFile, 'sidecars'>,
  id: number,
): Promise<Source | undefined> {
  if (id < FIRST_ID) return undefined
  return (await sidecarTracksOf(video)).find(({ track }) => track.id === id)?.source
}

export async function readVtt(source: Source, signal: AbortSignal | undefined): Promise<string> {
  const content = await source.open({ start: 0, signal })
  const whole = { start: 0, end: (content.size ?? Infinity) - 1 }
  return text(readParts(content, [whole], signal)).finally(() => content.close())
}
