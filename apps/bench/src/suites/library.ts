import { copyFileSync, linkSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { figure, printTable } from '../report'
import { type Contender, withServers } from '../server-process'
import { interleave, type SuiteOptions } from '../suite'

interface Page {
  readonly total: number
  readonly scan?: object
}

const FILES = 10_000
const WORDS = ['Harbour', 'Winter', 'Café', 'Mountain', 'Night', 'River', 'Garden']
const inDemo = (path: string): string => fileURLToPath(import.meta.resolve(`vs-demo/${path}`))

const QUERIES = [
  { name: 'First page', query: '' },
  { name: 'Last page', query: `offset=${FILES - 60}` },
  { name: 'Search, many matches', query: 'search=cafe' },
  { name: 'Search, one match', query: 'search=9999' },
]

// Without ffmpeg, so that drawing 10,000 posters does not share the one core.
const DEMO: Contender = {
  name: 'demo',
  command: (folder, port) => [
    ...['env', 'PATH=', process.execPath, inDemo('dist/server/main.js'), '--port', `${port}`],
    ...['--data', join(folder, 'demo-data'), '--media', join(folder, 'library')],
  ],
}

export async function librarySuite({ folder, rounds }: SuiteOptions): Promise<void> {
  makeLibrary(folder)
  const launched = performance.now()
  await withServers([DEMO], folder, async ([server]) => {
    const list = await signIn(`http://127.0.0.1:${server?.port}`)
    for (const phase of ['listed', 'read']) {
      for (
        let page = await list('');
        page.total < FILES || (phase === 'read' && page.scan);
        page = await list('')
      )
        await delay(500)
      console.log(
        `\n${figure(FILES)} files ${phase} after ${figure((performance.now() - launched) / 1000)} s`,
      )
    }
    const samples = await interleave(QUERIES, rounds, async ({ query }) => {
      const asked = performance.now()
      if ((await list(query)).total === 0) throw new Error(`Nothing was found for ${query}`)
      return performance.now() - asked
    })
    printTable(`The demo with ${figure(FILES)} files`, samples, { ms: (ms) => ms })
  })
}

function makeLibrary(folder: string): void {
  const clip = join(folder, 'library-clip.mp4')
  copyFileSync(inDemo('samples/test-card.mp4'), clip)
  for (let index = 0; index < FILES; index++) {
    const shelf = join(folder, 'library', `${index % 100}`)
    mkdirSync(shelf, { recursive: true })
    linkSync(clip, join(shelf, `${WORDS[index % WORDS.length]} ${index}.mp4`))
  }
}

async function signIn(url: string): Promise<(query: string) => Promise<Page>> {
  const setup = await fetch(`${url}/api/setup`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ name: 'bench', password: 'a benchmark' }),
  })
  const headers = { cookie: setup.headers.get('set-cookie')?.split(';')[0] ?? '' }
  return async (query) =>
    (await fetch(`${url}/api/media?${query}`, { headers })).json() as Promise<Page>
}
