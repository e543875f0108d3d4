// released/ holds what each release offered. If a test here fails, mend the code, not the record.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CHECKOUT } from '../test/checkout'
import { brokenDeclarations } from '../test/surface/declarations'
import { FACTS } from '../test/surface/facts'
import { digestsFor, linesOf, RECORDS, RELEASED } from '../test/surface/records'

const missing = (wanted, present) => wanted.filter((line) => !present.includes(line))

test.for(['import', 'require'])('the types for %s suit programs of every release', (condition) => {
  for (const record of RECORDS)
    expect(brokenDeclarations(join(CHECKOUT, record, 'types'), condition), record).toEqual([])
})

test.for(Object.keys(FACTS))('all that a release put in %s still holds', async (file, context) => {
  // A record is older than a kind of fact that was added after it.
  const paths = RECORDS.map((record) => `${record}/${file}`)
  const promised = paths.filter((path) => existsSync(join(CHECKOUT, path))).flatMap(linesOf)
  expect(missing(promised, await FACTS[file](context))).toEqual([])
})

test('no record, and no fixture of a released format, has been changed or removed', () => {
  expect(RECORDS).toContain(`${RELEASED}/1`)
  for (const [index] of RECORDS.entries()) {
    const record = `${RELEASED}/${index + 1}`
    expect(missing(linesOf(`${record}/SHA256SUMS`), digestsFor(record))).toEqual([])
  }
})
