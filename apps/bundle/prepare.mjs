// `npm install git+…` installs the root package, so this bundles every package into its dist/.
import { existsSync } from 'node:fs'

const LIBRARIES = [
  'range',
  'drivers',
  'disk-cache',
  'tokens',
  'ratelimit',
  'subtitles',
  'core',
  'express-adapter',
  'fastify-adapter',
  'zero-copy',
  'playback',
]

// pnpm runs this too, in the workspace, where each package has a build of its own.
if (!existsSync('node_modules/.modules.yaml')) {
  const { build } = await import('tsup')
  const libraries = {
    ...Object.fromEntries(LIBRARIES.map((name) => [name, `packages/${name}/src/index.ts`])),
    sidecars: 'packages/subtitles/src/sidecars/index.ts',
  }
  await build({
    entry: { ...libraries, vs: 'apps/cli/src/main.ts' },
    tsconfig: 'apps/bundle/tsconfig.json',
    format: 'esm',
    target: 'node20',
    external: ['express', 'fastify'],
    dts: {
      entry: libraries,
      compilerOptions: { ignoreDeprecations: '6.0', baseUrl: 'apps/bundle' },
    },
    removeNodeProtocol: false,
    clean: true,
  })
}
