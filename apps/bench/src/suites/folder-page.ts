import { linkSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright-core'
import { nginxArguments } from 'vs-test-kit/servers'
import { figure, printTable } from '../report'
import { type Contender, withServers } from '../server-process'
import { interleave, type SuiteOptions } from '../suite'

const FILES = 10_000
const VS = fileURLToPath(import.meta.resolve('@vs/cli/bin/vs.js'))

const CONTENDERS: Contender[] = [
  {
    name: 'vs serve --index',
    command: (folder, port) => [
      ...[process.execPath, VS, 'serve', join(folder, 'listed'), '--index'],
      ...['--quiet', '--port', `${port}`],
    ],
  },
  {
    name: 'nginx autoindex',
    command: (folder, port) => [
      'nginx',
      ...nginxArguments(folder, `server { listen 127.0.0.1:${port}; root listed; autoindex on; }`),
    ],
  },
]

/** From the request for a large folder's page until it has loaded and been drawn. */
export async function folderPageSuite({ folder, rounds }: SuiteOptions): Promise<void> {
  const clip = join(folder, 'listed-clip')
  mkdirSync(join(folder, 'listed'))
  writeFileSync(clip, '')
  for (let n = 0; n < FILES; n++) linkSync(clip, join(folder, 'listed', `Holiday part ${n}.mp4`))

  const executablePath = process.env.CHROMIUM || '/usr/bin/chromium-headless-shell'
  const browser = await chromium.launch({ executablePath })
  await withServers(CONTENDERS, folder, async (servers) => {
    const samples = await interleave(servers, rounds, async ({ port }) => {
      const page = await browser.newPage()
      await page.goto(`http://127.0.0.1:${port}/`)
      const [drawnAt, links] = await page.evaluate<[number, number]>(`new Promise((resolve) =>
        requestAnimationFrame(() => setTimeout(() => resolve([performance.now(), document.links.length]))))`)
      await page.close()
      if (links < FILES) throw new Error(`The page has only ${links} links`)
      return drawnAt
    })
    printTable(`A page of ${figure(FILES)} files`, samples, { ms: (ms) => ms })
  }).finally(() => browser.close())
}
