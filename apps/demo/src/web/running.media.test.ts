import { createServer } from 'node:http'
import { expect, test, vi } from 'vitest'
import { listen, tempFolder } from 'vs-test-kit'
import { browse, button, confirm, inspect, sees, videoOf } from '../../test/browser'
import { CLIP, PASSWORD, SRT, startDemo } from '../../test/demo'

const panel = (page, name) => page.getByRole('region', { name })
const file = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
})

test('the first admin, by keyboard, adds a folder and a person, who signs in', async (context) => {
  const { url, services } = await startDemo({ host: '0.0.0.0' })
  const open = await browse(context, url, { refusals: [400, 401] })
  const page = await open('/setup')
  await page.getByLabel('Name').focus()
  await inspect(page, 'setup')
  await page.keyboard.type('ann')
  for (const text of [PASSWORD, services.config.setupCode]) {
    await page.keyboard.press('Tab')
    await page.keyboard.type(text)
  }
  await page.keyboard.press('Enter')
  await page.getByRole('link', { name: 'System' }).press('Enter')

  for (const [path, result] of [
    ['/no/such/folder', 'There is no folder'],
    [tempFolder({ 'Holiday.mp4': CLIP }), /^1 file$/],
  ]) {
    await page.getByLabel('A folder on the server').fill(path)
    await page.keyboard.press('Enter')
    await sees(page, result)
  }
  await button(page, 'Scan again').click()
  await panel(page, 'People').getByLabel('Name').fill('bob')
  await page.getByLabel('Password').fill(PASSWORD)
  await button(page, 'Add person').click()
  await sees(page, 'bob')
  await page.getByLabel('URL', { exact: true }).fill('https://videos.example')
  await button(page, 'Save').click()
  await sees(page, 'Saved.')
  await inspect(page, 'system')

  const bob = await open('/system')
  await bob.getByRole('main').getByRole('link', { name: 'Sign in' }).click()
  await bob.getByLabel('Name').fill('bob')
  await bob.getByLabel('Password').fill('wrong')
  await bob.keyboard.press('Enter')
  await sees(bob, 'The name or the password is wrong')
  await inspect(bob, 'sign-in')
  await bob.getByLabel('Password').fill(PASSWORD)
  await bob.keyboard.press('Enter')
  await sees(bob, 'This page is for admins')
  await bob.goto('/')
  await sees(bob, 'Holiday')
  // The card would go on asking for its frame after he has been removed.
  await bob.goto('/setup')

  await confirm(page, 'Remove')
  await panel(page, 'People').getByText('bob', { exact: true }).waitFor({ state: 'detached' })
  await bob.reload()
  await bob.getByRole('banner').getByRole('link', { name: 'Sign in' }).waitFor()
})

