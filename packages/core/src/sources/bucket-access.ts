import { createRequire } from 'node:module'
import type { defaultProvider } from '@aws-sdk/credential-provider-node'
import type { parseKnownFiles } from '@smithy/core/config'
import { lazily } from '@vs/drivers'
import { InvalidConfigError, messageOf } from '../errors'
import type { S3Options } from '../options/mount-options'

const PROVIDERS = '@aws-sdk/credential-provider-node'
/** Off a cloud, nothing answers for an instance's role. A public bucket must not wait long to learn that. */
const ROLE_TIMEOUT_MS = 1000
/** A role may be attached later, or its service may have been slow. */
const LOOK_AGAIN_MS = { usually: 30_000, whenDenied: 2000 }

const loadProviders = optional<{ defaultProvider: typeof defaultProvider }>(PROVIDERS)
const loadProfiles = optional<{ parseKnownFiles: typeof parseKnownFiles }>('@smithy/core/config')

/** How a bucket is reached. */
export interface Access {
  readonly options: S3Options
  /** The credentials are a profile's or a role's. They rotate, and cached copies must outlive them. */
  readonly isAmbient?: boolean
  /** Present if no credentials were found: why not. */
  readonly whyUnsigned?: string
}

/** Looks where AWS's own tools do: variables, then profiles, then the role of a container or an instance. */
export class BucketAccess {
  /** All that is known at once. */
  readonly given: S3Options
  readonly #isComplete: boolean
  #access: Promise<Access> | undefined
  #lookedAt = 0

  /** With `credentials` or `endpoint` given, nothing is taken from elsewhere. */
  constructor(options: S3Options = {}, env: NodeJS.ProcessEnv = process.env) {
    this.#isComplete = options.credentials !== undefined || options.endpoint !== undefined
    const fromEnv = this.#isComplete ? {} : optionsIn(env)
    this.given = { ...options, ...fromEnv, region: options.region ?? fromEnv.region }
  }

  async get(): Promise<Access> {
    this.#access ??= this.#look().catch((error: unknown) => {
      this.#access = undefined
      throw error
    })
    const access = await this.#access
    if (access.whyUnsigned) this.#lookAgain(LOOK_AGAIN_MS.usually)
    return access
  }

  /** An unsigned request has been refused. */
  noteDenial(): void {
    this.#lookAgain(LOOK_AGAIN_MS.whenDenied)
  }

  #lookAgain(afterMs: number): void {
    if (Date.now() - this.#lookedAt <= afterMs) return
    const adopt = (found: Access): void => {
      this.#access = Promise.resolve(found)
    }
    this.#look().then(adopt, () => {})
  }

  async #look(): Promise<Access> {
    this.#lookedAt = Date.now()
    const { given } = this
    if (this.#isComplete || (given.credentials && given.region)) return { options: given }
    const name = process.env.AWS_PROFILE || undefined
    const profiles = await (await loadProfiles())?.parseKnownFiles({ ignoreCache: true })
    const profile = profiles?.[name ?? 'default']
    const located = { ...given, region: given.region ?? profile?.region }
    if (given.credentials) return { options: located }

    const options = { ...located, endpoint: given.endpoint ?? profile?.endpoint_url }
    const providers = await loadProviders()
    if (!providers) {
      return {
        options,
        whyUnsigned: `AWS_ACCESS_KEY_ID is not set, and profiles and roles need ${PROVIDERS} installed`,
      }
    }
    // AWS's chain would go on to the machine's role, which is not what was asked for.
    if (name && !profile) return { options, whyUnsigned: `there is no AWS profile "${name}"` }

    const credentials = providers.defaultProvider({ timeout: ROLE_TIMEOUT_MS, ignoreCache: true })
    try {
      await credentials()
      return { options: { ...options, credentials }, isAmbient: true }
    } catch (error) {
      const reason = `${messageOf(error)}`
      const isNone = reason.includes('from any providers')
      const none = `no AWS credentials were found${profile ? ` for the profile "${name ?? 'default'}"` : ''}`
      return {
        options,
        whyUnsigned: isNone ? none : `AWS credentials failed: ${reason}`,
      }
    }
  }
}

function optionsIn(env: NodeJS.ProcessEnv): S3Options {
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = env
  if (!accessKeyId !== !secretAccessKey) {
    throw new InvalidConfigError('Set both AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or neither')
  }
  const sessionToken = env.AWS_SESSION_TOKEN || undefined
  return {
    region: env.AWS_REGION || env.AWS_DEFAULT_REGION || undefined,
    endpoint: env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || undefined,
    credentials:
      accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey, sessionToken } : undefined,
  }
}

/** By a name that no bundler follows, since most apps do not have the package. */
function optional<Module>(name: string): () => Promise<Module | undefined> {
  const load = lazily<Module>(
    () => import(/* webpackIgnore: true */ /* @vite-ignore */ name),
    () => Reflect.apply(createRequire(import.meta.url), undefined, [name]),
  )
  return () =>
    load().catch((error: NodeJS.ErrnoException) => {
      if (/MODULE_NOT_FOUND|PATH_NOT_EXPORTED/.test(`${error.code}`)) return undefined
      throw error
    })
}
