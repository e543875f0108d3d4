import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { setTimeout as pause } from 'node:timers/promises'
import { DiskCache } from '@vs/disk-cache'
import { freePort, untilListening } from 'vs-test-kit/servers'
import { vsCommand } from './contenders'

/** Of the times in /proc. */
const TICKS_PER_SECOND = 100

/** `vs serve --transcode` on all cores, and a player of one film's top rung. */
export class TranscodingServer {
  /** How many the video has. */
  readonly segments: number
  readonly #child: ChildProcess
  readonly #cache: string
  readonly #video: URL
  readonly #audio: URL

  static async start(folder: string, film: string, cache: string): Promise<TranscodingServer> {
    const port = await freePort()
    const env = { ...process.env, VIDEO_STREAM_CACHE_PATH: cache }
    const [node = '', ...args] = vsCommand(['serve', folder, '--transcode'], port)
    const child = spawn(node, args, { env, stdio: 'ignore' })
    await untilListening(port, child)

    const master = new URL(`http://127.0.0.1:${port}/${film}/master.m3u8?device=chrome`)
    const [audio, listed] = `${await get(master)}`.match(/hls\/[^"\n]+/g) ?? []
    // The peer keeps the film's size, whether or not this machine is offered that rung.
    const video = new URL(`${listed?.replace(/\d+p\//, '720p/')}`, master)
    const segments = `${await get(video)}`.match(/\.m4s/g)?.length ?? 0
    return new TranscodingServer(child, cache, video, new URL(`${audio}`, master), segments)
  }

  private constructor(
    child: ChildProcess,
    cache: string,
    video: URL,
    audio: URL,
    segments: number,
  ) {
    this.#child = child
    this.#cache = cache
    this.#video = video
    this.#audio = audio
    this.segments = segments
  }

  video(part: number | 'init.mp4'): Promise<Buffer> {
    return get(new URL(part === 'init.mp4' ? part : `${part}.m4s`, this.#video))
  }

  /** As fast as the segments come. */
  async watch(first: number, count: number): Promise<void> {
    await Promise.all([this.video('init.mp4'), get(new URL('init.mp4', this.#audio))])
    for (let number = first; number < first + count; number++) {
      await Promise.all([this.video(number), get(new URL(`${number}.m4s`, this.#audio))])
    }
  }

  /** Its own and that of all its ffmpegs. It waits until those have ended, since only then do they count. */
  async cpuSeconds(): Promise<number> {
    const { pid = 0 } = this.#child
    while (readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8') !== '') await pause(50)
    return secondsIn(pid, 'own') + secondsIn(pid, 'children')
  }

  /** Resident, in bytes, and without its ffmpegs. */
  memory(): number {
    return (
      1024 *
      Number(/^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${this.#child.pid}/status`, 'utf8'))?.[1])
    )
  }

  async keptSegments(): Promise<number> {
    const { videos } = await new DiskCache({ path: this.#cache }).status()
    return videos.filter(({ source }) => /p@\w+\/\d+$/.test(source)).length
  }

  async stop(): Promise<void> {
    this.#child.kill()
    await once(this.#child, 'exit')
  }
}

/** Of the children that have ended. */
export function childrenCpuSeconds(pid: number): number {
  return secondsIn(pid, 'children')
}

/** User and system time, as proc_pid_stat(5) has them. */
function secondsIn(pid: number, whose: 'own' | 'children'): number {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1]?.split(' ') ?? []
  const at = whose === 'own' ? 11 : 13
  return (Number(fields[at]) + Number(fields[at + 1])) / TICKS_PER_SECOND
}

async function get(url: URL): Promise<Buffer> {
  const response = await fetch(url)
  if (!response.ok) throw new Error(`${url} answered ${response.status}`)
  return Buffer.from(await response.arrayBuffer())
}
