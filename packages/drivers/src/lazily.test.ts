import { expect, test } from 'vitest'
import { startOrigin, startProcess } from 'vs-test-kit'

const PROGRAM = `
  import { closeSync, openSync } from 'node:fs'
  const { httpSource } = await import(process.argv[1])
  const source = httpSource(process.argv[2], { allowPrivateNetwork: true, retries: 0 })
  const outcome = () => source.open().then(({ size }) => size, () => 'failed')
  const held = []
  try {
    for (;;) held.push(openSync('/dev/null'))
  } catch {}
  const first = await outcome()
  held.forEach((fd) => closeSync(fd))
  console.log(first, await outcome())
  process.exit()`

test('the HTTP client loads, although the first try found no descriptor', async () => {
  const origin = await startOrigin(Buffer.from('film'))
  const built = new URL('../dist/index.js', import.meta.url).href
  const node = [process.execPath, '--input-type=module', '-e', PROGRAM, built, origin.url]
  const { exited } = startProcess('sh', ['-c', 'ulimit -n 128; exec "$@"', 'sh', ...node])
  expect(await exited).toMatchObject({ stdout: 'failed 4\n', stderr: '' })
})
