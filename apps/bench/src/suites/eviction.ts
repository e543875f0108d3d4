import { vsCommand } from '../contenders'
import { simulateLru } from '../eviction/exact-lru'
import { nginxCache } from '../eviction/nginx-cache'
import { type Answer, byteHitRatio, type Outcome } from '../eviction/outcome'
import { type CacheSettings, type CachingProxy, replay, type Scenario } from '../eviction/replay'
import { bytesOf, makeCatalogue, makeViewings, withScans } from '../eviction/trace'
import { MiB } from '../fixtures'
import { type Columns, printRatio, printTable } from '../report'
import { interleave, matching, type SuiteOptions } from '../suite'

interface Cache {
  readonly name: string
  play(scenario: Scenario, folder: string): Outcome | Promise<Outcome>
}

const BUDGET_SHARE = 0.1
const FAVOURITES = 10

const VS = 'vs proxy'
const NGINX = 'nginx'
const LRU = 'exact LRU, simulated'

const CACHES: readonly Cache[] = [
  { name: VS, play: (scenario, folder) => replay(vsProxy, scenario, folder) },
  { name: NGINX, play: (scenario, folder) => replay(nginxCache, scenario, folder) },
  { name: LRU, play: ({ trace, budget }) => simulateLru(trace, budget) },
]

const WORKLOADS = [
  { name: 'with scans', hasScans: true },
  { name: 'without scans', hasScans: false },
]

const overall = hitPercentOf(() => true)

const COLUMNS: Columns<Outcome> = {
  'Byte hits, %': overall,
  'Before the shift': hitPercentOf(({ isAfterShift }) => !isAfterShift),
  'After it': hitPercentOf(({ isAfterShift }) => isAfterShift),
  'Old favourites': hitPercentOf((answer) => isFavourite(answer) && !answer.isAfterShift),
  'New favourites': hitPercentOf((answer) => isFavourite(answer) && answer.isAfterShift),
  'Peak MiB before a request': ({ peakBeforeRequest }) => peakBeforeRequest / MiB,
  'Peak MiB after an answer': ({ peakAfterAnswer }) => peakAfterAnswer / MiB,
}

/** Nothing is timed, so each cache plays the trace once, and `--seed` gives other traces. */
export async function evictionSuite(options: SuiteOptions): Promise<void> {
  for (const { name, hasScans } of matching(WORKLOADS, options.workload)) {
    const scenario = scenarioOf(options.seed, hasScans)
    const samples = await interleave(matching(CACHES, options.only), 1, async (cache) =>
      cache.play(scenario, options.folder),
    )
    const title = `Eviction ${name}: one replay of seed ${options.seed} in ${scenario.budget / MiB} MiB`
    printTable(title, samples, COLUMNS)
    for (const peer of [NGINX, LRU]) printRatio('Byte hit ratio', samples, [VS, peer], overall)
  }
}

function scenarioOf(seed: number, hasScans: boolean): Scenario {
  const catalogue = makeCatalogue(seed)
  const viewings = makeViewings(catalogue, seed)
  return {
    catalogue,
    trace: hasScans ? withScans(viewings, catalogue) : viewings,
    budget: Math.round((BUDGET_SHARE * bytesOf(catalogue)) / MiB) * MiB,
  }
}

function vsProxy({ originPort, cachePath, budget }: CacheSettings): CachingProxy {
  const cache = ['--cache-dir', cachePath, '--max-disk', `${budget}`]
  return {
    name: VS,
    command: (_, port) => vsCommand(['proxy', `http://127.0.0.1:${originPort}`, ...cache], port),
  }
}

function hitPercentOf(counts: (answer: Answer) => boolean): (outcome: Outcome) => number {
  return ({ answers }) => 100 * byteHitRatio(answers.filter(counts))
}

function isFavourite({ rank }: Answer): boolean {
  return rank !== undefined && rank <= FAVOURITES
}
