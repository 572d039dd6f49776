import type { Knex } from "@medusajs/framework/mikro-orm/knex"

/** A piece of SQL with its bound values. Values never become part of the text. */
export class Sql {
  constructor(
    readonly text: string,
    readonly values: readonly unknown[] = []
  ) {}
}

/** Binds each value, and splices in each `Sql`. An array binds as a PostgreSQL array. */
export function sql(strings: TemplateStringsArray, ...parts: unknown[]): Sql {
  const pieces = parts.map((part) => (part instanceof Sql ? part : new Sql("?", [part ?? null])))
  return new Sql(
    strings.map((text, index) => text + (pieces[index]?.text ?? "")).join(""),
    pieces.flatMap((piece) => piece.values)
  )
}

export function joined(pieces: readonly Sql[], separator: string): Sql {
  return new Sql(
    pieces.map((piece) => piece.text).join(separator),
    pieces.flatMap((piece) => piece.values)
  )
}

export function identifier(name: string): Sql {
  return new Sql(`"${name.replaceAll('"', '""')}"`)
}

export function json(value: unknown): Sql {
  return value === null || value === undefined ? sql`null` : sql`${JSON.stringify(value)}::jsonb`
}

/** The conditions that are given, joined by `and`. */
export function allOf(...conditions: (Sql | false | null | undefined | "")[]): Sql {
  return joined([sql`true`, ...conditions.filter((it) => it instanceof Sql)], " and ")
}

/** A condition on the id in a column. One module states it, for another's statement to apply. */
export type IdCondition = (id: Sql) => Sql

export function oneOf(ids: readonly string[]): IdCondition {
  return (id) => sql`${id} = any(${ids})`
}

/** `(a, b) values (1, 2)` */
export function columnsAndValues(row: object): Sql {
  const values = Object.values(row).map((value) => sql`${value}`)
  return sql`(${joined(Object.keys(row).map(identifier), ", ")}) values (${joined(values, ", ")})`
}

/**
 * Inserts rows that have the same fields, in their order. A value that they all share is sent once,
 * since writing and parsing JSON is much of what an import costs.
 */
export function insertingAll(table: string, rows: readonly object[]): Sql {
  const all = rows as readonly Record<string, unknown>[]
  const names = Object.keys(all[0])
  const differing = names.filter((name) => all.some((row) => row[name] !== all[0][name]))
  const own = all.map((row) => {
    const values: Record<string, unknown> = {}
    for (const name of differing) {
      values[name] = row[name] ?? null
    }
    return values
  })
  const [target, columns] = [identifier(table), joined(names.map(identifier), ", ")]
  return sql`
    insert into ${target} (${columns})
    select ${columns} from jsonb_populate_recordset(
      jsonb_populate_record(null::${target}, ${json(all[0])}), ${json(own)})`
}

/** `a = 1, b = 2` */
export function assignments(row: object): Sql {
  const pairs = Object.entries(row).map(([name, value]) => sql`${identifier(name)} = ${value}`)
  return joined(pairs, ", ")
}

export interface Paging {
  limit: number
  offset: number
  /** A field's name, with `-` before it for descending order. */
  order?: string
}

export interface PageQuery {
  columns: Sql
  source: Sql
  /** A unique column. */
  tieBreak: string
  /** A quicker statement for the `count`. */
  counting?: Sql
}

export interface Page<Row> {
  rows: Row[]
  count: number
}

interface DriverResult {
  rows: Record<string, unknown>[]
  rowCount: number | null
  fields: { name: string; dataTypeID: number }[]
}

/** By PostgreSQL's type id. Points stay far below 2^53; `numeric` is left as text, to stay exact. */
const READERS: Record<number, (value: string) => unknown> = {
  20: Number,
  1184: (value) => new Date(value),
}

/** The database, or one transaction in it. */
export class Db {
  constructor(private readonly knex: Knex) {}

  async rows<Row>(query: Sql): Promise<Row[]> {
    const { rows, fields } = await this.send(query)
    for (const { name, dataTypeID } of fields.filter((field) => field.dataTypeID in READERS)) {
      for (const row of rows) {
        row[name] = row[name] === null ? null : READERS[dataTypeID](row[name] as string)
      }
    }
    return rows as Row[]
  }

  async row<Row>(query: Sql): Promise<Row | undefined> {
    return (await this.rows<Row>(query))[0]
  }

  /** For a statement that always returns a row. */
  async one<Row>(query: Sql): Promise<Row> {
    return (await this.rows<Row>(query))[0]
  }

  /** A store may lack a tutorial's table, and one of Medusa's modules may have its own database. */
  async hasTable(name: string): Promise<boolean> {
    const { found } = await this.one<{ found: boolean }>(sql`
      select to_regclass(${identifier(name).text}) is not null as found`)
    return found
  }

  /** Returns the number of rows changed. */
  async run(query: Sql): Promise<number> {
    return (await this.send(query)).rowCount ?? 0
  }

  /** One page of `select <columns> from <source>`, and the exact count of all its rows. */
  async page<Row>(
    { columns, source, tieBreak, counting }: PageQuery,
    { limit, offset, order = `-${tieBreak}` }: Paging
  ): Promise<Page<Row>> {
    const direction = order.startsWith("-") ? sql`desc` : sql`asc`
    const [rows, { count }] = await Promise.all([
      this.rows<Row>(sql`
        select ${columns} from ${source}
        order by ${identifier(order.replace(/^-/, ""))} ${direction},
          ${identifier(tieBreak)} ${direction}
        limit ${limit} offset ${offset}`),
      this.one<{ count: number }>(counting ?? sql`select count(*) from ${source}`),
    ])
    return { rows, count }
  }

  /** Runs the work in a transaction: the current one, if there is one. */
  transaction<Result>(work: (db: Db) => Promise<Result>): Promise<Result> {
    return this.knex.isTransaction ? work(this) : this.knex.transaction((it) => work(new Db(it)))
  }

  /** As `transaction`, but inside another it gives up its own locks and writes if it fails. */
  attempt<Result>(work: (db: Db) => Promise<Result>): Promise<Result> {
    return this.knex.transaction((it) => work(new Db(it)))
  }

  /** Does the work in a transaction of its own, and keeps nothing of it. */
  async rolledBack<Result>(work: (db: Db) => Promise<Result>): Promise<Result> {
    const transaction = await this.knex.transaction()
    try {
      return await work(new Db(transaction))
    } finally {
      await transaction.rollback()
    }
  }

  private send({ text, values }: Sql): PromiseLike<DriverResult> {
    return this.knex.raw<DriverResult>(text, values as Knex.RawBinding[])
  }
}
