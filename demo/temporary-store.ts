import * as fs from "node:fs"
import path from "node:path"
import { setUpAdmin, signInAdmin } from "./admin"
import type { Api } from "./api"
import { buildDashboard } from "./dashboard"
import { templateFingerprint } from "./fingerprint"
import { migrate, startServer, type Project, type Server } from "./medusa"
import { startPostgres, type Postgres } from "./postgres"
import { ROOT } from "./root"
import { makeTemporaryDir, removeTemporaryDir } from "./temporary-dir"

const TEMPLATES_DIR = path.join(ROOT, ".medusa", "database-templates")
const DATABASE = "postgres"

export interface TemporaryDatabase {
  url: string
  stop(): Promise<void>
}

export interface TemporaryStore {
  project: Project
  server: Server
  admin: Api
  stop(): Promise<void>
}

/** A running store with this plugin and an admin, and no data. Nothing is left after `stop`. */
export async function startTemporaryStore(
  options: Omit<Project, "dir" | "databaseUrl"> = {}
): Promise<TemporaryStore> {
  const [database] = await Promise.all([
    startTemporaryDatabase(),
    options.dashboard && buildDashboard(),
  ])
  const project = { ...options, databaseUrl: database.url }
  const server = await startServer(project)
  const stop = async (): Promise<void> => {
    await server.process.stop()
    await database.stop()
  }
  return { project, server, admin: await signInAdmin(server.url), stop }
}

/** A migrated database with an admin. It is copied from a template, since migrating is slow. */
export async function startTemporaryDatabase(): Promise<TemporaryDatabase> {
  const template = await prepareTemplate()
  const dataDir = makeTemporaryDir("store")
  fs.cpSync(template, dataDir, { recursive: true })
  const postgres = await startIn(dataDir)
  const stop = async (): Promise<void> => {
    await postgres.stop()
    removeTemporaryDir(dataDir)
  }
  return { url: postgres.url(DATABASE), stop }
}

/** Answers the folder of the migrated database that temporary ones are copied from. */
export async function prepareTemplate(): Promise<string> {
  const template = path.join(TEMPLATES_DIR, templateFingerprint())
  if (!fs.existsSync(template)) await createTemplate(template)
  return template
}

async function createTemplate(template: string): Promise<void> {
  fs.mkdirSync(TEMPLATES_DIR, { recursive: true })
  const draft = makeTemporaryDir("draft", path.dirname(TEMPLATES_DIR))
  const postgres = await startIn(draft)
  try {
    const project = { databaseUrl: postgres.url(DATABASE) }
    await migrate(project)
    await setUpAdmin(project)
  } finally {
    await postgres.stop()
  }
  try {
    fs.renameSync(draft, template)
  } catch (error) {
    // Another process may have finished the same template meanwhile.
    if (!fs.existsSync(template)) throw error
  }
  for (const name of fs.readdirSync(TEMPLATES_DIR)) {
    const other = path.join(TEMPLATES_DIR, name)
    if (other !== template) fs.rmSync(other, { recursive: true, force: true })
  }
  removeTemporaryDir(draft)
}

function startIn(dataDir: string): Promise<Postgres> {
  return startPostgres({ dataDir, durable: false })
}
