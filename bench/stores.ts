import * as fs from "node:fs"
import path from "node:path"
import { Api } from "../demo/api"
import { type Project, type Server, startServer } from "../demo/medusa"
import { ROOT } from "../demo/root"
import { withClient } from "../demo/sql-client"
import { makeTemporaryDir } from "../demo/temporary-dir"

/** Medusa starts only in a folder that depends on it. */
const MANIFEST = { name: "bench", dependencies: { "@medusajs/medusa": "*" } }

/** What the store's own process says of itself. */
export interface Vitals {
  statements: number
  rss: number
  heap: number
}

export class BenchStore {
  private constructor(
    public server: Server,
    private readonly project: Project,
    readonly databaseUrl: string
  ) {}

  /** Runs the plugin as it is built for a store, or leaves it out. */
  static async start(
    databaseUrl: string,
    { plugin, redisUrl }: { plugin: boolean; redisUrl?: string }
  ): Promise<BenchStore> {
    const env = {
      BENCH_PLUGIN: plugin ? ROOT : "",
      NODE_OPTIONS: `${process.env.BENCH_NODE_OPTIONS ?? ""} --expose-gc`,
      LOG_LEVEL: "error",
      // A sweep in the middle of a sample would be counted towards it, so the next is in six days.
      LOYALTY_SWEEP_SCHEDULE: `0 0 * * ${(new Date().getDay() + 6) % 7}`,
    }
    const project: Project = { dir: makeProject(), databaseUrl, redisUrl, env }
    return new BenchStore(await startServer(project), project, databaseUrl)
  }

  /** The same caller, on this store. All stores share their secret and their first data. */
  as(api: Api): Api {
    return new Api(this.server.url, api.headers)
  }

  vitals(query = ""): Promise<Vitals> {
    return new Api(this.server.url).get(`/bench${query}`)
  }

  async restart(): Promise<void> {
    await this.stop()
    this.server = await startServer(this.project, this.server.port)
  }

  stop(): Promise<void> {
    return this.server.process.stop()
  }
}

/** Copies a database that nothing is connected to, and answers the copy's address. */
export async function copyDatabase(url: string, name: string): Promise<string> {
  const at = (database: string): string => Object.assign(new URL(url), { pathname: database }).href
  const source = new URL(url).pathname.slice(1)
  await withClient(at("template1"), (db) => db.query(`create database ${name} template ${source}`))
  return at(name)
}

function makeProject(): string {
  const dir = makeTemporaryDir("bench")
  fs.cpSync(path.join(__dirname, "project"), dir, { recursive: true })
  fs.writeFileSync(path.join(dir, "package.json"), JSON.stringify(MANIFEST))
  fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(dir, "node_modules"))
  return dir
}
