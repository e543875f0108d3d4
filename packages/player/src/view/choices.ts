// What each menu offers.
import { mainTrack, tracksOf } from '../player-info'
import type { Viewing } from '../viewing/viewing'
import { labelsFor } from './labels'
import type { Choice } from './menu'
import type { MenuName } from './template'

const SPEEDS = [0.5, 0.75, 1, 1.25, 1.5, 2]

type Offer = (video: HTMLVideoElement, viewing: Viewing) => Choice[]

export const CHOICES: Record<MenuName, Offer> = {
  Chapters: chapters,
  Captions: captions,
  Audio: sounds,
  Quality: qualities,
  Speed: speeds,
}

function chapters(video: HTMLVideoElement, { info }: Viewing): Choice[] {
  const all = info?.chapters ?? []
  // A seek may land a little before the time that it was given.
  const playing = all.findLast(({ start }) => start <= video.currentTime + 0.05)
  return all.map((chapter, index) => ({
    label: chapter.title || `Chapter ${index + 1}`,
    isChosen: chapter === playing,
    choose(): void {
      video.currentTime = chapter.start
    },
  }))
}

function captions(video: HTMLVideoElement, viewing: Viewing): Choice[] {
  const texts = [...video.textTracks].filter(({ kind }) => /subtitles|captions/.test(kind))
  const subtitles = tracksOf(viewing.info, 'subtitle')
  const labels = labelsFor(subtitles)
  function show(text?: TextTrack, burnt?: number): void {
    for (const track of texts) track.mode = track === text ? 'showing' : 'disabled'
    viewing.wish({ burnt })
  }

  const choices: Choice[] = [
    ...texts.map((track, index) => ({
      label: track.label || track.language || `Track ${index + 1}`,
      isChosen: track.mode === 'showing',
      choose: (): void => show(track),
    })),
    ...subtitles.flatMap(({ id, burnt }, index) => {
      const isChosen = viewing.wishes.burnt === id
      return burnt ? { label: `${labels[index]}`, isChosen, choose: () => show(undefined, id) } : []
    }),
  ]
  const isOff = !choices.some(({ isChosen }) => isChosen)
  return [{ label: 'Off', isChosen: isOff, choose: () => show() }, ...choices]
}

function sounds(_: HTMLVideoElement, viewing: Viewing): Choice[] {
  const { info, sounds: fed, wishes, isNativeHls } = viewing
  const known = info?.links.hls && !isNativeHls ? tracksOf(info, 'audio') : []
  const tracks = fed?.map((sound) => known.find(({ id }) => id === sound.id) ?? sound) ?? known
  const playing =
    fed?.find(({ isPlaying }) => isPlaying)?.id ?? wishes.audio ?? mainTrack(info, 'audio')?.id
  const labels = labelsFor(tracks)
  return tracks.map(({ id }, index) => ({
    label: `${labels[index]}`,
    isChosen: id === playing,
    choose: () => viewing.wish({ audio: id }),
  }))
}

function qualities(_: HTMLVideoElement, viewing: Viewing): Choice[] {
  const { heights, wishes, way, canPlayFile, isNativeHls } = viewing
  if (new Set(heights).size < 2 || isNativeHls) return []
  const chosen = way?.name === 'file' ? undefined : (wishes.quality ?? 'auto')
  const choice = (label: string, quality: typeof wishes.quality): Choice => ({
    label,
    isChosen: quality === chosen,
    choose: () => viewing.wish({ quality }),
  })
  const hasOriginal = canPlayFile && wishes.audio === undefined && wishes.burnt === undefined
  return [
    ...(hasOriginal ? [choice('Original', undefined)] : []),
    choice('Automatic', 'auto'),
    ...[...new Set(heights)].sort((a, b) => b - a).map((height) => choice(`${height}p`, height)),
  ]
}

function speeds(video: HTMLVideoElement): Choice[] {
  // A key or a script may have set one that lies between.
  return [...new Set([...SPEEDS, video.playbackRate])]
    .sort((a, b) => a - b)
    .map((speed) => ({
      label: speed === 1 ? 'Normal' : `${speed}×`,
      isChosen: speed === video.playbackRate,
      choose(): void {
        video.playbackRate = speed
      },
    }))
}
