import { execFileSync } from 'node:child_process'
import * as fs from 'node:fs'
import { createServer } from 'node:net'
import { join, resolve } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import {
  collect,
  describeSourceContract,
  openFilesUnder,
  spelledBytes,
  tempFolder,
} from 'vs-test-kit'
import { fileSource } from './file-source'
import { checkOpened, locateInRoot } from './locate'
import { SharedFile } from './shared-file'

const MiB = 1024 * 1024
const OLD = new Date('2020-01-01')

function oldFile(bytes) {
  const folder = tempFolder({ 'a.mp4': bytes })
  const path = join(folder, 'a.mp4')
  fs.utimesSync(path, OLD, OLD)
  return { folder, path, source: fileSource(path) }
}

function renameOver(path, bytes) {
  fs.writeFileSync(`${path}.new`, bytes)
  fs.renameSync(`${path}.new`, path)
}

async function textOf(source) {
  const content = await source.open()
  return collect(content.read({ start: 0, end: content.size - 1 }))
    .then(String)
    .finally(() => content.close())
}

const outcomeOf = (source) => textOf(source).catch((error) => error.code)

for (const [how, write] of [
  ['renamed over', renameOver],
  ['written over', fs.writeFileSync],
]) {
  describeSourceContract(`a file that is ${how}`, (bytes) => {
    const { path, source } = oldFile(bytes)
    return { source, replace: (next) => write(path, next) }
  })
}

