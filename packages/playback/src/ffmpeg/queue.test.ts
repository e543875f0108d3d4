import { availableParallelism } from 'node:os'
import { expect, onTestFinished, test, vi } from 'vitest'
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

test('viewers who keep every place busy let one newcomer in after two seconds, and no more', () => {
  vi.useFakeTimers({ toFake: ['performance'] })
  onTestFinished(() => vi.useRealTimers())
  const queue = new Queue({ concurrency: 1, maxWaiting: 4 })
  const tickets = {
    viewer: queue.enter('viewer'),
    first: queue.enter('newcomer'),
    second: queue.enter('newcomer'),
  }
  const afterSegment = (ms) => {
    vi.advanceTimersByTime(ms)
    queue.requeue(tickets[running(tickets)[0]], 'viewer')
    return running(tickets)
  }
  expect([1500, 1000, 500, 500].map(afterSegment)).toEqual([
    ['viewer'],
    ['first'],
    ['viewer'],
    ['first'],
  ])
  expect(afterSegment(2000)).toEqual(['second'])
})

test('a storyboard gives way to a poster', () => {
  const queue = new Queue({ concurrency: Infinity, maxWaiting: Infinity })
  const storyboard = queue.enter('storyboard')
  const posters = Array.from({ length: availableParallelism() }, () => queue.enter('picture'))
  expect([storyboard.mayRun, posters[0].mayRun]).toEqual([false, true])
})
