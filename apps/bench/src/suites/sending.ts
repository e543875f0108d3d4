import { writeFileSync } from 'node:fs'
import { drawChart, type Panel } from '../chart'
import { FILE_SERVERS } from '../contenders'
import { FILM, KiB, MiB } from '../fixtures'
import { compareUnderLoad, cpuPerGiB, LOAD_COLUMNS, type LoadSample, type Workload } from '../load'
import { median, printRatio, printTable } from '../report'
import { matching, type Samples, type SuiteOptions } from '../suite'

export const SMALL_RANGES: Workload = {
  name: '64 KiB ranges',
  files: FILM,
  rangeLength: 64 * KiB,
  connections: 64,
}
export const LARGE_RANGES: Workload = {
  name: '2 MiB ranges',
  files: FILM,
  rangeLength: 2 * MiB,
  connections: 32,
}

const WORKLOADS: readonly Workload[] = [
  LARGE_RANGES,
  SMALL_RANGES,
  {
    // Here requests have no descriptor or stat to share.
    name: '64 KiB ranges of 1,000 files',
    files: { name: 'segment-%d.mp4', count: 1000, size: MiB },
    rangeLength: 64 * KiB,
    connections: 64,
  },
  {
    name: 'Whole files of 32 MiB',
    files: { name: 'clip.mp4', count: 1, size: 32 * MiB },
    rangeLength: 0,
    connections: 8,
  },
]

export async function sendingSuite(options: SuiteOptions): Promise<void> {
  const panels: Panel[] = []
  for (const workload of matching(WORKLOADS, options.workload)) {
    const samples = await compareUnderLoad(FILE_SERVERS, workload, options)
    printTable(`${workload.name}, ${workload.connections} connections`, samples, LOAD_COLUMNS)
    printRatio('CPU per GiB', samples, ['send', 'vs'], cpuPerGiB)
    printRatio('CPU per GiB', samples, ['vs, zero-copy', 'nginx'], cpuPerGiB)
    printRatio('CPU per GiB', samples, ['express.static', 'vs in Express'], cpuPerGiB)
    printRatio('CPU per GiB', samples, ['@fastify/static', 'vs in Fastify'], cpuPerGiB)
    if (workload.files === FILM) panels.push(panelOf(workload.name, samples))
  }
  if (options.chart && panels.length > 0) {
    writeFileSync(
      options.chart,
      drawChart('Server CPU-seconds per GiB sent (less is better)', panels),
    )
  }
}

function panelOf(title: string, samples: Samples<LoadSample>): Panel {
  const bars = [...samples].map(([name, own]) => ({
    name,
    value: median(own.map(cpuPerGiB)),
    ours: name.startsWith('vs'),
  }))
  return { title, bars }
}
