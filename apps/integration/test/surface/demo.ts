import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { ask, startProcess, tempFolder } from 'vs-test-kit'
import { CHECKOUT } from '../checkout'
import { usageFacts } from './command-line'

const MAIN = join(CHECKOUT, 'apps/demo/dist/server/main.js')
const PRINT_ROUTES = new URL('print-routes.mjs', import.meta.url).href
const OF_PLAYBACK = ['/stream/media_file/', '/api/media-file/']

/** The flags of the built demo, and the routes that it has once it listens. */
export async function demoFacts() {
  const help = execFileSync(process.execPath, [MAIN, '--help'], { encoding: 'utf8' })
  const args = ['--import', PRINT_ROUTES, MAIN, '--port', '0', '--data', tempFolder()]
  // Without ffmpeg, it spends nothing on pictures of its samples.
  const env = { ...process.env, FFMPEG_PATH: '/no/such/program', FFPROBE_PATH: '/no/such/program' }
  const demo = startProcess(process.execPath, args, { env })
  const [, printed, url] = await demo.printed(/(.*) is at (http\S+)\n/s)
  const routes = printed
    .match(/(?<=^route ).*/gm)
    .filter((route) => !OF_PLAYBACK.some((root) => route.includes(root)))
    // A client never sees what a parameter is called.
    .map((route) => `demo ${route.replace(/:\w+(\(.*?\))?/g, ':_')}`)
  // How playback spells its routes to Fastify is its own affair. Only its refusal has a code.
  const mounted = [`${OF_PLAYBACK[0]}none`, `${OF_PLAYBACK[1]}none/prediction`].map(
    async (path) => `demo GET ${path} answers ${JSON.parse((await ask(url + path)).body).code}`,
  )
  return [...usageFacts('demo', help), ...routes, ...(await Promise.all(mounted))]
}
