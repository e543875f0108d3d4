/** What is used of a client from `ioredis`. */
interface IoRedis {
  readonly status: string
  evalsha(sha: string, keyCount: number, ...rest: string[]): Promise<unknown>
  eval(script: string, keyCount: number, ...rest: string[]): Promise<unknown>
}

/** What is used of a client from `redis`. */
interface NodeRedis {
  readonly isOpen: boolean
  readonly isReady?: boolean
  evalSha(sha: string, input: { keys: string[]; arguments: string[] }): Promise<unknown>
  eval(script: string, input: { keys: string[]; arguments: string[] }): Promise<unknown>
}

/** A client or a cluster client, from `ioredis` or `redis`. */
export type RedisClient = IoRedis | NodeRedis

/** What the two libraries have in common. */
export interface Scripting {
  /** Both would queue a command until the server is back, and a viewer must not wait for that. */
  isDown(): boolean
  /** It will not connect again by itself. */
  isClosed(): boolean
  runCached(sha: string, key: string, argument: string): Promise<unknown>
  run(script: string, key: string, argument: string): Promise<unknown>
}

const IOREDIS_DOWN = new Set(['reconnecting', 'close', 'end'])

export function scriptingOf(client: RedisClient): Scripting {
  if ('evalSha' in client) {
    return {
      isDown: () => !client.isOpen || client.isReady === false,
      isClosed: () => !client.isOpen,
      runCached: (sha, key, argument) =>
        client.evalSha(sha, { keys: [key], arguments: [argument] }),
      run: (script, key, argument) => client.eval(script, { keys: [key], arguments: [argument] }),
    }
  }
  return {
    isDown: () => IOREDIS_DOWN.has(client.status),
    isClosed: () => client.status === 'end',
    runCached: (sha, key, argument) => client.evalsha(sha, 1, key, argument),
    run: (script, key, argument) => client.eval(script, 1, key, argument),
  }
}
