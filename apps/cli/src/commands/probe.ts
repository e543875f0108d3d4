import type { Source } from '@vs/core'
import { fileSource, httpSource } from '@vs/drivers'
import type { Prediction, Probe, Step, Track } from '@vs/playback'
import type { Command } from 'commander'

interface ProbeFlags {
  readonly device: string
  readonly transcode?: boolean
  readonly json?: boolean
}

export function addProbeCommand(program: Command): void {
  program
    .command('probe')
    .description('say what a file holds, and whether it plays on a device')
    .argument('<file>', 'a path, or an http:// or https:// URL')
    .option(
      '--device <name>',
      'chrome, firefox, safari, ios, appletv, android or chromecast',
      'chrome',
    )
    .option('--transcode', 'predict for a server that encodes video')
    .option('--json', 'print the prediction, with the probe in it, as JSON')
    .action(report)
}

async function report(file: string, { device, transcode, json }: ProbeFlags): Promise<void> {
  const { Playback } = await import('@vs/playback')
  const playback = new Playback({ transcode })
  const source = sourceAt(file)
  const asked = Promise.all([playback.predict(source, device), playback.probe(source)])
  const [prediction, probe] = await asked.finally(() => playback.close())
  console.log(json ? JSON.stringify({ ...prediction, probe }, null, 2) : inWords(probe, prediction))
}

function sourceAt(file: string): Source {
  // The person at the terminal chose the address, so it may be a private one.
  return /^https?:\/\//i.test(file)
    ? httpSource(file, { allowPrivateNetwork: true })
    : fileSource(file)
}

function inWords(probe: Probe, prediction: Prediction): string {
  const { container, duration, size, moov, tags, coverArt, tracks } = probe
  const lines = [
    listed([container, `${duration} s`, `${size} bytes`, moov && `moov at the ${moov}`]),
    listed([tags.title, tags.artist, tags.album, coverArt && 'cover art']),
    ...tracks.map((track) => `  ${track.id} ${track.type}: ${listed(factsOf(track))}`),
    `${prediction.device}: ${prediction.state}`,
    ...(prediction.state === 'adaptive' ? prediction.steps.map(stepInWords) : []),
    ...(prediction.state === 'not_playable' ? prediction.reasons : []).map(
      ({ code, message, remedy }) => `  ${code}: ${message} ${remedy}`,
    ),
  ]
  // A tag is anybody's text, and must not steer the terminal.
  return lines.flatMap((line) => line.replace(/\p{Cc}/gu, ' ') || []).join('\n')
}

function factsOf(track: Track): unknown[] {
  const labels = [track.language, track.name && `"${track.name}"`]
  if (track.type === 'subtitle') return [track.codec, track.forced && 'forced', ...labels]
  const codec = track.profile ? `${track.codec} ${track.profile}` : track.codec
  if (track.type === 'audio') {
    const { channels, sampleRate } = track
    return [codec, channels && `${channels} ch`, sampleRate && `${sampleRate} Hz`, ...labels]
  }
  const { level, bitDepth, chroma, width, height, frameRate } = track
  const format = [level && `level ${level}`, bitDepth && `${bitDepth}-bit`, chroma]
  return [
    codec,
    ...format,
    width && `${width}x${height}`,
    frameRate && `${frameRate} fps`,
    ...labels,
  ]
}

function stepInWords(step: Step): string {
  if (step.action === 'remux') return `  remux ${step.from} as HLS`
  if (step.action === 'retag') return `  retag track ${step.track} as ${step.to}`
  if (step.action === 'omit_video') return `  leave out track ${step.track}`
  return `  ${step.action === 'encode_video' ? 'encode' : 'convert'} track ${step.track} from ${step.from} to ${step.to}`
}

function listed(facts: readonly unknown[]): string {
  return facts.filter(Boolean).join(', ')
}
