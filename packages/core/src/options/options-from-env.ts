import { InvalidConfigError } from '../errors'
import type { CacheOptions } from './caching'
import { checkOptions, OPTIONS, optionsOf, type Rules, TEXT } from './checks'
import { FLAG_VARIABLES } from './flags-from-env'
import type { RateLimitOptions } from './limiting'
import { checkSettings, type VideoStreamOptions } from './settings'
import { COUNT, duration, PATH, SWITCH, size } from './typed-values'
import { type EnvSources, PREFIX, Variables } from './variables'

/** What `optionsFromEnv` gives: options for a `VideoStream`, to use as they are or to change. */
export interface EnvOptions extends VideoStreamOptions {
  /** Off unless `VIDEO_STREAM_CACHE` is true. The rest are then the defaults of `.cache()`. */
  readonly cache: CacheOptions & { readonly enabled: boolean }
  /** Off unless `VIDEO_STREAM_RATE_LIMIT_ENABLED` is true. */
  readonly rateLimit: RateLimitOptions & { readonly enabled: boolean }
}

/** `enabled` is undefined where the environment does not say. */
interface Said extends VideoStreamOptions {
  readonly cache: CacheOptions
  readonly rateLimit: RateLimitOptions
}

const MiB = 2 ** 20

const SOURCE_RULES: Rules<EnvSources> = {
  env: OPTIONS,
  file: { allowed: 'a path, or false', accepts: (value) => value === false || TEXT.accepts(value) },
  defaults: OPTIONS,
}

const warnedOf = new Set<string>()

/** What the `VIDEO_STREAM_*` variables say. A bad value throws, and names its variable. */
export function optionsFromEnv(sources: EnvSources = {}): EnvOptions {
  const { options } = readVariables(checkOptions('optionsFromEnv()', sources, SOURCE_RULES))
  return { ...options, cache: layered(options.cache), rateLimit: layered(options.rateLimit) }
}

/** `overrides` laid over the environment, also inside `auth`, `cache` and `rateLimit`. */
export function overEnv(overrides: VideoStreamOptions): VideoStreamOptions {
  const { auth, cache = overrides.cacheHandler && true, rateLimit } = checkSettings(overrides)
  const { options: env, expiresIn } = readVariables({})
  return {
    ...env,
    ...definedIn(overrides),
    auth: auth ? { expiresIn, ...env.auth, ...definedIn(auth) } : env.auth,
    cache: layered(env.cache, cache),
    rateLimit: layered(env.rateLimit, rateLimit),
  }
}

/** `expiresIn` comes apart too, since it also holds for a secret that is given in code. */
function readVariables(sources: EnvSources): {
  options: Said
  expiresIn: number | undefined
} {
  const variables = new Variables(sources)
  const read = variables.read.bind(variables)
  const secret = variables.take('AUTH_SECRET')
  // A secret that failed to arrive must not leave a server open.
  if (secret === '')
    throw new InvalidConfigError(`${PREFIX}AUTH_SECRET is empty: give it a value, or remove it`)
  const expiresIn = read('AUTH_TTL', duration(1))
  const options = {
    bufferSize: read('BUFFER_SIZE', size(1024, 64 * MiB, 'a size from 1KB to 64MB')),
    events: read('EVENTS_ENABLED', SWITCH),
    auth: secret === undefined ? undefined : { secret, expiresIn },
    cache: {
      enabled: read('CACHE', SWITCH),
      path: read('CACHE_PATH', PATH),
      ttl: read('CACHE_TTL', duration(0)),
      maxDisk: read(
        'CACHE_MAX_DISK',
        size(MiB, Number.MAX_SAFE_INTEGER, 'a size from 1MB, such as 10GB'),
      ),
    },
    rateLimit: {
      enabled: read('RATE_LIMIT_ENABLED', SWITCH),
      maxConcurrent: read('RATE_LIMIT_MAX_CONCURRENT', COUNT),
      maxPerMinute: read('RATE_LIMIT_MAX_PER_MINUTE', COUNT),
    },
  }
  for (const name of Object.keys(FLAG_VARIABLES)) variables.take(name)
  for (const name of variables.unread) warnOfUnknown(name)
  return { options, expiresIn }
}

/** Giving options turns a thing on, unless they or the environment say otherwise. */
function layered<T extends { readonly enabled?: boolean }>(
  env: T,
  given?: boolean | T,
): T & { enabled: boolean } {
  if (given === undefined) return { ...env, enabled: env.enabled ?? false }
  const own = optionsOf(given)
  return { ...env, ...definedIn(own), enabled: own.enabled ?? env.enabled ?? true }
}

/** An unset variable of the app's own must not undo a setting. */
function definedIn<T extends object>(options: T): T {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as T
}

function warnOfUnknown(name: string): void {
  if (warnedOf.has(name)) return
  warnedOf.add(name)
  process.emitWarning(`${name} is no setting of VideoStream, and is ignored`, {
    code: 'VS_UNKNOWN_VARIABLE',
  })
}
