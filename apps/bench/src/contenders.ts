import { fileURLToPath } from 'node:url'
import { nginxArguments } from 'vs-test-kit/servers'
import { PEER_NAMES } from './peers'
import type { Contender } from './server-process'

const VS = fileURLToPath(import.meta.resolve('@vs/cli/bin/vs.js'))
const PEER_SERVER = fileURLToPath(new URL('peer-server.js', import.meta.url))

export function vsCommand(args: string[], port: number): string[] {
  return [process.execPath, VS, ...args, '--quiet', '--port', `${port}`]
}

export const FILE_SERVERS: readonly Contender[] = [
  {
    name: 'nginx',
    command: (folder, port) => {
      const server = `server { listen 127.0.0.1:${port} backlog=4096; root "${folder}"; }`
      // No tcp_nopush: on loopback it stalls short responses for 40 ms each.
      const tuning = 'sendfile on; keepalive_requests 1000000;'
      return ['nginx', ...nginxArguments(folder, `${tuning} ${server}`)]
    },
  },
  { name: 'vs, zero-copy', command: (folder, port) => vsCommand(['serve', folder], port) },
  { name: 'vs', command: (folder, port) => vsCommand(['serve', folder, '--no-zero-copy'], port) },
  ...PEER_NAMES.map((name) => ({
    name,
    command: (folder: string, port: number) => [
      process.execPath,
      PEER_SERVER,
      name,
      folder,
      `${port}`,
    ],
  })),
]