describe('with a root', () => {
  function library() {
    const folder = tempFolder({
      'secret.mp4': 'outside',
      'videos-private/b.mp4': 'outside',
      'videos/a.mp4': 'inside',
      'videos/sub/b.mp4': 'inside',
      'videos/..odd/a.mp4': 'hidden',
      'videos/.env': 'hidden',
      'videos/.git/config': 'hidden',
    })
    const root = join(folder, 'videos')
    const links = {
      'in.mp4': 'sub/b.mp4',
      'in-folder': 'sub',
      'out.mp4': '../secret.mp4',
      'out-folder': '..',
      'neighbour.mp4': '../videos-private/b.mp4',
      'to-hidden.mp4': '.env',
      'loop.mp4': 'loop.mp4',
      'dangling.mp4': 'nowhere',
    }
    for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, join(root, name))
    return { folder, root }
  }

  test.each([
    ['a.mp4', {}, 'inside'],
    ['/sub//./b.mp4', {}, 'inside'],
    ['in.mp4', {}, 'inside'],
    ['in-folder/b.mp4', {}, 'inside'],
    ['', {}, 'not_found'],
    ['sub', {}, 'not_found'],
    ['a.mp4/', {}, 'not_found'],
    ['a.mp4/x', {}, 'not_found'],
    ['a.mp4\0', {}, 'not_found'],
    ['x'.repeat(5000), {}, 'not_found'],
    ['../secret.mp4', { dotfiles: true, followLinksOut: true }, 'not_found'],
    ['sub/../../secret.mp4', { dotfiles: true }, 'not_found'],
    ['..\\secret.mp4', { dotfiles: true }, 'not_found'],
    ['%2e%2e/secret.mp4', {}, 'not_found'],
    ['out.mp4', {}, 'not_found'],
    ['out.mp4', { dotfiles: true }, 'not_found'],
    ['out-folder/secret.mp4', {}, 'not_found'],
    ['neighbour.mp4', { dotfiles: true }, 'not_found'],
    ['loop.mp4', {}, 'not_found'],
    ['dangling.mp4', {}, 'not_found'],
    ['out.mp4', { followLinksOut: true }, 'outside'],
    ['.env', {}, 'not_found'],
    ['.git/config', {}, 'not_found'],
    ['to-hidden.mp4', {}, 'not_found'],
    ['.git/config', { dotfiles: true }, 'hidden'],
    ['..odd/a.mp4', { dotfiles: true }, 'hidden'],
  ])('case %# gives what its rules allow', async (path, options, expected) => {
    expect(await outcomeOf(fileSource(path, { root: library().root, ...options }))).toBe(expected)
  })

  test('an absolute path is read from the root', async () => {
    const { folder, root } = library()
    expect(await outcomeOf(fileSource(join(folder, 'secret.mp4'), { root }))).toBe('not_found')
    expect(await outcomeOf(fileSource(join(folder, 'secret.mp4'), { root: '/' }))).toBe('outside')
  })

  test('the root itself may be a link, or hidden', async () => {
    const { folder, root } = library()
    const link = join(folder, '.current')
    fs.symlinkSync(root, link)
    for (const path of ['a.mp4', 'sub/b.mp4', 'in.mp4']) {
      expect(await textOf(fileSource(path, { root: link }))).toBe('inside')
    }
  })

  test.each([
    ['sub/b.mp4', 'sub', '../videos-private'],
    ['a.mp4', 'a.mp4', '../secret.mp4'],
    ['in.mp4', 'sub', '../videos-private'],
  ])('%s is refused when %s becomes a link after it was found', async (path, swapped, target) => {
    const { folder, root } = library()
    const located = await locateInRoot(path, { root, dotfiles: false, followLinksOut: false })
    fs.rmSync(join(root, swapped), { recursive: true })
    fs.symlinkSync(target, join(root, swapped))
    await expect(SharedFile.acquire(located)).rejects.toThrow(/out of the root|ELOOP/)
    expect(openFilesUnder(folder)).toBe(0)
  })

  test('a file behind a link that leads out is refused before it is opened', async () => {
    const { root } = library()
    await expect(locateInRoot('out-folder/secret.mp4', { root })).rejects.toThrow(/out of the root/)
  })

  test('a neighbour whose name is as long as the root’s is not taken for it', async () => {
    const folder = tempFolder({ 'one/a.mp4': '', 'two/a.mp4': '' })
    const path = join(folder, 'two/a.mp4')
    const fd = fs.openSync(path)
    onTestFinished(() => fs.closeSync(fd))
    await expect(checkOpened(fd, path, { root: join(folder, 'one') })).rejects.toThrow(/out of/)
  })

  test.runIf(process.platform === 'linux')(
    'a link that was there only while opening is caught',
    async () => {
      const { folder, root } = library()
      const fd = fs.openSync(join(folder, 'videos-private/b.mp4'))
      onTestFinished(() => fs.closeSync(fd))
      await expect(checkOpened(fd, join(root, 'sub/b.mp4'), { root })).rejects.toThrow(/out of/)
    },
  )

  test.each([
    ['no root', () => undefined],
    ['a wider root', ({ folder }) => ({ root: folder, dotfiles: false }), '../videos-private'],
    ['dotfiles', ({ root }) => ({ root, dotfiles: true }), '.git'],
  ])(
    'a descriptor opened with %s is not lent under stricter rules',
    async (_, rules, target = '..') => {
      const { folder, root } = library()
      fs.writeFileSync(join(root, target, 'c.mp4'), 'secret')
      fs.symlinkSync(target, join(root, 'swapped'))
      const path = join(root, 'swapped/c.mp4')
      const found = { path, stats: fs.statSync(path) }
      const held = await SharedFile.acquire({ ...found, confinement: rules({ folder, root }) })
      onTestFinished(() => held.release())
      const strict = SharedFile.acquire({ ...found, confinement: { root, dotfiles: false } })
      await expect(strict).rejects.toMatchObject({ code: 'not_found' })
    },
  )

  test.each([
    'a b#1?.mp4',
    '100%.mp4',
    '%2e%2e.mp4',
    'a..b.mp4',
    'it’s 日本 🎬.mp4',
    'a\\b:c\n.mp4',
  ])('the name %j works', async (name) => {
    expect(await textOf(fileSource(name, { root: tempFolder({ [name]: 'x' }) }))).toBe('x')
  })

  test.each([{ root: undefined }, { rooot: '/' }, { dotfiles: 'deny' }, { followLinksOut: 'no' }])(
    'the options %o throw, and do not lift the rules',
    (options) => {
      expect(() => fileSource('a.mp4', options)).toThrow(Object.keys(options)[0])
    },
  )

  test('a file has one id, however its path is spelled', () => {
    const paths = ['.a/b.', '/.a/b.', './.a//b.', '/././/.a/./b.']
    const ids = paths.map((path) => fileSource(path, { root: '/videos' }).id)
    expect(new Set(ids)).toEqual(new Set([`${resolve('/videos')}/.a/b.`]))
  })

  test('an empty root is a mistake, not the working folder', () => {
    expect(() => fileSource('a.mp4', { root: '' })).toThrow(/root must be/)
  })
})

describe('what is not a regular file', () => {
  test('is not found, and does not block', async () => {
    const folder = tempFolder()
    execFileSync('mkfifo', [join(folder, 'fifo')])
    const server = createServer().listen(join(folder, 'socket'))
    onTestFinished(() => server.close())
    for (const path of [folder, join(folder, 'fifo'), join(folder, 'socket'), '/dev/zero']) {
      expect(await outcomeOf(fileSource(path))).toBe('not_found')
    }
  })

  test('does not block even when it replaces a file that was just found', async () => {
    const { folder, path } = oldFile('x')
    const stats = fs.statSync(path)
    fs.rmSync(path)
    execFileSync('mkfifo', [path])
    await expect(SharedFile.acquire({ path, stats })).rejects.toThrow(/not a regular file/)
    expect(openFilesUnder(folder)).toBe(0)
  })
})

