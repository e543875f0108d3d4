import { expect, onTestFinished, test, vi } from 'vitest'
import { listen } from 'vs-test-kit'
import { Listener } from './listener'
import { stopOnSignal } from './shutdown'

test('Windows’ SIGBREAK stops the server too', async () => {
  const listener = new Listener(() => {})
  await listen(listener.server)
  const on = vi.spyOn(process, 'on').mockReturnThis()
  vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => vi.restoreAllMocks())
  stopOnSignal(listener)
  Object.fromEntries(on.mock.calls).SIGBREAK()
  await listener.closed
  expect(listener.server.listening).toBe(false)
})
