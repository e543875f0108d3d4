import { expect, test } from 'vitest'
import { ask, tempFolder } from 'vs-test-kit'
import { vs, vsServer } from '../../test/vs'

const SECRET = 'a secret that is long enough to use'
const FILES = { 'films/é 1.mp4': 'film', 'films/2.mp4': 'two', 'show/hd/1.ts': 'segment' }

async function mint(...args) {
  const { stdout, stderr, code } = await vs(['token', ...args, '--secret', SECRET]).exited
  expect({ stdout, stderr, code }).toEqual({
    stdout: expect.stringMatching(/^[\w.-]+\n$/),
    stderr: '',
    code: 0,
  })
  return stdout.trim()
}

test('with --secret each path needs its own token, and no log shows one', async () => {
  const newer = ['--secret', `a newer ${SECRET}`]
  const server = await vsServer(['serve', tempFolder(FILES), ...newer, '--secret', SECRET])
  const [film, show, elsewhere] = await Promise.all([
    mint('films/é 1.mp4', '--expires-in', '600', '--ip', '127.0.0.1'),
    mint('show', '--prefix'),
    mint('films/2.mp4', '--ip', '192.0.2.1'),
  ])
  const table = [
    [`/films/%C3%A9%201.mp4?token=${film}`, 200],
    [`/token=${show}/show/hd/1.ts`, 200],
    [`/show/hd/2.ts?token=${show}`, 404],
    ['/films/2.mp4', 403],
    ['/films/3.mp4', 403],
    [`/films/2.mp4?token=${film}`, 403],
    [`/films/2.mp4?token=${elsewhere}`, 403],
    [`/token=${show}/show/%2e%2e/films/2.mp4`, 403],
  ]
  for (const [path, status] of table) {
    expect([path, (await ask(server.url, { path })).status]).toEqual([path, status])
  }
  server.child.kill()
  const { stdout, stderr } = await server.exited
  expect(stdout).toContain('GET /show/hd/1.ts')
  expect(stdout + stderr).not.toContain('eyJ')
})

test.for([
  [['token', 'a.mp4'], '--secret'],
  [['token', 'a.mp4', '--secret', SECRET, '--ip', 'me'], 'ip must be'],
  [['token', 'a.mp4', '--secret', SECRET, '--expires-in', 'soon'], 'number of seconds'],
  [['serve', '.', '--secret', ''], 'must not be empty'],
])('%j fails with a reason', async ([args, reason]) => {
  expect(await vs(args).exited).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(reason),
  })
})

test.for(['/films/a.mp4', './a.mp4', 'films\\a.mp4'])(
  'the id %s, which no server asks for, warns',
  async (id) => {
    expect(await vs(['token', id, '--secret', SECRET]).exited).toEqual({
      code: 0,
      stdout: expect.stringMatching(/^[\w.-]+\n$/),
      stderr: expect.stringMatching(/^warning: .*relative/),
    })
  },
)
