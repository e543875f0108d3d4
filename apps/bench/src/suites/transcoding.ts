import { execFile } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { figure, median, printRatio, printTable } from '../report'
import { interleave, type SuiteOptions } from '../suite'
import { childrenCpuSeconds, TranscodingServer } from '../transcoding-server'

const SEGMENT = 2
const MINUTE = 60 / SEGMENT
/** Each lies another distance past a key frame. */
const SEEKS = [272, 394, 456, 518, 580]
/** Each of these rounds encodes for minutes. */
const MOST_LONG_ROUNDS = 3
const FILM = 'film.mkv'
const PLAIN = '-pix_fmt yuv420p -c:v libx264 -preset veryfast'
const SOUND = '-c:a aac -ac 6 -b:a 384k'

interface Timed {
  readonly seconds: number
}

export async function transcodingSuite({ folder, rounds }: SuiteOptions): Promise<void> {
  await makeFilms(folder)
  await compareSeeks(folder, rounds)
  await compareMinutes(folder, Math.min(rounds, MOST_LONG_ROUNDS))
  await compareQuality(folder)
  await measureLeaving(folder)
  await measureMemory(folder)
}

/** Twenty seconds of 720p 10-bit HEVC with key frames 10 s apart and E-AC-3, repeated. */
async function makeFilms(folder: string): Promise<void> {
  const picture = 'mandelbrot=s=1280x720:r=24:maxiter=200,noise=alls=6:allf=t'
  const hevc =
    '-pix_fmt yuv420p10le -c:v libx265 -preset ultrafast -b:v 3M -x265-params keyint=240:scenecut=0:log-level=error'
  await ffmpeg(
    `-f lavfi -i ${picture} -f lavfi -i anoisesrc=a=0.1 -t 20 ${hevc} -c:a eac3 -ac 6 part.mkv`,
    folder,
  )
  await ffmpeg(`-stream_loop 29 -i part.mkv -c copy ${FILM}`, folder)
  await ffmpeg('-stream_loop 359 -i part.mkv -c copy long.mkv', folder)
  // Writing gigabytes out would disturb the first rounds.
  await promisify(execFile)('sync')
}

async function compareSeeks(folder: string, rounds: number): Promise<void> {
  async function seek(run: (time: number) => Promise<unknown>): Promise<Timed> {
    const started = performance.now()
    for (const time of SEEKS) await run(time)
    return { seconds: (performance.now() - started) / 1000 / SEEKS.length }
  }
  const contenders = [
    {
      name: 'vs',
      run: () => withFilm(folder, FILM, (server) => seek((time) => server.video(time / SEGMENT))),
    },
    {
      name: 'ffmpeg',
      run: () =>
        seek((time) =>
          ffmpeg(`-ss ${time} -i ${FILM} -t ${SEGMENT} -an ${PLAIN} seek.mp4`, folder),
        ),
    },
  ]
  const samples = await interleave(contenders, rounds, ({ run }) => run())
  printTable('The first 2 s after a far seek', samples, { seconds: ({ seconds }) => seconds })
  printRatio('Time', samples, ['vs', 'ffmpeg'], ({ seconds }) => seconds)
}

/** From the film's last minute, so that nothing is read ahead beyond what is watched. */
async function compareMinutes(folder: string, rounds: number): Promise<void> {
  const watched = (viewers: number, before = 0): Promise<Timed> =>
    withFilm(folder, FILM, async (server) => {
      const watch = (): Promise<void> => server.watch(server.segments - MINUTE, MINUTE)
      for (let n = 0; n < before; n++) await watch()
      const started = await server.cpuSeconds()
      await Promise.all(Array.from({ length: viewers }, watch))
      return { seconds: (await server.cpuSeconds()) - started }
    })
  async function continuous(): Promise<Timed> {
    const started = childrenCpuSeconds(process.pid)
    await ffmpeg(`-sseof -60 -i ${FILM} ${PLAIN} ${SOUND} minute.mp4`, folder)
    return { seconds: childrenCpuSeconds(process.pid) - started }
  }
  const contenders = [
    { name: 'vs, one viewer', run: () => watched(1) },
    { name: 'vs, ten viewers', run: () => watched(10) },
    { name: 'vs, watched again', run: () => watched(1, 1) },
    { name: 'ffmpeg', run: continuous },
  ]
  const samples = await interleave(contenders, rounds, ({ run }) => run())
  printTable('Watching a minute, with sound', samples, { 'CPU seconds': ({ seconds }) => seconds })
  for (const { name } of contenders.slice(0, -1))
    printRatio('CPU', samples, [name, 'ffmpeg'], ({ seconds }) => seconds)
}