describe('change', () => {
  test('is seen by the next open, even while the old version is held', async () => {
    const { path, source } = oldFile('one')
    const held = await source.open()
    onTestFinished(() => held.close())
    fs.appendFileSync(path, '+')
    expect(await textOf(source)).toBe('one+')
    renameOver(path, 'two')
    fs.utimesSync(path, OLD, OLD)
    expect(await textOf(source)).toBe('two')
    fs.rmSync(path)
    expect(await outcomeOf(source)).toBe('not_found')
  })

  test('is seen by an open that starts while another is under way', async () => {
    const { path, source } = oldFile('')
    const opens = []
    for (let size = 1; size <= 200; size++) {
      fs.appendFileSync(path, 'x')
      opens.push(textOf(source).then((text) => text.length >= size))
    }
    expect(await Promise.all(opens)).not.toContain(false)
  })

  test.each([
    ['appended to', (path) => fs.appendFileSync(path, 'more'), 'whole'],
    ['deleted', (path) => fs.rmSync(path), 'whole'],
    ['truncated', (path) => fs.truncateSync(path, 6 * MiB), 'changed'],
    ['written over', (path) => fs.writeFileSync(path, spelledBytes(9 * MiB, 1)), 'changed'],
    [
      'written over with more',
      (path) => fs.writeFileSync(path, spelledBytes(10 * MiB, 1)),
      'changed',
    ],
  ])('a read of a file that is %s', async (_, change, expected) => {
    const bytes = spelledBytes(9 * MiB)
    const { path, source } = oldFile(bytes)
    const content = await source.open()
    onTestFinished(() => content.close())
    const chunks = content.read({ start: 0, end: bytes.length - 1 })
    const { value: first } = await chunks.next()
    change(path)
    const outcome = await collect(chunks).then(
      (rest) => bytes.equals(Buffer.concat([first, rest])) && 'whole',
      (error) => error.code,
    )
    expect(outcome).toBe(expected)
  })

  test.each([
    ['at rest', MiB],
    ['at rest', 5 * MiB],
    ['just written', MiB],
  ])(
    'a larger file copied over one %s, of %i bytes, fails a late first read',
    async (age, size) => {
      const { path, source } = oldFile(spelledBytes(size))
      if (age === 'just written') fs.utimesSync(path, new Date(), new Date())
      const content = await source.open()
      onTestFinished(() => content.close())
      fs.writeFileSync(path, spelledBytes(size + 8, 1))
      await expect(collect(content.read({ start: 0, end: size - 1 }))).rejects.toMatchObject({
        code: 'changed',
      })
    },
  )

  test('a recording can grow between opening and reading', async () => {
    const path = join(tempFolder({ 'a.ts': 'one' }), 'a.ts')
    const content = await fileSource(path).open()
    onTestFinished(() => content.close())
    fs.appendFileSync(path, 'two')
    expect(`${await collect(content.read({ start: 0, end: 2 }))}`).toBe('one')
  })

  test('within one second changes the ETag, and replicas agree on it', async () => {
    const etagAt = async (seconds) => {
      const { path, source } = oldFile('x')
      fs.utimesSync(path, seconds, seconds)
      const content = await source.open()
      await content.close()
      return content.etag
    }
    expect(await etagAt(1000.25)).toBe(await etagAt(1000.25))
    expect(await etagAt(1000.25)).not.toBe(await etagAt(1000.5))
  })
})

test('readers share one descriptor, which outlives `close` only for a running read', async () => {
  const { folder, source } = oldFile(spelledBytes(MiB))
  const contents = await Promise.all(Array.from({ length: 50 }, () => source.open()))
  const reading = contents[0].read({ start: 0, end: MiB - 1 })
  await reading.next()
  expect(openFilesUnder(folder)).toBe(1)
  await Promise.all(contents.map((content) => content.close()))
  expect(openFilesUnder(folder)).toBe(1)
  await reading.return()
  expect(openFilesUnder(folder)).toBe(0)
  await expect(collect(contents[0].read({ start: 0, end: 0 }))).rejects.toThrow(/closed/)
})

test.each([
  ['NFC', 'NFD'],
  ['NFD', 'NFC'],
])('a name stored as %s is found as %s, under the same rules', async (stored, asked) => {
  const as = (form, name) => name.normalize(form)
  const root = tempFolder({ [as(stored, 'été/café.mp4')]: 'film', [as(stored, '.été.mp4')]: 'x' })
  fs.symlinkSync(oldFile('outside').path, join(root, as(stored, 'clé.mp4')))
  const outcome = (name) => outcomeOf(fileSource(as(asked, name), { root }))
  expect(await Promise.all(['été/café.mp4', '.été.mp4', 'clé.mp4'].map(outcome))).toEqual([
    'film',
    'not_found',
    'not_found',
  ])
})

test.each([
  ['cut', 'is written to', 'changed'],
  ['continue', 'is written to', 4 * MiB],
  ['continue', 'shrinks', 'changed'],
])('with changing: %s, a read of a file that %s gives %s', async (changing, change, outcome) => {
  const { path } = oldFile(spelledBytes(4 * MiB))
  const content = await fileSource(path, { changing }).open()
  onTestFinished(() => content.close())
  if (change === 'shrinks') fs.truncateSync(path, MiB)
  else fs.writeFileSync(path, spelledBytes(MiB, 1), { flag: 'r+' })
  const read = collect(content.read({ start: 0, end: content.size - 1 }))
  expect(
    await read.then(
      ({ length }) => length,
      ({ code }) => code,
    ),
  ).toBe(outcome)
})
