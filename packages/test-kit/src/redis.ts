import { type ChildProcess, execFile } from 'node:child_process'
import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'
import { promisify } from 'node:util'
import { expect, type TestContext } from 'vitest'
import { outsideProgram } from './outside-programs'
import { startProcess } from './processes'
import { freePort } from './servers'
import { tempFolder } from './temp-folder'

interface RedisServer {
  readonly url: string
  readonly port: number
  readonly child: ChildProcess
  readonly exited: Promise<unknown>
  /** Runs one command through redis-cli, and gives what that prints. */
  tell(...words: (string | number)[]): Promise<string>
}

interface RedisSettings {
  readonly port?: number
  readonly args?: string[]
  /** Of the default user. */
  readonly password?: string
}

interface ClusterNode extends RedisServer {
  readonly id: string
  readonly busPort: number
}

interface MovableAddress {
  readonly port: number
  /** New connections go to `server`. Open ones stay where they are. */
  leadTo(server: RedisServer): void
}

const SLOTS = 16_384

/** Real Redis on loopback, with nothing kept on disk, until the test ends. */
export async function startRedis(
  context: TestContext,
  { port, args = [], password }: RedisSettings = {},
): Promise<RedisServer> {
  const program = outsideProgram(context, 'redis-server')
  port ??= await freePort()
  const settings = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--dir', tempFolder()]
  if (password) settings.push('--requirepass', password, '--masterauth', password)
  const { child, exited, printed } = startProcess(program, [...settings, ...args])
  // A server that a test has paused would never see the signal to stop.
  context.onTestFinished(() => void child.kill('SIGKILL'))
  await printed(/Ready to accept connections/)
  const login = password ? ['--no-auth-warning', '-a', password] : []
  async function tell(...words: (string | number)[]): Promise<string> {
    const command = ['-h', '127.0.0.1', '-p', port, ...login, ...words].map(String)
    return (await promisify(execFile)('redis-cli', command)).stdout.trim()
  }
  return { url: `redis://127.0.0.1:${port}`, port, child, exited, tell }
}

/** A node that has no slots and knows no other. */
export async function startClusterNode(
  context: TestContext,
  { args = [], ...settings }: RedisSettings = {},
): Promise<ClusterNode> {
  const busPort = await freePort()
  const cluster = `--cluster-enabled yes --cluster-port ${busPort} --cluster-require-full-coverage no --repl-diskless-sync-delay 0`
  const node = await startRedis(context, { ...settings, args: [...cluster.split(' '), ...args] })
  return { ...node, busPort, id: await node.tell('cluster', 'myid') }
}

/** Shares out the slots evenly and in order. Each of `spares` joins with none. */
export async function formCluster(
  primaries: ClusterNode[],
  spares: ClusterNode[] = [],
): Promise<void> {
  const nodes = [...primaries, ...spares]
  const firstSlotOf = (index: number): number => Math.floor((SLOTS * index) / primaries.length)
  for (const [index, node] of nodes.entries()) {
    await node.tell('cluster', 'set-config-epoch', index + 1)
    if (index >= primaries.length) continue
    await node.tell('cluster', 'addslotsrange', firstSlotOf(index), firstSlotOf(index + 1) - 1)
  }
  for (const [index, node] of nodes.entries()) {
    for (const { port, busPort } of nodes.slice(0, index)) {
      await node.tell('cluster', 'meet', '127.0.0.1', port, busPort)
    }
  }
  const formed = new RegExp(`state:ok\\s+cluster_slots_assigned:${SLOTS}`)
  for (const node of nodes) {
    await expect.poll(() => node.tell('cluster', 'info'), { interval: 100 }).toMatch(formed)
  }
}

/** Stands for the DNS name or the proxy that a failover points elsewhere. */
export async function movableAddress(
  context: TestContext,
  first: RedisServer,
): Promise<MovableAddress> {
  let target = first
  const sockets: Socket[] = []
  const proxy = createServer((near) => {
    const far = connect(target.port, '127.0.0.1')
    sockets.push(near, far)
    near.on('error', () => far.destroy()).pipe(far)
    far.on('error', () => near.destroy()).pipe(near)
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  context.onTestFinished(() => {
    proxy.close()
    for (const socket of sockets) socket.destroy()
  })
  return {
    port: (proxy.address() as AddressInfo).port,
    leadTo(server: RedisServer): void {
      target = server
    },
  }
}
