import type { ChildProcess } from 'node:child_process'
import type { TestContext } from 'vitest'
import { outsideProgram } from './outside-programs'
import { startProcess } from './processes'
import { freePort } from './servers'
import { tempFolder } from './temp-folder'

interface RedisServer {
  readonly url: string
  readonly port: number
  readonly child: ChildProcess
  readonly exited: Promise<unknown>
}

/** Real Redis on loopback, with nothing kept on disk, until the test ends. */
export async function startRedis(
  context: TestContext,
  { port, args = [] }: { port?: number; args?: string[] } = {},
): Promise<RedisServer> {
  const program = outsideProgram(context, 'redis-server')
  port ??= await freePort()
  const settings = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--dir', tempFolder()]
  const { child, exited, printed } = startProcess(program, [...settings, ...args])
  // A server that a test has paused would never see the signal to stop.
  context.onTestFinished(() => void child.kill('SIGKILL'))
  await printed(/Ready to accept connections/)
  return { url: `redis://127.0.0.1:${port}`, port, child, exited }
}
