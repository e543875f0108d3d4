import { hash, pbkdf2Sync, randomBytes } from 'node:crypto'
import { freePort, outsideProgram, startProcess, tempFolder, untilListening } from 'vs-test-kit'

const PIECE = 2 ** 16

function bencode(value) {
  if (typeof value === 'number') return Buffer.from(`i${value}e`)
  if (typeof value === 'string') return bencode(Buffer.from(value))
  if (Buffer.isBuffer(value)) return Buffer.concat([Buffer.from(`${value.length}:`), value])
  return Buffer.concat([
    Buffer.from('d'),
    ...Object.entries(value).flat().map(bencode),
    Buffer.from('e'),
  ])
}

/** A private torrent with no tracker, whose only source is `webSeed`. */
export function torrentOf(name, bytes, webSeed) {
  const count = Math.ceil(bytes.length / PIECE)
  const hashes = Array.from({ length: count }, (_, index) =>
    hash('sha1', bytes.subarray(index * PIECE, (index + 1) * PIECE), 'buffer'),
  )
  const info = {
    length: bytes.length,
    name,
    'piece length': PIECE,
    pieces: Buffer.concat(hashes),
    private: 1,
  }
  return bencode({ info, 'url-list': webSeed })
}

/** The real program, on loopback, with everything off that would look beyond it. */
export async function startQbittorrent(context) {
  const [port, salt] = [await freePort(), randomBytes(16)]
  const key = pbkdf2Sync('right password', salt, 100_000, 64, 'sha512')
  const config = String.raw`
    [LegalNotice]
    Accepted=true
    [BitTorrent]
    Session\DHTEnabled=false
    Session\PeXEnabled=false
    Session\LSDEnabled=false
    Session\InterfaceAddress=127.0.0.1
    Session\Port=${await freePort()}
    Session\SSRFMitigation=false
    Session\QueueingSystemEnabled=false
    Session\RefreshInterval=200
    [Network]
    PortForwardingEnabled=false
    [Preferences]
    Advanced\updateCheck=false
    Connection\ResolvePeerCountries=false
    Connection\ResolvePeerHostNames=false
    WebUI\Address=127.0.0.1
    WebUI\Port=${port}
    WebUI\UseUPnP=false
    WebUI\Username=admin
    WebUI\Password_PBKDF2="@ByteArray(${salt.toString('base64')}:${key.toString('base64')})"`
  const profile = tempFolder({ 'qBittorrent/config/qBittorrent.conf': config.replace(/^ +/gm, '') })
  const { child } = startProcess(
    outsideProgram(context, 'qbittorrent-nox'),
    [`--profile=${profile}`],
    { env: { HOME: profile } },
  )
  context.onTestFinished(() => void child.kill('SIGKILL'))
  await untilListening(port, child)
  return {
    url: `http://127.0.0.1:${port}`,
    username: 'admin',
    password: 'right password',
    folder: tempFolder(),
  }
}
