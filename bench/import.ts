import { execFile } from "node:child_process"
import { cpus, loadavg } from "node:os"
import { setTimeout as sleep } from "node:timers/promises"
import { promisify } from "node:util"
import type { Api } from "../demo/api"
import { runProgram } from "../demo/program"
import { step } from "../demo/progress"
import { withClient } from "../demo/sql-client"
import { startTemporaryStore } from "../demo/temporary-store"
import { LIMITS } from "../src/core/limits"
import { finishImport, startImport, upload } from "./import-files"

const [WARM_UP, SMALL, LARGE] = [2_000, 10_000, 100_000]
const MAX_RATIO = 12
const MAX_GROWTH_MB = 200

interface Measure {
  seconds: number
  peakMb: number
}

runProgram(async () => {
  // Made before any request: a client that is busy for long misses that a connection has closed.
  const tooManyRows = fileOf(0, LIMITS.import_rows + 1)
  const tooManyBytes = new Blob([Buffer.alloc(LIMITS.import_bytes + 2 ** 20, "x")])
  const { admin, project, server } = await step("Starting a store", () =>
    startTemporaryStore({ env: { LOG_LEVEL: "warn" } })
  )
  await step("Registering customers", () =>
    register(project.databaseUrl ?? "", WARM_UP + 2 * SMALL + LARGE)
  )
  const memory = (): Promise<number> => residentMb(server.process.pid)
  await importRows(admin, 0, WARM_UP)
  const idleMb = await memory()
  console.log(
    `${cpus().length} cores, load ${loadavg()[0].toFixed(1)}; the server holds ${idleMb} MB.`
  )

  async function measure(label: string, work: () => Promise<unknown>): Promise<Measure> {
    const start = performance.now()
    const working = work().then(() => performance.now())
    let peakMb = 0
    do peakMb = Math.max(peakMb, await memory())
    while (!(await Promise.race([working, sleep(200)])))
    const seconds = ((await working) - start) / 1000
    console.log(`${label.padEnd(34)} ${seconds.toFixed(1).padStart(6)} s, peak ${peakMb} MB`)
    return { seconds, peakMb }
  }

  // The small file is measured on both sides of the large one, in case the machine's load drifts.
  const before = await measure("Import 10,000 rows", () => importRows(admin, WARM_UP, SMALL))
  const large = await measure("Import 100,000 rows", () =>
    importRows(admin, WARM_UP + SMALL, LARGE)
  )
  const after = await measure("Import 10,000 more", () =>
    importRows(admin, WARM_UP + SMALL + LARGE, SMALL)
  )
  await measure("Export 61,000 accounts", () => admin.get("/admin/loyalty/exports/accounts"))
  await measure("Report", () => admin.get("/admin/loyalty/report"))
  await measure("Refuse 1,000,001 rows", () => expectTooLarge(admin, tooManyRows))
  await measure("Refuse 101 MB", () => expectTooLarge(admin, tooManyBytes))

  const ratio = large.seconds / ((before.seconds + after.seconds) / 2)
  const growthMb = large.peakMb - idleMb
  const { ok } = await admin.get<{ ok: boolean }>("/admin/loyalty/audit")
  console.log(
    `\nTen times the rows take ${ratio.toFixed(1)} times as long (at most ${MAX_RATIO}), and raise ` +
      `memory by ${growthMb} MB (under ${MAX_GROWTH_MB}). The audit is ${ok ? "clean" : "not clean"}.`
  )
  if (ratio > MAX_RATIO || growthMb >= MAX_GROWTH_MB || !ok) throw new Error("A target was missed.")
})

/** Only every second address of the files has a customer. The points of the others wait. */
async function register(databaseUrl: string, count: number): Promise<void> {
  await withClient(databaseUrl, async (db) => {
    await db.query(
      `insert into customer (id, email, has_account)
    select 'cus_' || md5(n::text), 'customer' || n || '@example.com', true
    from generate_series(0, $1::integer - 1, 2) n`,
      [count]
    )
    await db.query("analyze customer")
  })
}

async function residentMb(pid: number | undefined): Promise<number> {
  const { stdout } = await promisify(execFile)("ps", ["-o", "rss=", "-p", String(pid)])
  return Math.round(Number(stdout) / 1024)
}

function fileOf(first: number, rows: number): Blob {
  const lines = Array.from({ length: rows }, (_, index) => {
    const n = first + index
    return `customer${n}@example.com,${1 + (n % 5_000)},2099-12-${10 + (n % 20)},19${50 + (n % 50)}-06-15`
  })
  return new Blob([["email,points,expires_at,birthday", ...lines].join("\n")])
}

/** Ends when every row is applied. */
async function importRows(admin: Api, first: number, rows: number): Promise<void> {
  const job = await startImport(admin, fileOf(first, rows), "unknown=wait")
  await finishImport(admin, job, rows / 2, rows / 2)
}

async function expectTooLarge(admin: Api, body: Blob): Promise<void> {
  const answer = await (await upload(admin, body)).text()
  if (!answer.includes("limit_exceeded")) throw new Error(`It was not refused: ${answer}`)
}
