import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { VideoStream } from '@vs/core'
import { expect } from 'vitest'
import { launchChromium, listen } from 'vs-test-kit'
import { library } from '../../playback/test/mounting'
import { newPlayback } from '../../playback/test/serving'

export const built = (name) => readFileSync(new URL(`../dist/browser/${name}`, import.meta.url))

/**
 * A mount at /media, the built player at /player, and a page at / whose body is its query.
 *
 * @param options.intercept True if it has answered a request in the mount's place.
 */
export async function startSite(
  context,
  files,
  { intercept, videos = new VideoStream(), ...options } = {},
) {
  const root = library(context, files)
  const mount = videos.mount(root, { prefix: '/media', playback: newPlayback(), ...options })
  const asked = []
  const server = createServer((req, res) => {
    const { pathname, searchParams } = new URL(req.url, 'http://host')
    asked.push(req.url)
    if (intercept?.(req, res)) return
    if (pathname.startsWith('/player/')) {
      res.setHeader('content-type', 'text/javascript').end(built(pathname.slice(8)))
    } else if (pathname === '/') {
      res.setHeader('content-type', 'text/html; charset=utf-8')
      res.end(`<!doctype html><html lang="en"><title>Test</title><link rel="icon" href="data:,">
        <meta name="viewport" content="width=device-width"><main><h1>Test</h1>${searchParams.get('body')}</main>`)
    } else mount.output(req, res)
  })
  const url = await listen(server)
  const browser = await launchChromium(context)

  /** @param before Runs in the page before its scripts do. */
  async function open(
    body,
    {
      script = '<script type="module" src="/player/vs-player.js"></script>',
      before,
      ...device
    } = {},
  ) {
    const page = await browser.newPage(device)
    const errors = []
    page.on('pageerror', (error) => errors.push(error.message))
    context.onTestFinished(() => expect(errors).toEqual([]))
    if (before) await page.addInitScript(before)
    await page.goto(`${url}/?${new URLSearchParams({ body: body + script })}`)
    return handleOf(page, errors)
  }
  return { url, root, server, open, asked: (pattern) => asked.filter((one) => pattern.test(one)) }
}

function handleOf(page, errors) {
  const run = (act, given?) => page.locator('vs-player').evaluate(act, given)
  const poll = (read) => expect.poll(() => run(read))
  const button = (name) => page.getByRole('button', { name, exact: true })
  return {
    page,
    errors,
    run,
    poll,
    button,
    playsPast: (time) =>
      poll((player) =>
        player.paused || player.seeking || player.readyState < 2 ? 0 : player.currentTime,
      ).toBeGreaterThan(time),
    seek: (time) => run((player, currentTime) => void Object.assign(player, { currentTime }), time),
    async choose(menu, name) {
      await button(menu).press('Enter')
      await page.getByRole('menuitemradio', { name, exact: true }).click()
    },
    choices: (menu) =>
      expect.poll(() =>
        page
          .locator(`#${menu} [role=menuitemradio]`)
          .evaluateAll((all) => all.map((item) => (item.checked ? `*${item.text}` : item.text))),
      ),
    cue: () =>
      poll(
        (player) =>
          [...player.textTracks]
            .find(({ mode }) => mode === 'showing')
            ?.activeCues?.[0]?.getCueAsHTML().textContent,
      ),
  }
}
