import { existsSync } from "node:fs"
import path from "node:path"
import { parseArgs } from "node:util"
import { DEFAULT_PASSWORD } from "./admin"
import { ROOT } from "./root"

export const USAGE = `Usage: npm start [-- --empty]

Runs a demo store with the plugin. --empty leaves out all sample data.
.env.template explains PORT, DEMO_PASSWORD, DEMO_DATA_DIR, DATABASE_URL and REDIS_URL.`

export interface Settings {
  help: boolean
  empty: boolean
  port: number
  password: string
  dataDir: string
  databaseUrl?: string
  redisUrl?: string
}

export function loadDotEnv(): void {
  const file = path.join(ROOT, ".env")
  if (existsSync(file)) process.loadEnvFile(file)
}

/** An empty variable counts as unset. */
export function readSettings(args: string[], env: NodeJS.ProcessEnv): Settings {
  const { values } = parseArgs({
    args,
    options: { empty: { type: "boolean" }, help: { type: "boolean", short: "h" } },
  })
  return {
    help: values.help ?? false,
    empty: values.empty ?? false,
    port: readPort(env.PORT || "9000"),
    password: env.DEMO_PASSWORD || DEFAULT_PASSWORD,
    dataDir: path.resolve(ROOT, env.DEMO_DATA_DIR || ".demo"),
    databaseUrl: readUrl("DATABASE_URL", env.DATABASE_URL, ["postgres", "postgresql"]),
    redisUrl: readUrl("REDIS_URL", env.REDIS_URL, ["redis", "rediss"]),
  }
}

function readPort(text: string): number {
  const port = Number(text)
  if (/^\d+$/.test(text) && port >= 1 && port <= 65535) return port
  throw new Error(`PORT must be a number from 1 to 65535, not "${text}".`)
}

function readUrl(name: string, text: string | undefined, schemes: string[]): string | undefined {
  if (!text) return undefined
  if (URL.canParse(text) && schemes.some((scheme) => text.startsWith(`${scheme}://`))) return text
  throw new Error(`${name} must be a URL that starts with ${schemes[0]}://.`)
}
