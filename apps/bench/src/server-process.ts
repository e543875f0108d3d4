import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { freePort, untilListening } from 'vs-test-kit/servers'

export interface Contender {
  readonly name: string
  /** SIGKILL unless given. */
  readonly stopSignal?: NodeJS.Signals
  /** The command line that serves `folder` on `port`. */
  command(folder: string, port: number): string[]
}

export interface ServerProcess {
  readonly name: string
  readonly port: number
  /** User and system time of all its threads. */
  cpuSeconds(): number
  /** Resident memory in bytes, now and at its highest. */
  memory(): { now: number; peak: number }
  signal(name: NodeJS.Signals): void
  stop(): Promise<void>
}

/** Runs servers on the first core for as long as `use` takes. */
export async function withServers<T>(
  contenders: readonly Contender[],
  folder: string,
  use: (servers: ServerProcess[]) => Promise<T>,
): Promise<T> {
  const servers: ServerProcess[] = []
  try {
    for (const contender of contenders) servers.push(await startServer(contender, folder))
    return await use(servers)
  } finally {
    for (const server of servers) await server.stop()
  }
}

export async function startServer(contender: Contender, folder: string): Promise<ServerProcess> {
  const port = await freePort()
  const env = { ...process.env, NODE_ENV: 'production', PATH: `${process.env.PATH}:/usr/sbin` }
  const command = contender.command(folder, port)
  const child = spawn('taskset', ['-c', '0', ...command], { env, stdio: 'ignore' })
  const exited = once(child, 'exit')
  await untilListening(port, child)

  const proc = `/proc/${child.pid}`
  const status = (field: string): number =>
    1024 *
    Number(
      new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(readFileSync(`${proc}/status`, 'utf8'))?.[1],
    )
  const nanosecondsOf = (thread: string): number =>
    Number.parseInt(readFileSync(`${proc}/task/${thread}/schedstat`, 'utf8'), 10)

  return {
    name: contender.name,
    port,
    cpuSeconds: () =>
      readdirSync(`${proc}/task`).reduce((sum, id) => sum + nanosecondsOf(id), 0) / 1e9,
    memory: () => ({ now: status('VmRSS'), peak: status('VmHWM') }),
    signal: (name) => void child.kill(name),
    async stop(): Promise<void> {
      child.kill(contender.stopSignal ?? 'SIGKILL')
      await exited
    },
  }
}
