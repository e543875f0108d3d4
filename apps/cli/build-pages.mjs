// What the pages of `vs play` load, in the folder where the command looks for it.
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { buildStandalone } from '../../packages/player/build-standalone.mjs'

export async function buildPages(folder) {
  await build({
    entryPoints: ['pages.ts', 'pages.css', 'icon.svg'].map((name) =>
      fileURLToPath(new URL(`src/browser/${name}`, import.meta.url)),
    ),
    outdir: folder,
    bundle: true,
    minify: true,
    target: 'es2022',
    loader: { '.svg': 'copy' },
  })
  await buildStandalone(folder)
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildPages('dist/browser')
