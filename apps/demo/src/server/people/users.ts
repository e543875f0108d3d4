import type { User } from '../../api'
import { Refusal } from '../refusal'
import type { Database } from '../storage/database'
import { randomId } from '../storage/random-id'
import { hashPassword, isPassword } from './passwords'

interface NewUser {
  readonly name: string
  readonly password: string
  readonly isAdmin: boolean
}

const SHORTEST_PASSWORD = 8
const GUEST_MS = 6 * 3_600_000

export class Users {
  readonly #db: Database

  constructor(db: Database) {
    this.#db = db
  }

  get isEmpty(): boolean {
    return this.#db.number('SELECT count(*) AS value FROM users WHERE expiresAt IS NULL') === 0
  }

  list(): User[] {
    return this.#db.all('SELECT id, name, isAdmin FROM users WHERE expiresAt IS NULL ORDER BY name')
  }

  /** With `onlyFirst`, two people who race through the first-run page do not both become admin. */
  async add({ name, password, isAdmin }: NewUser, { onlyFirst = false } = {}): Promise<User> {
    const passwordHash = await hashNew(password)
    if (onlyFirst && !this.isEmpty) throw new Refusal(409, 'The admin has been made already.')
    const user = { id: randomId(), name: tidy(name), isAdmin }
    const sql = 'INSERT OR IGNORE INTO users VALUES (:id, :name, :passwordHash, :isAdmin, NULL)'
    if (this.#db.run(sql, { ...user, passwordHash })) return user
    throw new Refusal(409, 'Somebody has that name already.')
  }

  /** Nobody can sign in as one: its session is the only way in. */
  addGuest(): User {
    const id = randomId()
    this.#db.run(`INSERT INTO users VALUES (:id, :id, '', 0, :expiresAt)`, {
      id,
      expiresAt: Date.now() + GUEST_MS,
    })
    return { id, name: id, isAdmin: false, isGuest: true }
  }

  removeExpiredGuests(): void {
    this.#db.run('DELETE FROM users WHERE expiresAt <= :now', { now: Date.now() })
  }

  async authenticate(name: string, password: string): Promise<User | undefined> {
    const sql = 'SELECT * FROM users WHERE name = :name AND expiresAt IS NULL'
    const row = this.#db.get<User & { passwordHash: string }>(sql, { name: tidy(name) })
    const isRight = await isPassword(password, row?.passwordHash)
    return row && isRight ? { id: row.id, name: row.name, isAdmin: row.isAdmin } : undefined
  }

  async setPassword(id: string, password: string): Promise<void> {
    const passwordHash = await hashNew(password)
    this.#db.run('UPDATE users SET passwordHash = :passwordHash WHERE id = :id', {
      id,
      passwordHash,
    })
  }

  /** Their sessions, tokens, share links and history go with them. */
  remove(id: string): boolean {
    return this.#db.run('DELETE FROM users WHERE id = :id', { id })
  }
}

/** Members see what is unlisted. */
export function isMember(user: User | undefined): boolean {
  return user !== undefined && !user.isGuest
}

function hashNew(password: string): Promise<string> {
  if (password.length >= SHORTEST_PASSWORD) return hashPassword(password)
  throw new Refusal(400, `A password needs at least ${SHORTEST_PASSWORD} characters.`)
}

function tidy(name: string): string {
  return name.normalize().trim()
}
