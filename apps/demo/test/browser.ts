import { mkdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect } from 'vitest'
import { launchChromium } from 'vs-test-kit'

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')
const SIZES = { desktop: { width: 1280, height: 800 }, phone: { width: 375, height: 740 } }

/**
 * Gives a function that opens the app in a new browser profile. The test fails on any error in a
 * console, but for the browser's own note of a status that the test has said it will cause.
 */
export async function browse(context, url, { refusals = [] } = {}) {
  const browser = await launchChromium(context)
  const errors = []
  context.onTestFinished(() => expect(errors).toEqual([]))
  return async (path, person) => {
    const profile = await browser.newContext({ baseURL: url, viewport: SIZES.desktop })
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

/** At both widths the page must pass axe and fit. With SCREENSHOTS set, it is saved there too. */
export async function inspect(page, name) {
  await page.evaluate(AXE)
  for (const device of ['phone', 'desktop']) {
    await page.setViewportSize(SIZES[device])
    const { violations } = await page.evaluate(() => axe.run({ preload: false }))
    const faults = violations.map(
      ({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 150))}`,
    )
    expect.soft(faults, `${name} on a ${device}`).toEqual([])
    expect
      .soft(await page.evaluate(() => document.documentElement.scrollWidth), name)
      .toBeLessThanOrEqual(SIZES[device].width)
    if (process.env.SCREENSHOTS) {
      mkdirSync(process.env.SCREENSHOTS, { recursive: true })
      await page.screenshot({
        path: join(process.env.SCREENSHOTS, `${device}-${name}.png`),
        fullPage: true,
      })
    }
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
