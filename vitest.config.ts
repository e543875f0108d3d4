import { defineConfig } from 'vitest/config'

// Vitest finds this from each package's folder. The limits only end hangs: no test is timed.
export default defineConfig({
  test: {
    testTimeout: 90_000,
    hookTimeout: 90_000,
    execArgv: ['--expose-gc'],
    expect: { poll: { timeout: 30_000, interval: 10 } },
  },
})
