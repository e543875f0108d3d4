import { expect } from 'vitest'
import { launchChromium, SCREENS } from 'vs-test-kit'

export { inspect } from 'vs-test-kit'

/**
 * Gives a function that opens the app in a new browser profile. The test fails on any error in a
 * console, but for the browser's own note of a status that the test has said it will cause.
 */
export async function browse(context, url, { refusals = [] } = {}) {
  const browser = await launchChromium(context)
  const errors = []
  context.onTestFinished(() => expect(errors).toEqual([]))
  return async (path, person) => {
    const profile = await browser.newContext({ baseURL: url, viewport: SCREENS.desktop })
    if (person) await profile.addCookies([{ name: 'vs_session', value: person.secret, url }])
    const page = await profile.newPage()
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('console', (message) => {
      const isExpected = refusals.some((status) => message.text().includes(`status of ${status}`))
      if (message.type() === 'error' && !isExpected) errors.push(message.text())
    })
    await page.goto(path)
    return page
  }
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true })
export const sees = (scope, text) => scope.getByText(text).first().waitFor()

/** Polls a function of the page's first video. */
export const videoOf = (page, read) =>
  expect.poll(() => page.locator('video').first().evaluate(read))

export async function confirm(page, label, scope = page) {
  await button(scope, label).click()
  await button(page.getByRole('dialog'), label).click()
}
