import { randomBytes } from "node:crypto"
import path from "node:path"
import { run } from "../../demo/child"
import { ROOT } from "../../demo/root"
import { withClient } from "../../demo/sql-client"

export const TEMPLATE = "migrated"
export const JWT_SECRET = "only-for-tests"

/** The environment of a test store. It overrides whatever a developer's `.env` points at. */
export function storeEnv(databaseUrl: string) {
  return {
    NODE_ENV: "test",
    DATABASE_URL: databaseUrl,
    REDIS_URL: "",
    PORT: "",
    JWT_SECRET,
    COOKIE_SECRET: JWT_SECRET,
    DISABLE_MEDUSA_ADMIN: "true",
    MEDUSA_DISABLE_TELEMETRY: "true",
    LOYALTY_SETTLE_AFTER_SECONDS: "",
    LOYALTY_TEST_CONFIG: path.join(__dirname, "modules.ts"),
  }
}

/** Copies a database, by default the migrated one, and answers the copy's URL. */
export async function freshDatabase(template = TEMPLATE) {
  const url = new URL(process.env.TEST_POSTGRES_URL!)
  const name = `store_${randomBytes(6).toString("hex")}`
  await withClient(url.href, (db) => db.query(`create database ${name} template ${template}`))
  url.pathname = name
  return url.href
}

export async function migrate(databaseUrl: string, env = {}) {
  const args = [require.resolve("@medusajs/cli/cli.js"), "db:migrate", "--skip-scripts"]
  await run(process.execPath, args, {
    name: "db:migrate",
    cwd: ROOT,
    env: { ...process.env, ...storeEnv(databaseUrl), ...env },
  })
}