/** The segments are asked for last first, so that each comes from a run of its own. */
async function compareQuality(folder: string): Promise<void> {
  const [count, frames] = [10, SEGMENT * 24]
  await withFilm(folder, FILM, async (server) => {
    const parts: Buffer[] = []
    for (let number = count - 1; number >= 0; number--) parts.unshift(await server.video(number))
    writeFileSync(
      join(folder, 'ours.mp4'),
      Buffer.concat([await server.video('init.mp4'), ...parts]),
    )
  })
  const sizeOf = (name: string): number => statSync(join(folder, name)).size
  // Near a given quality, six steps of CRF halve the size.
  for (let [crf, tries] = [23, 0]; tries < 3; tries++) {
    await ffmpeg(
      `-i ${FILM} -t ${count * SEGMENT} -an ${PLAIN} -crf ${crf.toFixed(2)} theirs.mp4`,
      folder,
    )
    crf += 6 * Math.log2(sizeOf('theirs.mp4') / sizeOf('ours.mp4'))
  }

  console.log(
    '\n### Quality of 20 s\n\n| | Bytes | SSIM | The frames beside the joins |\n| --- | --: | --: | --: |',
  )
  for (const [name, file] of [
    ['vs, a run for each segment', 'ours.mp4'],
    ['ffmpeg, one run', 'theirs.mp4'],
  ] as const) {
    const graph =
      '[0]setpts=N/24/TB[a];[1]format=yuv420p,setpts=N/24/TB[b];[a][b]ssim=ssim.log:shortest=1'
    await ffmpeg(`-i ${file} -i ${FILM} -an -filter_complex ${graph} -f null -`, folder)
    const all = [...readFileSync(join(folder, 'ssim.log'), 'utf8').matchAll(/All:([\d.]+)/g)].map(
      ([, ssim]) => Number(ssim),
    )
    const atJoins = all.filter((_, n) => n > 1 && (n + 2) % frames < 4)
    const [whole, joins] = [all, atJoins].map((values) =>
      (values.reduce((a, b) => a + b) / values.length).toFixed(4),
    )
    console.log(`| ${name} | ${figure(sizeOf(file))} | ${whole} | ${joins} |`)
  }
}

async function measureLeaving(folder: string): Promise<void> {
  await withFilm(folder, FILM, async (server) => {
    await server.video(100)
    await server.cpuSeconds()
    console.log(`\nEncoded after a viewer left: ${SEGMENT * ((await server.keptSegments()) - 1)} s`)
  })
}

async function measureMemory(folder: string): Promise<void> {
  for (const [name, film] of [
    ['ten minutes', FILM],
    ['two hours', 'long.mkv'],
  ] as const) {
    await withFilm(folder, film, async (server) => {
      const sizes: number[] = []
      for (const part of [0.1, 0.5, 0.9]) {
        await server.watch(Math.floor(part * server.segments), 5)
        sizes.push(server.memory() / 2 ** 20)
      }
      console.log(`\nThe server's memory with a film of ${name}: ${figure(median(sizes))} MiB`)
    })
  }
}

/** Runs `use` with a new server, whose cache is empty. */
async function withFilm<Result>(
  folder: string,
  film: string,
  use: (server: TranscodingServer) => Promise<Result>,
): Promise<Result> {
  const cache = mkdtempSync(join(folder, 'cache-'))
  const server = await TranscodingServer.start(folder, film, cache)
  try {
    return await use(server)
  } finally {
    await server.stop()
    rmSync(cache, { recursive: true })
  }
}

function ffmpeg(args: string, cwd: string): Promise<unknown> {
  return promisify(execFile)('ffmpeg', ['-v', 'error', '-nostdin', '-y', ...args.split(' ')], {
    cwd,
  })
}
