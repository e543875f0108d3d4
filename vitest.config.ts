import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

// Vitest finds this file from each package's folder.
const testsThatMock = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((path) => `src/${path.replaceAll('\\', '/')}`)
  .filter((path) => path.endsWith('.test.ts') && readFileSync(path, 'utf8').includes('vi.mock('))

/** These encode and judge clip after clip, which takes nearly as long as all other tests together. */
const MEDIA_TESTS = 'src/**/*.media.test.ts'

export default defineConfig({
  test: {
    // The limits only end hangs: no test is timed.
    testTimeout: 90_000,
    hookTimeout: 90_000,
    setupFiles: fileURLToPath(new URL('packages/test-kit/src/after-each-file.ts', import.meta.url)),
    // No test may ask a cloud's metadata service.
    env: { AWS_EC2_METADATA_DISABLED: 'true' },
    execArgv: ['--expose-gc'],
    expect: { poll: { timeout: 30_000, interval: 10 } },
    // Files share a process, so that modules load once. A mocked module needs a fresh one.
    projects: [
      {
        extends: true,
        test: {
          name: 'shared',
          isolate: false,
          include: ['src/**/*.test.ts'],
          exclude: [...testsThatMock, MEDIA_TESTS],
        },
      },
      { extends: true, test: { name: 'isolated', include: testsThatMock } },
      { extends: true, test: { name: 'media', isolate: false, include: [MEDIA_TESTS] } },
    ],
  },
})
