import { Tokens } from '@vs/tokens'
import type { Share, User } from '../../api'
import type { Database } from '../storage/database'
import { randomId } from '../storage/random-id'

/** A share link is a signed token that lasts as long as its row does. */
export class Shares {
  readonly #db: Database
  readonly #tokens: Tokens

  constructor(db: Database, secret: string) {
    this.#db = db
    this.#tokens = new Tokens({
      secret,
      isRevoked: ({ jti }) => !db.get('SELECT id FROM shares WHERE id = :id', { id: jti }),
    })
  }

  create(
    userId: string,
    mediaId: string,
    expiresIn: number,
  ): { id: string; expiresAt: number; token: string } {
    const now = Date.now()
    const share = { id: randomId(), expiresAt: now + expiresIn * 1000 }
    this.#db.run('DELETE FROM shares WHERE expiresAt < :now', { now })
    this.#db.run('INSERT INTO shares VALUES (:id, :userId, :mediaId, :expiresAt)', {
      ...share,
      userId,
      mediaId,
    })
    return { ...share, token: this.#tokens.sign({ videoId: mediaId, expiresIn, id: share.id }) }
  }

  admits(token: string | undefined, mediaId: string): Promise<boolean> {
    return this.#tokens.verify(token, { videoId: mediaId }).then(
      () => true,
      () => false,
    )
  }

  /** A user's own, and for an admin everybody's. */
  listFor({ id: userId, isAdmin }: User): Share[] {
    return this.#db.all(
      `SELECT shares.id, mediaId, title, expiresAt FROM shares JOIN media ON media.id = mediaId
       WHERE (userId = :userId OR :isAdmin) AND expiresAt > :now ORDER BY expiresAt`,
      { userId, isAdmin, now: Date.now() },
    )
  }

  revoke({ id: userId, isAdmin }: User, id: string): boolean {
    return this.#db.run('DELETE FROM shares WHERE id = :id AND (userId = :userId OR :isAdmin)', {
      id,
      userId,
      isAdmin,
    })
  }
}
