// The player for a script tag: one file with media-chrome inside, and hls.js beside it.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const hls = fileURLToPath(new URL('..', import.meta.resolve('hls.js')))
const mediaChrome = fileURLToPath(new URL('..', import.meta.resolve('media-chrome')))

const hlsBeside = {
  name: 'hls-beside',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^hls\.js$/ }, () => ({ path: './hls.js', external: true })),
}

export async function buildStandalone(folder) {
  await build({
    entryPoints: [fileURLToPath(new URL('src/index.ts', import.meta.url))],
    outfile: join(folder, 'vs-player.js'),
    bundle: true,
    minify: true,
    // With neither import nor export, it runs as a module and as a classic script.
    format: 'iife',
    target: 'es2022',
    plugins: [hlsBeside],
  })
  copyFileSync(join(hls, 'dist/hls.min.mjs'), join(folder, 'hls.js'))
  const licence = (from) => readFileSync(join(from, 'LICENSE'), 'utf8')
  writeFileSync(
    join(folder, 'licenses.txt'),
    `media-chrome\n\n${licence(mediaChrome)}\n\nhls.js\n\n${licence(hls)}`,
  )
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildStandalone('dist/browser')
