import { Dice } from '../dice'
import type { OriginFault } from './faulty-origin'
import { rest, until } from './until'
import type { World } from './world'

/** The longest that a fault lasts, and the longest calm between two of a kind, in seconds. */
const LONGEST_FAULT = 12
const LONGEST_CALM = 90

interface Fault {
  readonly name: string
  /** The count that must rise before it is mended. A fault that nobody met proves nothing. */
  readonly sign?: string
  strike(dice: Dice): unknown
  /** Called all the while. */
  keepUp?(): void
  mend?(): unknown
}

/** Strikes each fault again and again, at least once, and beside the others. Ends with all mended. */
export async function runFaults(world: World, stop: AbortSignal): Promise<void> {
  await Promise.all(faultsOf(world).map((fault) => repeat(fault, world, stop)))
}

async function repeat(fault: Fault, world: World, stop: AbortSignal): Promise<void> {
  const { tally, seconds, seed } = world
  const { name, sign, keepUp } = fault
  const dice = new Dice(seed, name)
  const calm = (): Promise<void> => rest(dice.between(0, Math.min(LONGEST_CALM, seconds / 2)), stop)

  await calm()
  do {
    const signs = sign ? tally.of(sign) : 0
    await fault.strike(dice)
    const keeping = keepUp && setInterval(keepUp, 50)
    await rest(dice.between(1, Math.min(LONGEST_FAULT, seconds / 5)), stop)
    if (sign && !(await until(() => tally.of(sign) > signs))) tally.violation(`Nobody met: ${name}`)
    clearInterval(keeping)
    await fault.mend?.()
    tally.count(`fault: ${name}`)
    await calm()
  } while (!stop.aborted)
}

function faultsOf({ origin, films, bucket, redis, disk, sites }: World): Fault[] {
  const ofOrigin = (fault: OriginFault): Fault => ({
    name: `the origin ${fault}s`,
    sign: `origin: ${fault}`,
    strike: () => origin.tell({ type: 'strike', fault }),
    mend: () => origin.tell({ type: 'mend', fault }),
  })
  const all: (Fault | undefined)[] = [
    ofOrigin('stall'),
    ofOrigin('reset'),
    ...films.cached.map((film) => ({
      name: `the origin changes ${film.name}`,
      strike: () => origin.tell({ type: 'put', name: film.name, version: film.change() }),
    })),
    ...films.s3.map((film) => ({
      name: `S3 changes ${film.name}`,
      strike: () => bucket.put(film.name, film.change().bytes),
    })),
    {
      name: 'Redis restarts',
      sign: 'onError: limiter_failed',
      strike: () => redis.kill(),
      mend: () => redis.start(),
    },
    disk && {
      name: "the cache's disk fills",
      sign: 'onError: cache_failed',
      strike: disk.fill,
      keepUp: disk.fill,
      mend: disk.empty,
    },
    {
      name: 'a server is killed',
      sign: 'requests that met a kill',
      strike: () => sites[0]?.kill(),
      mend: () => sites[0]?.start(),
    },
  ]
  return all.filter((fault) => fault !== undefined)
}
