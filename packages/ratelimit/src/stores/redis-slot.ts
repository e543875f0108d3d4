const SLOTS = 16_384
const CRC16_POLYNOMIAL = 0x1021
// The first pair of braces, unless it is empty.
const HASH_TAG = /^[^{]*\{([^}]+)\}/

/** As `CLUSTER KEYSLOT` answers. Neither client offers its own. */
export function slotOf(key: string): number {
  let crc = 0
  for (const byte of Buffer.from(HASH_TAG.exec(key)?.[1] ?? key)) {
    crc ^= byte << 8
    for (let bit = 0; bit < 8; bit++) {
      crc = ((crc << 1) ^ (crc & 0x8000 ? CRC16_POLYNOMIAL : 0)) & 0xffff
    }
  }
  return crc % SLOTS
}
