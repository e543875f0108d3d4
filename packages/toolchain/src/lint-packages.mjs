// publint and attw on every tarball. Their commands would pack each package twice, and load and
// warm up TypeScript once for each.
import { execSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'

/** @param {Uint8Array<ArrayBuffer>} tarball */
async function faultsOf(tarball) {
  const { messages, pkg } = await publint({
    pack: { tarball: tarball.buffer },
    strict: true,
    level: 'warning',
  })
  const faults = messages.map((message) => formatMessage(message, pkg))
  // A command has no types to check.
  if (!pkg.exports) return faults
  const analysis = await checkPackage(createPackageFromTarballData(tarball))
  if (!analysis.types) return [...faults, 'It has no types.']
  return [...faults, ...analysis.problems.map((problem) => `attw: ${JSON.stringify(problem)}`)]
}

const folder = mkdtempSync(join(tmpdir(), 'vs-tarballs-'))
try {
  execSync(`pnpm --filter "@vs/*" pack --pack-destination "${folder}"`)
  const names = readdirSync(folder)
  if (names.length === 0) throw new Error('No package was packed')
  for (const name of names) {
    const faults = await faultsOf(new Uint8Array(readFileSync(join(folder, name))))
    console.log([`${name}: ${faults.length > 0 ? 'faulty' : 'sound'}`, ...faults].join('\n  '))
    if (faults.length > 0) process.exitCode = 1
  }
} finally {
  rmSync(folder, { recursive: true })
}
