import { randomBytes, scryptSync } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import Sqlite from 'libsql'
import { expect, onTestFinished, vi } from 'vitest'
import { outsideProgram, startProcess, tempFolder } from 'vs-test-kit'
import { createApp } from '../src/server/app'
import { configOf } from '../src/server/config'

// No test may reach the real services.
const NOWHERE = { tmdb: 'data:,', tmdbImages: 'data:,', openSubtitles: 'data:,' }

export const PASSWORD = 'correct horse'
export const samplePath = (name) => fileURLToPath(new URL(`../samples/${name}`, import.meta.url))
export const MAIN = fileURLToPath(new URL('../dist/server/main.js', import.meta.url))
export const CLIP = readFileSync(samplePath('test-card.mp4'))
export const SRT = '1\n00:00:00,000 --> 00:00:19,000\nHello <script>there</script>\n'

/** With a hash of the lowest cost. People whom a test makes through the app get the real one. */
function addUser(data, name, isAdmin) {
  const id = randomBytes(10).toString('hex')
  const key = scryptSync(PASSWORD, 'salt', 32, { N: 2, r: 1, p: 1 }).toString('base64')
  const db = new Sqlite(join(data, 'library.db'))
  db.prepare('INSERT INTO users (id, name, passwordHash, isAdmin) VALUES (?, ?, ?, ?)').run(
    id,
    name,
    `scrypt$2$1$1$salt$${key}`,
    Number(isAdmin),
  )
  db.close()
  return id
}

/** The app in this process, on a free port. Without `ffmpeg` it runs as on a machine that has none. */
export async function startDemo({
  ffmpeg = false,
  data = tempFolder(),
  outside = NOWHERE,
  ...flags
} = {}) {
  if (!ffmpeg)
    for (const name of ['FFMPEG_PATH', 'FFPROBE_PATH']) vi.stubEnv(name, '/no/such/program')
  const all = { host: '127.0.0.1', data, ...flags }
  const { app, services, scanned } = await createApp(all, {
    ...configOf(all),
    serviceUrls: outside,
    serviceRetryMs: 1,
  })
  vi.unstubAllEnvs()
  onTestFinished(() => app.close())
  const url = await app.listen({ host: '127.0.0.1', port: 0 })
  await scanned

  /** Makes requests with these headers. Each gives the status, the headers and the parsed body. */
  const as = (headers) => async (method, path, body, more) => {
    const response = await fetch(new URL(path, url), {
      method,
      redirect: 'manual',
      headers: { ...headers, ...(body && { 'content-type': 'application/json' }), ...more },
      body: body && JSON.stringify(body),
    })
    const text = await response.text()
    const isJson = text && response.headers.get('content-type')?.includes('json')
    return {
      status: response.status,
      headers: response.headers,
      body: isJson ? JSON.parse(text) : text,
    }
  }

  async function person(name, isAdmin = false) {
    const id = addUser(data, name, isAdmin)
    const { secret } = services.credentials.issue('session', id)
    return Object.assign(as({ cookie: `vs_session=${secret}` }), { id, secret })
  }

  const idOf = (search) => services.shelves.page({ id: 'anybody' }, { search }).cards[0]?.id
  return { app, services, url, data, as, anonymous: as({}), person, idOf }
}

export async function ffmpeg(context, ...args) {
  const words = args.flatMap((arg) => (arg.startsWith('/') ? arg : arg.split(' ')))
  const run = startProcess(outsideProgram(context, 'ffmpeg'), ['-v', 'error', ...words])
  expect(await run.exited).toMatchObject({ code: 0, stderr: '' })
}
