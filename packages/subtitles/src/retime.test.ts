import { expect, test } from 'vitest'
import { retime } from './retime'

const cue = (start, end, text = 'a') => ({ start, end, text })

test.each([
  [{}, [cue(1, 2), cue(24, 48)]],
  [{ shift: 0.1 }, [cue(1.1, 2.1), cue(24.1, 48.1)]],
  [{ shift: -1.5 }, [cue(0, 0.5), cue(22.5, 46.5)]],
  [{ shift: -2 }, [cue(22, 46)]],
  [{ convertFps: { from: 25, to: 24 }, shift: 1 }, [cue(2.042, 3.083), cue(26, 51)]],
])('retimes by %j', (options, cues) => {
  expect(retime({ cues: [cue(1, 2), cue(24, 48)] }, options).cues).toEqual(cues)
})

test('moves karaoke timestamps, and keeps all else', () => {
  const track = { styles: ['::cue {}'], cues: [{ ...cue(1, 3, 'a <00:02.000>b'), id: 'x' }] }
  expect(retime(track, { shift: 60 })).toEqual({
    styles: ['::cue {}'],
    cues: [{ ...cue(61, 63, 'a <00:01:02.000>b'), id: 'x' }],
  })
  expect(track.cues[0].start).toBe(1)
})
