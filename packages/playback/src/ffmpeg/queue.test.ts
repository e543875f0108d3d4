import { expect, test } from 'vitest'
import { Queue } from './queue'

const running = (tickets) => Object.keys(tickets).filter((name) => tickets[name].mayRun)

test('a waiting viewer goes before read-ahead, pictures and prewarming', () => {
  const queue = new Queue({ concurrency: 2, maxWaiting: 2 })
  const tickets = {
    prewarm: queue.enter('prewarm'),
    picture: queue.enter('picture'),
    ahead: queue.enter('ahead'),
  }
  expect(running(tickets)).toEqual(['picture', 'ahead'])
  tickets.first = queue.enter('newcomer')
  expect(running(tickets)).toEqual(['picture', 'first'])
  tickets.second = queue.enter('newcomer')
  tickets.watching = queue.enter('viewer')
  tickets.sound = queue.enter('newcomer', true)
  expect(running(tickets)).toEqual(['first', 'watching', 'sound'])

  queue.requeue(tickets.first, 'newcomer')
  expect(running(tickets)).toEqual(['second', 'watching', 'sound'])
  for (const name of ['first', 'second', 'watching', 'picture']) {
    queue.leave(tickets[name])
    delete tickets[name]
  }
  expect(running(tickets)).toEqual(['prewarm', 'ahead', 'sound'])
})

test('newcomers leave room for those who are watching, and pictures take none of it', () => {
  const queue = new Queue({ concurrency: 1, maxWaiting: 1 })
  for (const need of ['picture', 'ahead', 'prewarm']) queue.enter(need)
  for (const need of ['newcomer', 'viewer']) {
    queue.demandRoom(need)
    queue.enter(need)
    expect(() => queue.demandRoom(need)).toThrow(expect.objectContaining({ code: 'busy' }))
  }
})
