import { createHmac, timingSafeEqual } from 'node:crypto'
import type { Secret } from '@vs/tokens'
import { decodePath } from '../request-path'
import type { Target } from './outline'
import { filler, identifiersIn } from './templates'

const SEAL = /[?&]vs-link=([\w-]+)\.([\w-]{22})/
const VALUES = /[?&]vs-fill=([^&#]*)/

/** What a playlist said of one of its links. */
export interface Sealed {
  /** For the origin. */
  readonly query: string
  /** The decoded path of the playlist whose viewing the file belongs to. */
  readonly head: string | undefined
}

type Key = string | Uint8Array

/** The query, the head or '', and for a template its path. */
type Payload = [string, string, string?]

/**
 * Carries that in the link itself, under a MAC. So any node can tell the origin's query from one
 * that a viewer has made up, and need not have seen the playlist.
 */
export class Seals {
  readonly #secret: () => Secret
  #known: readonly Key[] | undefined

  /** @param secret Asked for only once a link needs a seal. */
  constructor(secret: () => Secret) {
    this.#secret = secret
  }

  /** The first one signs. */
  get #keys(): readonly Key[] {
    this.#known ??= [this.#secret()]
      .flat()
      .map((key) => (typeof key === 'object' && 'kid' in key ? key.secret : key))
    return this.#known
  }

  parametersFor({ rawPath, query }: Target, head = '', isTemplate = false): string[] {
    const identifiers = isTemplate ? identifiersIn(`${rawPath}?${query}`) : []
    const payload: Payload = identifiers.length > 0 ? [query, head, rawPath] : [query, head]
    const text = Buffer.from(JSON.stringify(payload)).toString('base64url')
    const seal = `vs-link=${text}.${macOf(this.#keys[0] ?? '', text, payload[2] ?? decodePath(rawPath))}`
    // The player fills these in, as it would have in the origin's query.
    return identifiers.length > 0 ? [seal, `vs-fill=${identifiers.join()}`] : [seal]
  }

  /**
   * Undefined unless the URL has a seal that was made for this path.
   *
   * @param path Decoded.
   */
  open(url: string, path: string): Sealed | undefined {
    const [, text, mac] = SEAL.exec(url) ?? []
    const payload = text && parse(text)
    if (!payload || !mac) return undefined
    const [query, head, template] = payload
    const isGenuine = this.#keys.some((key) =>
      timingSafeEqual(Buffer.from(macOf(key, text, template ?? path)), Buffer.from(mac)),
    )
    if (!isGenuine) return undefined
    if (template === undefined) return { query, head: head || undefined }

    const values = decodePath(VALUES.exec(url)?.[1] ?? '').split(',')
    const fill = filler(identifiersIn(`${template}?${query}`), values)
    if (!fill || decodePath(fill(template)) !== path) return undefined
    return { query: fill(query), head: head || undefined }
  }
}

function macOf(key: Key, payload: string, scope: string): string {
  // No token's signed part begins like this, so one cannot pass for the other.
  const message = JSON.stringify(['vs-link', payload, scope])
  return createHmac('sha256', key).update(message).digest('base64url').slice(0, 22)
}

function parse(text: string): Payload | undefined {
  try {
    const parts: unknown = JSON.parse(`${Buffer.from(text, 'base64url')}`)
    const isSound =
      Array.isArray(parts) && parts.length >= 2 && parts.every((part) => typeof part === 'string')
    return isSound ? (parts as Payload) : undefined
  } catch {
    return undefined
  }
}
