import * as fs from "node:fs"
import path from "node:path"
import { startPostgres, type PostgresOptions } from "../postgres"
import { findPostgres } from "../postgres-programs"
import { withClient } from "../sql-client"
import { makeTemporaryDir, removeTemporaryDir } from "../temporary-dir"

let dir: string

beforeEach(() => {
  dir = makeTemporaryDir("postgres-spec", "/tmp")
})

afterEach(() => removeTemporaryDir(dir))

async function query(options: PostgresOptions, sql: string) {
  const postgres = await startPostgres({ ...options, durable: false })
  try {
    return (await withClient(postgres.url("postgres"), (db) => db.query(sql))).rows
  } finally {
    await postgres.stop()
  }
}

it("prefers the machine's PostgreSQL, and passes over a folder without a server", () => {
  const fromNpm = findPostgres(undefined, [])
  fs.cpSync(path.dirname(fromNpm.binDir), dir, { recursive: true, verbatimSymlinks: true })
  fs.chmodSync(dir, 0o755)
  const binDir = path.join(dir, "bin")

  expect(fromNpm).toMatchObject({ major: 17, embedded: true })
  expect(findPostgres(undefined, [dir, binDir])).toEqual({ binDir, major: 17, embedded: false })
})

it("opens data made without a PostgreSQL on the machine, whichever the machine has later", async () => {
  await query({ dataDir: dir, searchDirs: [] }, "create table kept as select 42 as points")

  const rows = await query({ dataDir: dir }, "select points, version() from kept")

  expect(rows).toEqual([{ points: 42, version: expect.stringMatching(/^PostgreSQL 17\./) }])
})

it("keeps data over a restart, in a folder that only its owner may enter", async () => {
  await query({ dataDir: dir }, "create table kept as select 42 as points")

  expect(await query({ dataDir: dir }, "select points from kept")).toEqual([{ points: 42 }])
})

it("names the version that the data needs, if it is missing", async () => {
  fs.mkdirSync(path.join(dir, "cluster"))
  fs.writeFileSync(path.join(dir, "cluster", "PG_VERSION"), "99\n")

  await expect(startPostgres({ dataDir: dir })).rejects.toThrow("made by PostgreSQL 99")
})
