// Compares the plugin with Medusa itself, on real servers. See docs/performance.md.
import { cpus, loadavg } from "node:os"
import { setTimeout as sleep } from "node:timers/promises"
import { parseArgs } from "node:util"
import { findPostgres } from "../demo/postgres-programs"
import { runProgram } from "../demo/program"
import { step } from "../demo/progress"
import { startTemporaryDatabase } from "../demo/temporary-store"
import { type Case, casesOf } from "./cases"
import { compare, profileSides } from "./compare"
import { Fleet } from "./fleet"
import { reportJobs } from "./jobs"
import { tableOf } from "./profile"
import { FEWEST_ROUNDS, ratioOf } from "./ratio"
import { seed, type Seeded } from "./seed"
import { BenchStore, type Memory } from "./stores"
import { printHeading, printRow } from "./table"
import { throughput } from "./throughput"

const REST_MS = 10_000

const { values: options } = parseArgs({
  options: {
    accounts: { type: "string", default: "100000" },
    "import-rounds": { type: "string", default: "6" },
    only: { type: "string", default: "" },
    profile: { type: "boolean", default: false },
    reassigned: { type: "string", default: "3000" },
    rounds: { type: "string", default: "40" },
    "max-rounds": { type: "string", default: "320" },
  },
})

runProgram(async () => {
  const wanted = new RegExp(options.only, "i")
  const [accounts, rounds, maxRounds] = (["accounts", "rounds", "max-rounds"] as const).map(countOf)
  const database = await startTemporaryDatabase()
  const seeded = await step("Seeding", async () => {
    const store = await new BenchStore(async () => database.url, { plugin: true }).start()
    return seed(store).finally(() => store.stop())
  })
  const fleet = new Fleet(database.url, accounts)
  const versions = `Node ${process.version}, PostgreSQL ${findPostgres().major}`
  console.log(`${cpus().length} x ${cpus()[0].model}, ${versions}\n`)
  printHeading()

  for (const row of casesOf(fleet, seeded).filter(({ name }) => wanted.test(name))) {
    await reportCase(fleet, seeded, row, { rounds, maxRounds })
  }
  const sizes = { accounts, reassigned: countOf("reassigned"), rounds, maxRounds }
  const importRounds = countOf("import-rounds")
  await reportJobs(fleet, seeded, { ...sizes, importRounds, wanted, withProfile: options.profile })
  if (wanted.test("Memory at rest")) await reportMemory(fleet)
  if (wanted.test("Purchases per second")) await reportThroughput(fleet, seeded, accounts)
  console.log(`\nLoad average: ${loadavg()[1].toFixed(1)}`)

  await fleet.run()
  await database.stop()
})

function countOf(name: Exclude<keyof typeof options, "only" | "profile">): number {
  if (!/^[1-9]\d*$/.test(options[name])) throw new Error(`--${name} takes a whole number above 0.`)
  return Number(options[name])
}

async function reportCase(
  fleet: Fleet,
  { shop, usualRules }: Seeded,
  row: Case,
  counts: { rounds: number; maxRounds: number }
): Promise<void> {
  const { stores = [fleet.small], rules = usualRules, emails = true, atMost, slow } = row
  await fleet.run(...stores)
  if (stores.includes(fleet.small)) {
    const admin = fleet.small.as(shop.admin)
    await admin.post("/admin/loyalty/program", { product_rules: rules })
    await admin.post("/admin/loyalty/notification-settings", { enabled: emails })
  }
  const [rounds, maxRounds] = [counts.rounds, counts.maxRounds].map((it) =>
    Math.ceil(it / (slow ? 2 : 1))
  )
  const sides = await row.sides()
  const { statements, ...ratio } = await compare(sides, { atMost, rounds, maxRounds })
  printRow(row, ratio, statements)
  if (options.profile) console.log(tableOf(await profileSides(sides, rounds)))
}

/** Resident memory differs from one start to the next, so each round is a start. */
async function reportMemory(fleet: Fleet): Promise<void> {
  const atRest = async (store: BenchStore): Promise<Memory> => {
    await store.memory()
    await sleep(REST_MS)
    return store.memory()
  }
  const starts: Memory[][] = []
  while (starts.length < FEWEST_ROUNDS) {
    await fleet.run()
    await fleet.run(fleet.small, fleet.plain)
    starts.push(await Promise.all([fleet.small, fleet.plain].map(atRest)))
  }
  for (const kind of ["rss", "heap"] as const) {
    printRow(
      { name: `Memory at rest, ${kind} in MB`, baseline: "without the plugin", atMost: 1.1 },
      ratioOf(starts.map(([ours, plain]) => [ours[kind] / 2 ** 20, plain[kind] / 2 ** 20]))
    )
  }
}

async function reportThroughput(fleet: Fleet, { shop }: Seeded, accounts: number): Promise<void> {
  const store = fleet.large
  await fleet.run(store)
  const onStore = { ...shop, admin: store.as(shop.admin) }
  for (const { name, purchases, bare } of await throughput(onStore, store.databaseUrl, accounts)) {
    const ratio = (purchases / bare).toFixed(3)
    console.log(`${name}: ${purchases.toFixed(0)} purchases/s, ${bare.toFixed(0)} bare/s, ${ratio}`)
  }
}
