import { Client } from "pg"

type Key = "history" | "schema" | "sample" | "secret"

/** What the demo remembers between starts. It is kept in the database that it is about. */
export class Notes {
  private constructor(private readonly databaseUrl: string) {}

  static async open(databaseUrl: string): Promise<Notes> {
    const notes = new Notes(databaseUrl)
    await notes.query("create table if not exists demo_note (key text primary key, value text)")
    return notes
  }

  async get(key: Key): Promise<string | undefined> {
    return (await this.query("select value from demo_note where key = $1", [key]))[0]?.value
  }

  async set(key: Key, value: string): Promise<void> {
    const sql = "insert into demo_note values ($1, $2) on conflict (key) do update set value = $2"
    await this.query(sql, [key, value])
  }

  private async query(sql: string, values: string[] = []): Promise<{ value: string }[]> {
    const client = new Client({
      connectionString: this.databaseUrl,
      connectionTimeoutMillis: 10_000,
    })
    try {
      await client.connect()
      return (await client.query<{ value: string }>(sql, values)).rows
    } catch (cause) {
      const { message, code } = cause as NodeJS.ErrnoException
      const { host, pathname } = new URL(this.databaseUrl)
      throw new Error(`The database ${host}${pathname} cannot be used: ${message || code}`, {
        cause,
      })
    } finally {
      await client.end()
    }
  }
}
