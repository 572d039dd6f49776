import * as fs from "node:fs"
import path from "node:path"
import { Api } from "../demo/api"
import { migrate, type Server, startServer } from "../demo/medusa"
import { freePort, LOOPBACK } from "../demo/ports"
import { type Redis, startRedis } from "../demo/redis"
import { ROOT } from "../demo/root"
import { makeTemporaryDir } from "../demo/temporary-dir"

/** Medusa starts only in a folder that depends on it. */
const MANIFEST = { name: "bench", dependencies: { "@medusajs/medusa": "*" } }

export interface StoreOptions {
  /** Runs the plugin as it is built for a store, or the one in a folder, or leaves it out. */
  plugin: boolean | string
  /** Runs a server and a worker on a Redis of their own, in place of one process. */
  worker?: boolean
}

export interface Memory {
  rss: number
  heap: number
}

type Mode = "shared" | "server" | "worker"

interface Medusa extends Server {
  /** See project/vitals.js. */
  vitals: Api
}

/** A store that costs nothing until it is started. */
export class BenchStore {
  databaseUrl = ""
  /** The server comes first. */
  private processes: Medusa[] = []
  private redis?: Redis

  constructor(
    private readonly database: () => Promise<string>,
    private readonly options: StoreOptions
  ) {}

  get server(): Medusa {
    if (this.processes.length === 0) throw new Error("A row uses a store that it does not name.")
    return this.processes[0]
  }

  /** Makes the store's database, if it is not there yet. The one it copies must have no server. */
  async prepare(): Promise<void> {
    this.databaseUrl ||= await this.database()
  }

  /** For a database that is not a copy of the seeded one. */
  async migrate(): Promise<void> {
    await this.prepare()
    const env = { BENCH_PLUGIN: this.pluginDir, BENCH_VITALS_PORT: "0" }
    await migrate({ dir: makeProject(), databaseUrl: this.databaseUrl, env })
  }

  /** Starts afresh, if it was running. */
  async start(): Promise<this> {
    await this.stop()
    await this.prepare()
    this.redis = this.options.worker ? await startRedis() : undefined
    const modes: Mode[] = this.redis ? ["server", "worker"] : ["shared"]
    this.processes = await Promise.all(modes.map((mode) => this.startMedusa(mode)))
    return this
  }

  async stop(): Promise<void> {
    await Promise.all(this.processes.splice(0).map(({ process }) => process.stop()))
    await this.redis?.process.stop()
  }

  /** The same caller, on this store. All stores share their secret and their first data. */
  as(api: Api): Api {
    return new Api(this.server.url, api.headers)
  }

  /** How many SQL statements the store has sent, with those of its worker. */
  async statements(): Promise<number> {
    const counts = this.processes.map(({ vitals }) => vitals.get<{ statements: number }>("/"))
    return (await Promise.all(counts)).reduce((total, it) => total + it.statements, 0)
  }

  /** The server's memory, after a garbage collection. */
  memory(): Promise<Memory> {
    return this.server.vitals.get("/collect")
  }

  private get pluginDir(): string {
    const { plugin } = this.options
    return plugin === true ? ROOT : plugin || ""
  }

  private async startMedusa(mode: Mode): Promise<Medusa> {
    const vitalsPort = await freePort()
    const env = {
      BENCH_PLUGIN: this.pluginDir,
      BENCH_VITALS_PORT: String(vitalsPort),
      MEDUSA_WORKER_MODE: mode,
      NODE_OPTIONS: `${process.env.BENCH_NODE_OPTIONS ?? ""} --expose-gc`,
      LOG_LEVEL: "error",
      // A sweep in the middle of a sample would be counted towards it, so the next is in six days.
      LOYALTY_SWEEP_SCHEDULE: `0 0 * * ${(new Date().getDay() + 6) % 7}`,
    }
    const { databaseUrl, redis } = this
    const server = await startServer({ dir: makeProject(), databaseUrl, redisUrl: redis?.url, env })
    return { ...server, vitals: new Api(`http://${LOOPBACK}:${vitalsPort}`) }
  }
}

function makeProject(): string {
  const dir = makeTemporaryDir("bench")
  fs.cpSync(path.join(__dirname, "project"), dir, { recursive: true })
  fs.writeFileSync(path.join(dir, "package.json"), JSON.stringify(MANIFEST))
  fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(dir, "node_modules"))
  return dir
}
