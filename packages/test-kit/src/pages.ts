import { mkdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'

export const SCREENS = { phone: { width: 375, height: 740 }, desktop: { width: 1280, height: 800 } }

interface Violation {
  readonly id: string
  readonly nodes: readonly { readonly html: string }[]
}

/** At both widths the page must pass axe and fit. With SCREENSHOTS set, it is saved there too. */
export async function inspect(page: Page, name: string): Promise<void> {
  const axe = createRequire(import.meta.url).resolve('axe-core/axe.min.js')
  await page.evaluate(readFileSync(axe, 'utf8'))
  for (const [device, size] of Object.entries(SCREENS)) {
    await page.setViewportSize(size)
    const { violations } = await page.evaluate<{ violations: Violation[] }>(
      'axe.run({ preload: false })',
    )
    const faults = violations.map(
      ({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 150))}`,
    )
    expect.soft(faults, `${name} on a ${device}`).toEqual([])
    const width = await page.evaluate<number>('document.documentElement.scrollWidth')
    expect.soft(width, name).toBeLessThanOrEqual(size.width)

    const folder = process.env.SCREENSHOTS
    if (!folder) continue
    mkdirSync(folder, { recursive: true })
    await page.screenshot({ path: join(folder, `${device}-${name}.png`), fullPage: true })
  }
}
