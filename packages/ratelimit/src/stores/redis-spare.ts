import { type EventEmitter, once } from 'node:events'
import { type RedisClient, type Scripting, scriptingOf } from './redis-client'

/** A second connection with a client's settings. It never connects again once it has closed. */
export interface Spare {
  readonly scripting: Scripting
  /** False if it closed first. */
  readonly connected: Promise<boolean>
  close(): void
}

interface Copy {
  readonly client: RedisClient & EventEmitter
  connect(): Promise<unknown>
  disconnect(): void
}

type Copyable = RedisClient &
  EventEmitter & {
    duplicate(overrides?: object): Copyable
    connect(): Promise<unknown>
    disconnect(): unknown
    // Of ioredis.
    readonly condition?: { readonly select: number }
    readonly stream?: { unref(): void }
    // Of redis.
    unref?(): void
    destroy?(): void
  }

const CONNECT_TIMEOUT_MS = 2000

/** Undefined for a client that cannot be copied. It closes when `client` ends or connects anew. */
export function openSpare(client: RedisClient): Spare | undefined {
  const original = client as Copyable
  let copy: Copy
  try {
    copy = 'evalSha' in original ? copyNodeRedis(original) : copyIoRedis(original)
  } catch {
    return undefined
  }
  const closing = new AbortController()
  const deadline = setTimeout(close, CONNECT_TIMEOUT_MS).unref()

  function close(): void {
    if (closing.signal.aborted) return
    closing.abort()
    clearTimeout(deadline)
    original.off('end', close).off('ready', close)
    copy.disconnect()
  }

  async function connect(): Promise<boolean> {
    await Promise.race([copy.connect().catch(close), once(closing.signal, 'abort')])
    clearTimeout(deadline)
    return !closing.signal.aborted
  }

  original.on('end', close).on('ready', close)
  copy.client.on('error', close).on('end', close)
  return { scripting: scriptingOf(copy.client), connected: connect(), close }
}

function copyIoRedis(original: Copyable): Copy {
  const client = original.duplicate({
    ...(original.condition && { db: original.condition.select }),
    lazyConnect: true,
    retryStrategy: null,
    disconnectTimeout: 100,
  })
  return {
    client,
    connect: () => client.connect().then(() => client.stream?.unref()),
    disconnect: () => void client.disconnect(),
  }
}

function copyNodeRedis(original: Copyable): Copy {
  const client = original.duplicate()
  client.unref?.()
  // Before version 5 there is no `destroy`, and some versions throw for a client that has closed.
  const destroy = async (): Promise<unknown> =>
    client.destroy ? client.destroy() : client.disconnect()
  return {
    client,
    connect: () => client.connect(),
    disconnect: () => void destroy().catch(() => {}),
  }
}
