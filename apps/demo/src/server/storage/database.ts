import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'libsql'

type Value = string | number | boolean | null | undefined
type Parameters = Readonly<Record<string, Value>>

const FLAG = /^is[A-Z]/

/** SQLite with named parameters. Columns named `is…` are booleans, and NULL is `undefined`. */
export class Database {
  readonly #sqlite: Sqlite.Database
  readonly #statements = new Map<string, Sqlite.Statement>()

  /** Opens the file, and runs the numbered migrations that it has not had yet. */
  constructor(path: string, migrationsFolder: string) {
    this.#sqlite = new Sqlite(path)
    this.#sqlite.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL')
    this.#sqlite.exec('PRAGMA foreign_keys = ON; PRAGMA busy_timeout = 5000')
    this.#migrate(path, migrationsFolder)
  }

  all<Row>(sql: string, parameters: object = {}): Row[] {
    return this.#prepare(sql).all(toSql(sql, parameters)).map(fromSql) as Row[]
  }

  get<Row>(sql: string, parameters: object = {}): Row | undefined {
    return this.all<Row>(sql, parameters)[0]
  }

  /** For a query that gives one number, as `value`. */
  number(sql: string, parameters: object = {}): number {
    return this.get<{ value?: number }>(sql, parameters)?.value ?? 0
  }

  /** True if any row was changed. */
  run(sql: string, parameters: object = {}): boolean {
    return this.#prepare(sql).run(toSql(sql, parameters)).changes > 0
  }

  transaction(work: () => void): void {
    this.#sqlite.transaction(work)()
  }

  close(): void {
    this.#sqlite.exec('PRAGMA wal_checkpoint(TRUNCATE)')
    this.#sqlite.close()
  }

  #prepare(sql: string): Sqlite.Statement {
    const statement = this.#statements.get(sql) ?? this.#sqlite.prepare(sql)
    this.#statements.set(sql, statement)
    return statement
  }

  #migrate(path: string, folder: string): void {
    const names = readdirSync(folder)
      .filter((name) => name.endsWith('.sql'))
      .sort()
    const version = this.number('SELECT user_version AS value FROM pragma_user_version')
    if (version > names.length)
      throw new Error(`${path} was written by a newer version of this app`)
    for (const name of names.slice(version)) {
      this.transaction(() => {
        this.#sqlite.exec(readFileSync(join(folder, name), 'utf8'))
        this.#sqlite.exec(`PRAGMA user_version = ${Number.parseInt(name, 10)}`)
      })
    }
  }
}

function toSql(sql: string, given: object): Parameters {
  const entries = [...sql.matchAll(/(?<=[\s(,]:)\w+/g)].map(([name]) => {
    const value = (given as Parameters)[name] ?? null
    return [name, typeof value === 'boolean' ? Number(value) : value]
  })
  return Object.fromEntries(entries)
}

function fromSql(row: unknown): object {
  const entries = Object.entries(row as Parameters).map(([name, value]) => [
    name,
    FLAG.test(name) ? value === 1 : (value ?? undefined),
  ])
  return Object.fromEntries(entries)
}
