import { expect, test, vi } from 'vitest'
import { viewingOf } from './guards/viewing'
import { offloadHeaders } from './options/offload'

vi.mock('node:path', async (original) => (await original()).win32)

test.for(['C:\\v\\show\\1.ts', 'C:\\v\\show\\init.mp4'])('%s is a segment of its folder', (id) => {
  expect(viewingOf({ source: { id } })).toEqual({ videoId: 'C:/v/show', part: 'segment' })
})

test('offload refuses a file on another drive than its root', () => {
  const options = { header: 'X-Accel-Redirect', location: '/in/', root: 'C:\\v' }
  expect(offloadHeaders({ path: 'C:\\v\\x\\a.mp4' }, options)).toEqual({
    'x-accel-redirect': '/in/x/a.mp4',
  })
  expect(() => offloadHeaders({ path: 'D:\\x\\a.mp4' }, options)).toThrow('must hold')
})
