// `pnpm --filter vs-integration record`. It runs in Vitest, which stops the servers that it asks.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { test } from 'vitest'
import { CHECKOUT } from '../test/checkout'
import { copyDeclarations } from '../test/surface/declarations'
import { FACTS } from '../test/surface/facts'
import { digestsFor, RECORDS, RELEASED } from '../test/surface/records'

const record = `${RELEASED}/${RECORDS.length + 1}`
const textOf = (lines) => `${lines.join('\n')}\n`

function add(name, text) {
  const path = join(CHECKOUT, record, name)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text, { flag: 'wx' })
}

test(`the present build is recorded in ${record}`, async (context) => {
  const files = Object.entries(copyDeclarations()).map(([name, text]) => [`types/${name}`, text])
  for (const [name, list] of Object.entries(FACTS))
    files.push([name, textOf([...new Set(await list(context))].sort())])
  for (const [name, text] of files) add(name, text)
  add('SHA256SUMS', textOf(digestsFor(record)))
})
