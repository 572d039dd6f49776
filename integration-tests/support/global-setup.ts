import * as fs from "node:fs"
import path from "node:path"
import { templateFingerprint } from "../../demo/fingerprint"
import { startPostgres } from "../../demo/postgres"
import { ROOT } from "../../demo/root"
import { withClient } from "../../demo/sql-client"
import { makeTemporaryDir } from "../../demo/temporary-dir"
import { migrate, TEMPLATE } from "./database"

const CACHE = path.join(ROOT, ".medusa", "test-database")

/** Starts one PostgreSQL for the run, holding a migrated database that each spec file copies. */
export default async function globalSetup() {
  process.env.LOG_LEVEL ??= "error"
  const cached = path.join(CACHE, templateFingerprint())
  if (!fs.existsSync(cached)) await migrateInto(cached)

  const dataDir = makeTemporaryDir("tests")
  fs.cpSync(cached, dataDir, { recursive: true })
  fs.chmodSync(path.join(dataDir, "cluster"), 0o700)
  globalThis.testPostgres = await startPostgres({ dataDir, durable: false })
  process.env.TEST_POSTGRES_URL = globalThis.testPostgres.url("postgres")
}

/** Migrating takes longer than most suites, so its result is kept until the schema changes. */
async function migrateInto(target: string) {
  const dataDir = makeTemporaryDir("template")
  const postgres = await startPostgres({ dataDir, durable: false })
  try {
    await withClient(postgres.url("postgres"), (db) => db.query(`create database ${TEMPLATE}`))
    await migrate(postgres.url(TEMPLATE))
  } finally {
    await postgres.stop()
  }
  fs.rmSync(CACHE, { recursive: true, force: true })
  fs.cpSync(dataDir, `${target}.incoming`, { recursive: true })
  fs.renameSync(`${target}.incoming`, target)
}
