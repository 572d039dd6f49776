import { randomBytes } from "node:crypto"
import * as fs from "node:fs"
import path from "node:path"
import { Child, run } from "./child"
import { freePort, LOOPBACK } from "./ports"
import { findPostgres, IDENTITY } from "./postgres-programs"
import { preparePostgresRuntime, type PostgresRuntime } from "./postgres-runtime"
import { removeTemporaryDir } from "./temporary-dir"

const USER = "postgres"
const START_TIMEOUT_MS = 120_000

export interface PostgresOptions {
  /** Where the data is kept. By default a temporary folder, removed on `stop`. */
  dataDir?: string
  /** By default a free one. */
  port?: number
  /** Whether writes are flushed to disk. By default only with a `dataDir`. */
  durable?: boolean
  /** The folders in which to look for its programs. By default where machines keep them. */
  searchDirs?: string[]
}

export interface Postgres {
  port: number
  user: string
  password: string
  url(database: string): string
  stop(): Promise<void>
}

/** Starts a PostgreSQL of its own on loopback. A new one has only the database `postgres`. */
export async function startPostgres(options: PostgresOptions = {}): Promise<Postgres> {
  const programs = findPostgres(majorOfData(options.dataDir), options.searchDirs)
  const runtime = preparePostgresRuntime(programs)
  const dataDir = path.resolve(options.dataDir ?? runtime.workDir)
  const clusterDir = path.join(dataDir, "cluster")
  const passwordFile = path.join(dataDir, "password")
  if (!fs.existsSync(clusterDir)) await createCluster(runtime, clusterDir, passwordFile)
  fs.chmodSync(clusterDir, 0o700)
  runtime.handOver(clusterDir)

  const password = fs.readFileSync(passwordFile, "utf8")
  const port = options.port ?? (await freePort())
  const durable = options.durable ?? options.dataDir !== undefined
  const server = spawnServer(runtime, clusterDir, settings(port, durable))
  await server.waitUntil(
    () => server.output.includes("ready to accept connections"),
    START_TIMEOUT_MS
  )

  return {
    port,
    user: USER,
    password,
    // Medusa asks for SSL unless the host is spelled "localhost".
    url: (database) => `postgres://${USER}:${password}@localhost:${port}/${database}`,
    stop: async () => {
      await server.stop()
      removeTemporaryDir(runtime.workDir)
    },
  }
}

function spawnServer(runtime: PostgresRuntime, clusterDir: string, args: string[]): Child {
  // Data under a folder that only root may enter is handed over open: Linux has a name for a
  // descriptor which does not pass through the folders above it.
  const descriptors = runtime.canReach(clusterDir) ? [] : [fs.openSync(clusterDir, "r")]
  const server = new Child(
    path.join(runtime.binDir, "postgres"),
    ["-D", descriptors.length ? "/proc/self/fd/3" : clusterDir, ...args],
    // SIGINT is PostgreSQL's fast shutdown; SIGTERM would wait for every client to leave.
    { name: "PostgreSQL", cwd: runtime.workDir, stopSignal: "SIGINT", descriptors, ...IDENTITY }
  )
  descriptors.forEach((descriptor) => fs.closeSync(descriptor))
  return server
}

function majorOfData(dataDir: string | undefined): number | undefined {
  const file = dataDir && path.join(dataDir, "cluster", "PG_VERSION")
  return file && fs.existsSync(file) ? Number(fs.readFileSync(file, "utf8")) : undefined
}

/** Builds the cluster aside and moves it in last, so an interrupted start leaves no half of one. */
async function createCluster(
  runtime: PostgresRuntime,
  clusterDir: string,
  passwordFile: string
): Promise<void> {
  const password = randomBytes(18).toString("hex")
  const draftDir = path.join(runtime.workDir, "draft")
  const draftPasswordFile = path.join(runtime.workDir, "draft-password")
  fs.writeFileSync(draftPasswordFile, password)
  runtime.handOver(runtime.workDir)
  await run(
    path.join(runtime.binDir, "initdb"),
    [
      `--pgdata=${draftDir}`,
      `--username=${USER}`,
      `--pwfile=${draftPasswordFile}`,
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      "--locale=C",
      "--no-sync",
    ],
    { name: "initdb", cwd: runtime.workDir, ...IDENTITY }
  )

  const incomingDir = `${clusterDir}.incoming`
  fs.mkdirSync(path.dirname(clusterDir), { recursive: true })
  fs.writeFileSync(passwordFile, password, { mode: 0o600 })
  fs.rmSync(incomingDir, { recursive: true, force: true })
  fs.cpSync(draftDir, incomingDir, { recursive: true })
  fs.renameSync(incomingDir, clusterDir)
  fs.rmSync(draftDir, { recursive: true })
}

function settings(port: number, durable: boolean): string[] {
  const flush = durable ? "on" : "off"
  return Object.entries({
    port,
    listen_addresses: LOOPBACK,
    unix_socket_directories: "",
    max_connections: 300,
    timezone: "UTC",
    fsync: flush,
    synchronous_commit: flush,
    full_page_writes: flush,
  }).flatMap(([name, value]) => ["-c", `${name}=${value}`])
}
