import { randomBytes } from "node:crypto"
import { mkdirSync, rmSync, writeFileSync } from "node:fs"
import path from "node:path"
import { Child, run, type ChildOptions } from "./child"
import { freePort, LOOPBACK } from "./ports"
import { ROOT } from "./root"
import { makeTemporaryDir, removeTemporaryDir } from "./temporary-dir"

const START_TIMEOUT_MS = 300_000
const PROCESS_SECRET = randomBytes(32).toString("hex")

/** A Medusa project and the services that it runs on. */
export interface Project {
  /** The folder with its medusa-config. By default this repository. */
  dir?: string
  databaseUrl?: string
  redisUrl?: string
  /** Serves the dashboard, which must have been built. */
  dashboard?: boolean
  /** Publishes verification links and emails for the sample shop to show. */
  inbox?: boolean
  /** Signs tokens and cookies. By default one that all servers of this process share. */
  secret?: string
  env?: Record<string, string>
  logFile?: string
}

export interface Server {
  url: string
  port: number
  process: Child
}

/** Runs a command of Medusa's CLI to its end. */
export function medusa(project: Project, args: string[]): Promise<string> {
  return run(process.execPath, [cliOf(project), ...args], optionsOf(project, `medusa ${args[0]}`))
}

export async function migrate(project: Project): Promise<void> {
  await medusa(project, ["db:migrate", "--execute-safe-links", "--execute-safe-search"])
}

/** Runs a script of demo/exec inside the project, for what Medusa offers no route for. */
export async function exec(project: Project, script: string, input: unknown): Promise<void> {
  // A file, since the input may be large or hold a password.
  const dir = makeTemporaryDir("exec")
  const inputFile = path.join(dir, "input.json")
  writeFileSync(inputFile, JSON.stringify(input))
  await medusa(project, ["exec", path.join(__dirname, "exec", `${script}.ts`), inputFile])
  removeTemporaryDir(dir)
}

/** Starts `medusa start` on loopback and waits until it is healthy. */
export async function startServer(project: Project, wantedPort?: number): Promise<Server> {
  const port = wantedPort ?? (await freePort())
  const url = `http://${LOOPBACK}:${port}`
  const inbox = project.inbox ? inboxPrefix(port) : ""
  const env = { DEMO_URL: url, DEMO_INBOX: inbox, ...project.env }
  const child = new Child(
    process.execPath,
    [cliOf(project), "start", "--host", LOOPBACK, "--port", String(port)],
    optionsOf({ ...project, env }, "Medusa")
  )
  await child.waitUntil(() => isHealthy(url), START_TIMEOUT_MS)
  return { url, port, process: child }
}

/** By port, since several stores may run from this folder at once. */
function inboxPrefix(port: number): string {
  const prefix = path.join(ROOT, "static", "shop-inbox", String(port))
  mkdirSync(path.dirname(prefix), { recursive: true })
  for (const file of [`${prefix}.json`, `${prefix}-emails.json`]) {
    writeFileSync(file, "[]")
    process.once("exit", () => rmSync(file, { force: true }))
  }
  return prefix
}

async function isHealthy(url: string): Promise<boolean> {
  const response = await fetch(`${url}/health`, { method: "HEAD" }).catch(() => null)
  return response?.ok ?? false
}

function cliOf(project: Project): string {
  return path.join(project.dir ?? ROOT, "node_modules/@medusajs/cli/cli.js")
}

function optionsOf(project: Project, name: string): ChildOptions {
  const secret = project.secret ?? PROCESS_SECRET
  const env = {
    ...process.env,
    NODE_ENV: "production",
    MEDUSA_DISABLE_TELEMETRY: "true",
    // Always set, so that a throwaway store never picks up the services in the caller's .env.
    DATABASE_URL: project.databaseUrl ?? "",
    REDIS_URL: project.redisUrl ?? "",
    DISABLE_MEDUSA_ADMIN: String(!project.dashboard),
    JWT_SECRET: secret,
    COOKIE_SECRET: secret,
    ...project.env,
  }
  return { name, cwd: project.dir ?? ROOT, env, logFile: project.logFile }
}
