import type { Browser, BrowserContext, BrowserContextOptions } from 'playwright-core'
import type { TestContext } from 'vitest'
import { findProgram, outsideProgram } from './outside-programs'

let shared: Promise<Browser> | undefined

/**
 * The system's Chromium, or the browser that `CHROMIUM` names. The tests of a file share it. Each
 * page or context has a profile of its own, which is closed when the test ends.
 */
export async function launchChromium(
  context: TestContext,
): Promise<Pick<Browser, 'newContext' | 'newPage'>> {
  const executablePath =
    process.env.CHROMIUM ||
    // The same engine and codecs, started for a sixth of the CPU.
    findProgram('chromium-headless-shell') ||
    outsideProgram(context, 'chromium')
  shared ??= launch(executablePath)
  const browser = await shared

  const profiles: BrowserContext[] = []
  context.onTestFinished(async () => {
    await Promise.all(profiles.map((profile) => profile.close()))
  })
  async function newContext(options?: BrowserContextOptions): Promise<BrowserContext> {
    const profile = await browser.newContext(options)
    profiles.push(profile)
    return profile
  }
  return { newContext, newPage: async (options) => (await newContext(options)).newPage() }
}

export async function closeChromium(): Promise<void> {
  const browser = await shared?.catch(() => undefined)
  shared = undefined
  await browser?.close()
}

async function launch(executablePath: string): Promise<Browser> {
  const { chromium } = await import('playwright-core')
  const browser = await chromium.launch({
    executablePath,
    args: [
      '--autoplay-policy=no-user-gesture-required',
      '--disable-gpu',
      '--disable-quic',
      // The browser may reach the test's own servers and nothing else.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  })
  // A crash fails one test, and not all that follow.
  return browser.on('disconnected', () => {
    shared = undefined
  })
}
