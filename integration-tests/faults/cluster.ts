import { setTimeout as sleep } from "node:timers/promises"
import { Pool } from "pg"
import type { Child } from "../../demo/child"
import { type Server, startServer } from "../../demo/medusa"
import { type Redis, startRedis } from "../../demo/redis"
import { freshDatabase, storeEnv } from "../support/database"

export const SETTLE_AFTER_SECONDS = 12

/** Medusa processes that share one PostgreSQL and one Redis, all on loopback. */
export class Cluster {
  db: Pool
  private databaseUrl: string
  private redis: Redis
  private readonly processes: Child[] = []

  async open() {
    this.databaseUrl = await freshDatabase()
    this.db = new Pool({ connectionString: this.databaseUrl })
    this.redis = await startRedis()
  }

  async close() {
    await Promise.all(
      [...this.processes, this.redis?.process].map((child) => child?.stop("SIGKILL"))
    )
    await this.db?.end()
  }

  async start(mode: "server" | "worker", port?: number): Promise<Server> {
    const env = {
      ...storeEnv(this.databaseUrl),
      REDIS_URL: this.redis.url,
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
    await this.redis.process.stop("SIGKILL")
    this.redis = await startRedis(this.redis.port)
  }

  async rows(text: string, ...values: unknown[]) {
    return (await this.db.query(text, values)).rows
  }

  /** Stalls every write to a table, until the function that is answered is called. */
  stallWrites(table: string) {
    return this.hold(`lock table "${table}" in share mode`)
  }

  /** Keeps the locks that a statement takes, until the function that is answered is called. */
  async hold(text: string, ...values: unknown[]) {
    const client = await this.db.connect()
    await client.query("begin")
    await client.query(text, values)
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
}
