import { createServer } from 'node:http'
import { VideoStream } from '@vs/core'
import { expect, test } from 'vitest'
import { listen } from 'vs-test-kit'
import { browse, button, confirm, inspect, sees, videoOf } from '../../test/browser'
import { CLIP, samplePath, startDemo } from '../../test/demo'
import { found, KEY, startOutside } from '../../test/outside'
import { startQbittorrent, torrentOf } from '../../test/qbittorrent'

test('a downloaded film gets its poster, details and subtitles with no further work', async (context) => {
  const qbittorrent = await startQbittorrent(context)
  const outside = await startOutside({
    search: () => ({ data: [1, 2].map((id) => found(id, { moviehash_match: true })) }),
  })
  const seed = new VideoStream().local(samplePath('test-card.mp4'))
  const seedUrl = await listen(createServer((req, res) => seed.output(req, res)))
  const { url, person } = await startDemo({ outside: outside.urls })
  const page = await (await browse(context, url, { refusals: [502] }))(
    '/settings',
    await person('ann', true),
  )

  const tmdb = page.getByRole('region', { name: 'TMDB is' })
  await tmdb.getByLabel('API key').fill('wrong')
  await button(tmdb, 'Test connection').click()
  await sees(tmdb, 'does not accept the key')
  const forms = {
    TMDB: { apiKey: KEY },
    OpenSubtitles: { apiKey: KEY, languages: 'fr' },
    qBittorrent: qbittorrent,
  }
  for (const [name, values] of Object.entries(forms)) {
    const panel = page.getByRole('region', { name: `${name} is` })
    for (const [field, value] of Object.entries(values))
      await panel.locator(`[name=${field}]`).fill(value)
    await button(panel, 'Test connection').click()
    await sees(panel, /accepts the key|Connected to/)
    await button(panel, 'Turn on').click()
    await sees(panel, `${name} is on`)
  }
  await inspect(page, 'settings')

  await page.getByRole('link', { name: 'Add', exact: true }).click()
  const downloads = page.getByRole('region', { name: 'Downloads' })
  await downloads.getByLabel('Magnet link').fill(`magnet:?xt=urn:btih:${'c'.repeat(40)}&dn=Waiting`)
  await button(downloads, 'Add').click()
  await button(downloads, 'Pause').click()
  await button(downloads, 'Resume').waitFor()
  await confirm(page, 'Remove', downloads)
  await downloads.getByRole('listitem').waitFor({ state: 'detached' })
  const buffer = torrentOf('The.Harbour.1999.mp4', CLIP, `${seedUrl}/film`)
  await downloads
    .locator('[type=file]')
    .setInputFiles({ name: 'a.torrent', mimeType: 'application/x-bittorrent', buffer })
  await sees(downloads, 'finished · 100%')
  await inspect(page, 'downloads')
  await confirm(page, 'Remove', downloads)

  await page.getByRole('link', { name: 'Library' }).click()
  await page.getByRole('link', { name: 'The Harbour' }).click()
  await sees(page, 'Boats <b>wait</b>.')
  await sees(page, 'not endorsed or certified by TMDB')
  await expect
    .poll(() => page.getByAltText('The poster').evaluate((image) => image.naturalWidth))
    .toBe(1)
  await sees(page, 'Français')
  await videoOf(page, (video) => video.currentTime).toBeGreaterThan(0)
  await inspect(page, 'film')

  await button(page, 'Find subtitles again').click()
  await expect.poll(() => outside.requests.at(-1).path).toBe('/files/2')
  await page.getByLabel('The wrong film?').fill('tt7654321')
  await button(page, 'Look up').click()
  await page.getByRole('heading', { name: 'Harbour Lights' }).waitFor()
})

test('a guest keeps a list without signing up', async (context) => {
  const { url, idOf } = await startDemo({ guest: true })
  const page = await (await browse(context, url))(`/watch/${idOf('colours')}`)
  await button(page, 'My list').click()
  await page.getByRole('button', { pressed: true, name: 'My list' }).waitFor()
  await page.goto('/list')
  await sees(page, 'Colours')
  await sees(page, 'Guest')
  await inspect(page, 'guest')
})
