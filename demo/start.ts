import { randomBytes } from "node:crypto"
import { mkdirSync, writeFileSync } from "node:fs"
import path from "node:path"
import { ADMIN_EMAIL, setUpAdmin, signInAdmin } from "./admin"
import { unlessUnauthorized, type Api } from "./api"
import { buildDashboard } from "./dashboard"
import { schemaFingerprint } from "./fingerprint"
import { writeHistoryOnce } from "./history"
import { migrate, startServer, type Project, type Server } from "./medusa"
import { Notes } from "./notes"
import { checkPortIsFree, checkRedisAnswers } from "./preflight"
import { startPostgres } from "./postgres"
import { runProgram } from "./program"
import { step } from "./progress"
import { SAMPLE_EMAILS } from "./sample/data"
import { seedOnce } from "./sample/seed"
import { serveSampleShop } from "./sample-shop"
import { loadDotEnv, readSettings, USAGE, type Settings } from "./settings"
import { findPublishableKey } from "./shop"

runProgram(async () => {
  loadDotEnv()
  const settings = readSettings(process.argv.slice(2), process.env)
  if (settings.help) return console.log(USAGE)
  await checkPortIsFree(settings.port)
  if (settings.redisUrl) await checkRedisAnswers(settings.redisUrl)

  mkdirSync(settings.dataDir, { recursive: true })
  const databaseUrl = settings.databaseUrl ?? (await startDatabase(settings))
  const notes = await Notes.open(databaseUrl)
  const logFile = path.join(settings.dataDir, "medusa.log")
  writeFileSync(logFile, "")
  const { redisUrl } = settings
  const project = {
    databaseUrl,
    redisUrl,
    logFile,
    dashboard: true,
    inbox: true,
    secret: await secret(notes),
  }

  await Promise.all([
    step("Preparing the dashboard", buildDashboard),
    migrateIfStale(project, notes),
  ])
  const server = await step("Starting Medusa", () => startServer(project, settings.port))
  const admin = await enterAsAdmin(project, server, settings.password)
  if (!settings.empty) await seedOnce(admin, notes, settings.password)

  await printAddresses(admin, settings, logFile, (await notes.get("sample")) === "done")
  if (!settings.empty) void writeHistoryOnce(project, notes)
  await server.process.exited
  throw server.process.failure("has stopped")
})

async function startDatabase({ dataDir }: Settings): Promise<string> {
  const postgres = await step("Starting PostgreSQL", () => startPostgres({ dataDir }))
  return postgres.url("postgres")
}

/** Kept, so that a token outlasts a restart. */
async function secret(notes: Notes): Promise<string> {
  const value = (await notes.get("secret")) ?? randomBytes(32).toString("hex")
  await notes.set("secret", value)
  return value
}

/** Medusa takes long even to find that there is nothing to migrate. */
async function migrateIfStale(project: Project, notes: Notes): Promise<void> {
  const schema = schemaFingerprint()
  if ((await notes.get("schema")) === schema) return
  await step("Migrating the database", () => migrate(project))
  await notes.set("schema", schema)
}

async function enterAsAdmin(project: Project, server: Server, password: string): Promise<Api> {
  const admin = await unlessUnauthorized(signInAdmin(server.url, password))
  if (admin && (await unlessUnauthorized(admin.get("/admin/users/me")))) return admin
  await step("Setting up the admin", () => setUpAdmin(project, password, SAMPLE_EMAILS))
  return signInAdmin(server.url, password)
}

async function printAddresses(
  admin: Api,
  settings: Settings,
  logFile: string,
  hasSample: boolean
): Promise<void> {
  const shopUrl = await serveSampleShop(admin)
  const rows = {
    Dashboard: `${admin.url}/app`,
    Admin: ADMIN_EMAIL,
    Shop: shopUrl,
    Customers: hasSample ? SAMPLE_EMAILS.join(", ") : undefined,
    Password: settings.password,
    "Store API": `${admin.url}/store`,
    "Publishable key": await findPublishableKey(admin),
    Data: settings.databaseUrl ? "in the database at DATABASE_URL" : settings.dataDir,
    Log: logFile,
  }
  console.log("\nThe demo store is ready. Ctrl-C stops it.\n")
  for (const [label, value] of Object.entries(rows)) {
    if (value) console.log(`  ${label.padEnd(17)}${value}`)
  }
}
