import { VideoStream } from '@vs/core'
import { vsCommand } from '../contenders'
import { compareUnderLoad, cpuPerGiB, LOAD_COLUMNS, type LoadSample, type Workload } from '../load'
import { printRatio, printTable } from '../report'
import type { Contender } from '../server-process'
import type { Samples, SuiteOptions } from '../suite'
import { SMALL_RANGES } from './sending'

const SECRET = 'the secret of a benchmark, and of nothing else'
const OPEN = 'vs'
const GUARDED = 'vs, token and limits'
// High enough to refuse nothing. Every request is still counted and leased.
const GUARDS = ['--secret', SECRET, '--max-concurrent', '1000', '--max-per-minute', '1000000']

// Two launches of one server differ by nearly as much as what is measured here.
const LAUNCHES = 4

const CONTENDERS: readonly Contender[] = [
  { name: OPEN, command: (folder, port) => vsCommand(['serve', folder], port) },
  { name: GUARDED, command: (folder, port) => vsCommand(['serve', folder, ...GUARDS], port) },
]

export async function guardedSuite(options: SuiteOptions): Promise<void> {
  const { files, connections } = SMALL_RANGES
  const tokens = Array.from({ length: connections }, (_, viewer) =>
    VideoStream.generateToken({ videoId: files.name, secret: SECRET, id: `${viewer}` }),
  )
  let asked = 0
  const workload: Workload = {
    ...SMALL_RANGES,
    target: (name) => `/${name}?token=${tokens[asked++ % tokens.length]}`,
  }
  const samples: Samples<LoadSample> = new Map()
  for (let launch = 0; launch < LAUNCHES; launch++) {
    for (const [name, more] of await compareUnderLoad(CONTENDERS, workload, options)) {
      samples.set(name, [...(samples.get(name) ?? []), ...more])
    }
  }
  printTable(`A token and the memory limiter: ${workload.name}`, samples, LOAD_COLUMNS)
  printRatio('CPU per GiB', samples, [GUARDED, OPEN], cpuPerGiB)
}
