import { createPrivateKey, X509Certificate } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { createSecureContext } from 'node:tls'
import type { ServerFlags } from '../flags/server-flags'
import { UsageError } from '../usage-error'

const CHECK_EVERY_MS = 1000

export interface CertificateFiles {
  readonly cert: string
  readonly key: string
}

/** The PEM texts, known to fit together. */
export type Certificate = Record<keyof CertificateFiles, string>

export function certificateFilesOf({ tlsCert, tlsKey }: ServerFlags): CertificateFiles | undefined {
  if (tlsCert !== undefined && tlsKey !== undefined) return { cert: tlsCert, key: tlsKey }
  if (tlsCert === undefined && tlsKey === undefined) return undefined
  throw new UsageError('--tls-cert and --tls-key must be given together')
}

/** @param known Given back as it is if the files still hold it. */
export async function readCertificate(
  files: CertificateFiles,
  known?: Certificate,
): Promise<Certificate> {
  const [cert, key] = await Promise.all([read(files, 'cert'), read(files, 'key')])
  if (cert === known?.cert && key === known.key) return known

  const parsed = orFail(() => new X509Certificate(cert), `"${files.cert}" holds no PEM certificate`)
  const secret = orFail(
    () => createPrivateKey(key),
    `"${files.key}" holds no PEM private key, or one that needs a passphrase`,
  )
  // OpenSSL takes a key of another type without a word, and then fails every handshake.
  if (!parsed.checkPrivateKey(secret)) {
    throw new UsageError(`the key in "${files.key}" is not that of the certificate "${files.cert}"`)
  }
  orFail(() => createSecureContext({ cert, key }), `"${files.cert}" cannot be used`)
  return { cert, key }
}

/**
 * Reads the files again and again, which also sees a swapped link or a mount that tells of no
 * change. A pair that is only half renewed is left for the next look.
 */
export function followRenewals(
  files: CertificateFiles,
  first: Certificate,
  onRenewed: (certificate: Certificate) => void,
  tell: (message: string) => void,
): void {
  let current = first
  let lastFailure: string | undefined

  async function look(): Promise<void> {
    try {
      const found = await readCertificate(files, current)
      lastFailure = undefined
      if (found === current) return
      onRenewed(found)
      current = found
      tell(`Took up a certificate that is valid until ${new X509Certificate(found.cert).validTo}.`)
    } catch (error) {
      const { message } = error as Error
      if (message !== lastFailure) tell(`warning: the last certificate stays in use: ${message}`)
      lastFailure = message
    } finally {
      timer.refresh()
    }
  }
  const timer = setTimeout(look, CHECK_EVERY_MS).unref()
}

function read(files: CertificateFiles, which: keyof CertificateFiles): Promise<string> {
  return readFile(files[which], 'utf8').catch(({ message }: Error) => {
    throw new UsageError(`cannot read --tls-${which}: ${message}`)
  })
}

function orFail<Result>(attempt: () => Result, message: string): Result {
  try {
    return attempt()
  } catch (error) {
    throw new UsageError(`${message} (${(error as Error).message})`)
  }
}