test('an admin uploads a video and subtitles, shares it, revokes the link and deletes it', async (context) => {
  const { url, person, anonymous } = await startDemo()
  const open = await browse(context, url, { refusals: [404, 415] })
  const page = await open('/upload', await person('ann', true))
  await page
    .locator('[type=file]')
    .setInputFiles([file('Our trip.mp4', CLIP), file('notes.txt', 'notes')])
  await sees(page, 'Uploaded')
  await sees(page, 'That is not a video or audio file')
  await inspect(page, 'upload')

  await page.getByRole('link', { name: 'Library' }).click()
  await page.getByRole('link', { name: 'Our trip' }).click()
  await page.locator('[type=file]').setInputFiles(file('trip.de.srt', SRT))
  await sees(panel(page, 'Manage'), 'Deutsch')
  await inspect(page, 'manage')
  await button(page, 'Share').click()
  await button(page, 'Make a link').click()
  const [link, forVlc, embedCode] = await Promise.all(
    [/^Link/, /^For VLC/, /^Embed code/].map((name) =>
      page.getByRole('textbox', { name }).inputValue(),
    ),
  )
  await inspect(page, 'share')
  expect((await anonymous('HEAD', forVlc)).headers.get('content-length')).toBe(`${CLIP.length}`)

  const guest = await open(link)
  await videoOf(guest, (video) => video.currentTime).toBeGreaterThan(0)
  const blog = await listen(
    createServer((_, res) => res.setHeader('content-type', 'text/html').end(embedCode)),
  )
  await guest.goto(blog)
  await videoOf(guest.frameLocator('iframe'), (video) => video.duration).toBeGreaterThan(19)
  await guest.goto(await guest.locator('iframe').getAttribute('src'))
  await videoOf(guest, (video) => video.duration).toBeGreaterThan(19)
  await inspect(guest, 'embed')

  await page.keyboard.press('Escape')
  await page.getByRole('link', { name: 'ann' }).click()
  await page.getByLabel('What it is for').fill('Backups')
  await button(page, 'Make a token').click()
  const token = await page.getByRole('textbox', { name: 'The new token' }).inputValue()
  const asProgram = async () =>
    (await anonymous('GET', '/api/shares', undefined, { authorization: `Bearer ${token}` })).status
  expect(await asProgram()).toBe(200)
  await inspect(page, 'account')
  await confirm(page, 'Revoke', panel(page, 'API tokens'))
  await expect.poll(asProgram).toBe(401)
  await confirm(page, 'Revoke', panel(page, 'Share links'))
  await expect.poll(async () => (await anonymous('HEAD', forVlc)).status).toBe(404)

  await page.goto(new URL(link).pathname)
  await button(page, 'Make public').click()
  await expect.poll(async () => (await anonymous('HEAD', forVlc)).status).toBe(200)
  await confirm(page, 'Delete file')
  await sees(page, 'Fractal')
  expect((await anonymous('HEAD', forVlc)).status).toBe(404)
  await page.getByRole('link', { name: 'ann' }).click()
  await button(page, 'Sign out').click()
  await page.getByRole('link', { name: 'Sign in' }).waitFor()
})

test('the lab shows each feature, and only to its own visitor', async (context) => {
  const { url } = await startDemo()
  const open = await browse(context, url, { refusals: [403, 422, 429] })
  const [page, stranger] = [await open('/lab'), await open('/lab')]
  const [local, remote, tokens, limits] = ['Local', 'Remote', 'Expiring', 'Rate'].map((name) =>
    panel(page, name),
  )
  const play = (scope) => scope.locator('video').evaluate((video) => video.play())
  // The server's clock stands still, or on a busy machine the token would expire between two clicks.
  vi.useFakeTimers({ toFake: ['Date'] })
  context.onTestFinished(() => vi.useRealTimers())
  await button(tokens, 'Make a token').click()
  await button(tokens, 'Use it').click()
  await sees(tokens, '206 Partial Content')
  vi.useRealTimers()
  await button(tokens, 'Tamper with it').click()
  await sees(tokens, '403 token_invalid')

  await play(local)
  await local.locator('video').evaluate((video) => Object.assign(video, { currentTime: 28 }))
  await sees(local, /bytes=[1-9]\d+-/)

  await play(remote)
  await sees(remote, '1.7 MB of 1.7 MB cached')
  await button(remote, 'Switch the origin off').click()
  await sees(remote, 'The origin is off')
  const isStale = async () => {
    await button(remote, 'New viewer').click()
    await play(remote)
    return panel(page, 'Events').getByText('onCacheExpired').count()
  }
  await expect.poll(isStale, { interval: 500 }).toBeGreaterThan(0)
  await videoOf(remote, (video) => video.currentTime).toBeGreaterThan(0.3)

  await sees(tokens, 'Expired')
  await button(tokens, 'Use it').click()
  await sees(tokens, '403 token_expired')
  for (let count = 0; count < 6; count++) await button(limits, 'Start').click()
  await sees(limits, '429 rate_limit_exceeded')
  await button(limits, 'Seek').click()
  await sees(limits, 'Seek 206')

  await page.locator('[type=file]').setInputFiles(file('a.srt', 'No cues here.'))
  await panel(page, 'Subtitles').getByRole('alert').waitFor()
  await button(page, 'Try a messy one').click()
  await sees(page, '2 cues, read as srt in windows-1252')
  await sees(page, 'Line 1')
  await inspect(page, 'lab')

  await sees(stranger, '0 B of 1.7 MB cached. The origin is on.')
  expect(await panel(stranger, 'Events').getByRole('listitem').count()).toBe(0)
})
