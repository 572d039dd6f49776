import { setTimeout as sleep } from "node:timers/promises"
import { Pool } from "pg"
import { Child } from "../../demo/child"
import { type Server, startServer } from "../../demo/medusa"
import { freePort, LOOPBACK } from "../../demo/ports"
import { makeTemporaryDir } from "../../demo/temporary-dir"
import { freshDatabase, storeEnv } from "../support/database"

export const SETTLE_AFTER_SECONDS = 12

/** Medusa processes that share one PostgreSQL and one Redis, all on loopback. */
export class Cluster {
  db: Pool
  private databaseUrl: string
  private redis: Child
  private redisPort: number
  private readonly processes: Child[] = []

  async open() {
    this.databaseUrl = await freshDatabase()
    this.db = new Pool({ connectionString: this.databaseUrl })
    this.redisPort = await freePort()
    await this.startRedis()
  }

  async close() {
    await Promise.all([...this.processes, this.redis].map((child) => child?.stop("SIGKILL")))
    await this.db?.end()
  }

  async start(mode: "server" | "worker", port?: number): Promise<Server> {
    const env = {
      ...storeEnv(this.databaseUrl),
      REDIS_URL: `redis://${LOOPBACK}:${this.redisPort}`,
      MEDUSA_WORKER_MODE: mode,
      LOYALTY_SETTLE_AFTER_SECONDS: String(SETTLE_AFTER_SECONDS),
      LOYALTY_SWEEP_SCHEDULE: "*/3 * * * * *",
    }
    const server = await startServer({ env, logFile: process.env.FAULTS_LOG }, port)
    this.processes.push(server.process)
    return server
  }

  /** Nothing is saved, so queued events, locks and schedules are all lost. */
  async restartRedis() {
    await this.redis.stop("SIGKILL")
    await this.startRedis()
  }

  async rows(text: string, ...values: unknown[]) {
    return (await this.db.query(text, values)).rows
  }

  /** Stalls every write to a table, until the function that is answered is called. */
  async stallWrites(table: string) {
    const client = await this.db.connect()
    await client.query(`begin; lock table "${table}" in share mode`)
    return () => client.query("rollback").finally(() => client.release())
  }

  /** Waits until a query finds a row. */
  async until(text: string, ...values: unknown[]) {
    const deadline = performance.now() + 90_000
    while ((await this.rows(text, ...values)).length === 0) {
      if (performance.now() > deadline) throw new Error(`No row came for: ${text}`)
      await sleep(50)
    }
  }

  private async startRedis() {
    const args = ["--port", String(this.redisPort), "--bind", LOOPBACK, "--save", ""]
    this.redis = new Child("redis-server", args, {
      name: "redis-server",
      cwd: makeTemporaryDir("redis"),
    })
    await this.redis.waitUntil(() => this.redis.output.includes("Ready to accept"), 30_000)
  }
}
