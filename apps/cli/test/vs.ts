import { fileURLToPath } from 'node:url'
import { startProcess } from 'vs-test-kit'

const BIN = fileURLToPath(new URL('../bin/vs.js', import.meta.url))

/** Runs the built command. */
export const vs = (args, options) => startProcess(process.execPath, [BIN, ...args], options)

/** Runs a server command on a free port, and waits until it listens. */
export async function vsServer(args, options) {
  const running = vs([...args, '--port', '0'], options)
  const [, url] = await running.printed(/ at (http:\S+)\n/)
  return { ...running, url }
}
