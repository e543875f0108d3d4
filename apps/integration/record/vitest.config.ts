import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // Without ffmpeg the recording must fail, and not be skipped.
    env: { CI: 'true' },
    reporters: 'verbose',
    testTimeout: 90_000,
    expect: { poll: { timeout: 30_000, interval: 10 } },
  },
})
