import { hash } from 'node:crypto'
import type { ApiToken, NewApiToken, User } from '../../api'
import type { Database } from '../storage/database'
import { randomId } from '../storage/random-id'

type Kind = 'session' | 'api'

const DAY = 86_400_000
const IDLE_SESSION = 90 * DAY

/** Sessions, which end after 90 idle days, and API tokens, which last until they are revoked. */
export class Credentials {
  readonly #db: Database

  constructor(db: Database) {
    this.#db = db
  }

  issue(kind: Kind, userId: string, name = ''): NewApiToken {
    const issued = { id: randomId(), name, createdAt: Date.now(), secret: `vs_${randomId(32)}` }
    this.#db.run(`DELETE FROM credentials WHERE kind = 'session' AND usedAt < :idleSince`, {
      idleSince: Date.now() - IDLE_SESSION,
    })
    this.#db.run(
      'INSERT INTO credentials VALUES (:id, :secretHash, :userId, :kind, :name, :createdAt, :createdAt)',
      { ...issued, secretHash: hashOf(issued.secret), userId, kind },
    )
    return issued
  }

  userOf(kind: Kind, secret: string | undefined): User | undefined {
    if (!secret) return undefined
    const secretHash = hashOf(secret)
    const now = Date.now()
    const found = this.#db.get<User & { usedAt: number }>(
      `SELECT users.id, users.name, isAdmin, expiresAt IS NOT NULL AS isGuest, usedAt
       FROM credentials JOIN users ON users.id = userId
       WHERE secretHash = :secretHash AND kind = :kind AND coalesce(expiresAt > :now, 1)`,
      { secretHash, kind, now },
    )
    if (!found) return undefined
    const { usedAt, ...user } = found
    if (kind === 'session' && now - usedAt > IDLE_SESSION) return undefined
    if (now - usedAt > DAY) {
      this.#db.run('UPDATE credentials SET usedAt = :now WHERE secretHash = :secretHash', {
        now,
        secretHash,
      })
    }
    // A token that leaks from some script must not hand over the server.
    return kind === 'api' ? { ...user, isAdmin: false } : user
  }

  apiTokensOf(userId: string): ApiToken[] {
    return this.#db.all(
      `SELECT id, name, createdAt FROM credentials WHERE userId = :userId AND kind = 'api' ORDER BY createdAt`,
      { userId },
    )
  }

  revokeApiToken(userId: string, id: string): boolean {
    return this.#db.run('DELETE FROM credentials WHERE id = :id AND userId = :userId', {
      id,
      userId,
    })
  }

  endSession(secret: string): void {
    this.#db.run('DELETE FROM credentials WHERE secretHash = :secretHash', {
      secretHash: hashOf(secret),
    })
  }

  endSessionsOf(userId: string): void {
    this.#db.run(`DELETE FROM credentials WHERE userId = :userId AND kind = 'session'`, { userId })
  }
}

function hashOf(secret: string): string {
  return hash('sha256', secret)
}
