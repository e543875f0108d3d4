import { expect, test } from 'vitest'
import { startSite } from '../test/site'

const FILES = { 'a.mp4': '@h264.mp4', 'b.mkv': '@ac3.mkv' }

test.for(['a.mp4', 'b.mkv'])('%s has the usual properties and events', async (name, context) => {
  const { open } = await startSite(context, FILES)
  const { run } = await open('<vs-player></vs-player>')
  const seen = await run(async (player, src) => {
    const events = new Set()
    const until = (event) => new Promise((resolve) => player.addEventListener(event, resolve))
    for (const event of 'loadedmetadata play playing pause seeked ratechange volumechange timeupdate error'.split(
      ' ',
    ))
      player.addEventListener(event, () => events.add(event))
    // At once, as scripts do.
    Object.assign(player, { src, muted: true, currentTime: 3 })
    await player.play()
    const { paused, videoWidth, duration, video } = player
    const from = player.currentTime
    player.playbackRate = 2
    player.currentTime = duration - 0.3
    await until('ended')
    return {
      events: [...events],
      paused,
      videoWidth,
      duration,
      from,
      muted: video.muted,
      ended: player.ended,
    }
  }, `/media/${name}`)

  expect(seen).toMatchObject({ paused: false, videoWidth: 160, muted: true, ended: true })
  expect(seen.duration).toBeCloseTo(13, 0)
  expect(seen.from).toBeGreaterThanOrEqual(3)
  expect(seen.events.sort().join()).toBe(
    'loadedmetadata,pause,play,playing,ratechange,seeked,timeupdate,volumechange',
  )
})

test('play() rejects when a pause, another source or a refusal comes first', async (context) => {
  const { open } = await startSite(context, FILES)
  const { run } = await open('<vs-player></vs-player>')
  const outcomes = await run(async (player) => {
    const outcomeOf = (src, then) => {
      player.src = src
      const playing = player.play().then(
        () => 'played',
        ({ name }) => name,
      )
      then?.()
      return playing
    }
    return [
      await outcomeOf('/media/b.mkv', () => player.pause()),
      await outcomeOf('/media/a.mp4', () => player.setAttribute('src', '/media/b.mkv#t=1')),
      await outcomeOf('/media/none.mp4'),
      await outcomeOf('/media/a.mp4'),
    ]
  })
  expect(outcomes).toEqual(['AbortError', 'AbortError', 'PlayerError', 'played'])
})

test('it plays on when it is moved, lets go when it is removed, and comes back at its place', async (context) => {
  const { open, asked } = await startSite(context, FILES)
  const { page, playsPast, run } = await open(
    '<vs-player src="/media/b.mkv#t=4" autoplay></vs-player>',
  )
  await playsPast(4)
  await run((player) => document.body.append(player))
  await playsPast(await run(({ currentTime }) => currentTime))
  expect(asked(/info/)).toHaveLength(1)

  const removed = await page.evaluateHandle(() =>
    document.body.removeChild(document.querySelector('vs-player')),
  )
  await expect.poll(() => removed.evaluate(({ video }) => video.getAttribute('src'))).toBe(null)
  const resumedAt = await removed.evaluate((player) => {
    document.body.append(player)
    return new Promise((resolve) =>
      player.addEventListener('playing', () => resolve(player.currentTime)),
    )
  })
  expect(resumedAt).toBeGreaterThan(4)
})

test('play() and pause() hold though they come before the element has its source', async (context) => {
  const { open } = await startSite(context, FILES)
  const { page } = await open('<div style="display: flex"></div>')
  const outcomes = await page.evaluate(async () => {
    const make = (more) => Object.assign(document.createElement('vs-player'), more)
    const [played, held] = [
      make({ src: '/media/a.mp4#t=0:09' }),
      make({ src: '/media/a.mp4', autoplay: true }),
    ]
    const playing = played.play()
    held.pause()
    document.querySelector('div').append(played, held)
    await Promise.all([
      playing,
      new Promise((ready) => held.addEventListener('canplaythrough', ready)),
    ])
    return [played.currentTime >= 9, held.paused, held.offsetWidth > 300]
  })
  expect(outcomes).toEqual([true, true, true])
})

test('a tap on the large button plays', async (context) => {
  const { open } = await startSite(context, FILES)
  const { page, playsPast } = await open('<vs-player src="/media/a.mp4"></vs-player>', {
    hasTouch: true,
  })
  await page.locator('.start').tap()
  await playsPast(0)
})

test('preload="none" fetches no segment until it is played', async (context) => {
  const { open, asked } = await startSite(context, FILES)
  const { page, poll, playsPast } = await open(
    '<vs-player src="/media/b.mkv" preload="none" start="5"></vs-player>',
  )
  await poll(({ video }) => video.poster).toMatch(/b\.mkv\/poster\.jpg$/)
  await page.waitForLoadState('networkidle')
  expect([asked(/master/).length, asked(/m4s/).length]).toEqual([1, 0])
  await page.locator('vs-player').click()
  await playsPast(5)
})
