import { readFileSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { userInfo } from 'node:os'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { nginxArguments } from 'vs-test-kit/servers'
import type { ServerProcess } from '../server-process'
import { UNANSWERED_PATH } from './counting-origin'
import { folderSize } from './folder-size'
import type { CacheSettings, CachingProxy } from './replay'

const SETTLING_MS = 400
const BOOKKEEPING_MS = 5
const LONGEST_EVICTION_MS = 15_000

/**
 * nginx's `proxy_cache`, held to `max_size` between any two requests. Only its cache manager evicts,
 * and that sleeps up to 10 s unless some zone has expired entries left. So a second zone, `pacer`,
 * gets one entry that has expired but is in use, which wakes the manager every millisecond.
 */
export function nginxCache(settings: CacheSettings): CachingProxy {
  return {
    name: 'nginx',
    // SIGKILL would leave the master's children running.
    stopSignal: 'SIGTERM',
    command(folder: string, port: number): string[] {
      const args = nginxArguments(folder, httpBlock(settings, port))
      enableMasterProcess(join(folder, 'nginx.conf'))
      return ['nginx', ...args]
    },
    prepare: startPacer,
    settle: (size) => untilWithinBudget(settings, size),
  }
}

function httpBlock({ originPort, cachePath, budget }: CacheSettings, port: number): string {
  return `
    sendfile on; keepalive_requests 1000000;
    proxy_cache_path "${cachePath}" keys_zone=films:10m max_size=${budget} inactive=1d use_temp_path=off;
    proxy_cache_path pacer keys_zone=pacer:1m inactive=0 manager_files=1 manager_sleep=1ms;
    upstream origin { server 127.0.0.1:${originPort}; keepalive 4; }
    server {
      listen 127.0.0.1:${port};
      proxy_http_version 1.1; proxy_set_header Connection "";
      location / { proxy_cache films; proxy_cache_valid 200 1d; proxy_pass http://origin; }
      location = ${UNANSWERED_PATH} { proxy_cache pacer; proxy_read_timeout 1d; proxy_pass http://origin; }
    }`
}

/** There is no cache manager without it. Root's workers would run as nobody, who cannot enter the folder. */
function enableMasterProcess(configPath: string): void {
  const directives = `master_process on; ${userInfo().uid === 0 ? 'user root;' : ''}`
  const config = readFileSync(configPath, 'utf8')
  writeFileSync(configPath, config.replace('master_process off;', directives))
}

async function startPacer(server: ServerProcess): Promise<void> {
  // It can only end by being cut off, when the replay is over.
  get({ host: '127.0.0.1', port: server.port, path: UNANSWERED_PATH, agent: false })
    .on('response', (response) => response.destroy())
    .on('error', () => undefined)
  await delay(SETTLING_MS)
  // The first manager is already in its long sleep, and a reload starts another.
  server.signal('SIGHUP')
  await delay(SETTLING_MS)
}

async function untilWithinBudget(
  { cachePath, budget }: CacheSettings,
  sizeNow: number,
): Promise<number> {
  const deadline = performance.now() + LONGEST_EVICTION_MS
  let size = sizeNow
  while (size > budget) {
    if (performance.now() > deadline) throw new Error('nginx did not evict down to max_size')
    await delay(1)
    size = folderSize(cachePath)
  }
  // A file is gone before the manager has struck it off. Storing it again in between would skew nginx's count.
  await delay(BOOKKEEPING_MS)
  return size
}
