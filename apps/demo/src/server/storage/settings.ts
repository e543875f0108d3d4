import type { ServiceName } from '../../api'
import type { Database } from './database'

type Name = 'publicUrl' | 'tokenSecret' | 'torrentTag' | 'quotaResetsAt' | ServiceName

export class Settings {
  readonly #db: Database

  constructor(db: Database) {
    this.#db = db
  }

  get(name: Name): string | undefined {
    return this.#db.get<{ value: string }>('SELECT value FROM settings WHERE name = :name', {
      name,
    })?.value
  }

  set(name: Name, value: string): string {
    this.#db.run('INSERT OR REPLACE INTO settings VALUES (:name, :value)', { name, value })
    return value
  }
}
