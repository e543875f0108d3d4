import { expect } from 'vitest'
import { launchChromium, SCREENS } from 'vs-test-kit'

/** The test fails on any script error, on a breach of the page's policy, and on a request to another host. */
export async function visit(context, url, options = {}) {
  const page = await (await launchChromium(context)).newPage({
    viewport: SCREENS.desktop,
    ...options,
  })
  const [faults, asked] = [[], []]
  page.on('pageerror', (error) => faults.push(error.message))
  page.on(
    'console',
    (message) => /Content Security/.test(message.text()) && faults.push(message.text()),
  )
  page.on('request', (request) => asked.push(request.url()))
  context.onTestFinished(() => {
    expect(faults).toEqual([])
    expect(asked.filter((one) => !/^(data:|blob:|http:\/\/127\.0\.0\.1:)/.test(one))).toEqual([])
  })
  await page.goto(url)
  return { page, asked: (pattern) => asked.filter((one) => pattern.test(one)) }
}

export const click = (page, name) => page.getByRole('link', { name, exact: true }).click()

export const playsPast = (scope, time) =>
  expect
    .poll(() =>
      scope
        .locator('video')
        .evaluate((video) => (video.readyState < 2 || video.seeking ? 0 : video.currentTime)),
    )
    .toBeGreaterThan(time)
