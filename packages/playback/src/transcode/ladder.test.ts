import { expect, test } from 'vitest'
import { ladderFor } from './ladder'

test.for([
  [3840, 2160, '640x360 854x480 1280x720 1920x1080'],
  [1920, 800, '640x266 854x356 1280x534 1920x800'],
  [1080, 1920, '360x640 480x854 720x1280 1080x1920'],
  [1024, 576, '640x360 854x480 1024x576'],
  [640, 480, '480x360 640x480'],
  [900, 506, '640x360 900x506'],
  [321, 181, '320x180'],
])('%i by %i has the rungs %s', ([width, height, sizes]) => {
  expect(
    ladderFor({ width, height }, 25)
      .map((rung) => `${rung.width}x${rung.height}`)
      .join(' '),
  ).toBe(sizes)
})

test('the level follows the size and the frame rate', () => {
  const levelsAt = (rate) =>
    ladderFor({ width: 1920, height: 1080 }, rate).map(({ level }) => level)
  expect([levelsAt(25), levelsAt(60)]).toEqual([
    [30, 30, 31, 40],
    [31, 31, 32, 42],
  ])
})
