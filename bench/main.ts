// Compares the plugin with Medusa itself, on real servers. See docs/performance.md.
import { randomUUID } from "node:crypto"
import { cpus, loadavg } from "node:os"
import { setTimeout as sleep } from "node:timers/promises"
import { parseArgs } from "node:util"
import { findPostgres } from "../demo/postgres-programs"
import { runProgram } from "../demo/program"
import { step } from "../demo/progress"
import { startTemporaryDatabase } from "../demo/temporary-store"
import { casesOf, type Stores } from "./cases"
import { compare, median, profileSides } from "./compare"
import { fill, fillerId } from "./fill"
import { tableOf } from "./profile"
import { recordPurchase, seed, type Seeded } from "./seed"
import { BenchStore, copyDatabase, type Vitals } from "./stores"
import { throughput } from "./throughput"

const MEMORY_STARTS = 5
const REST_MS = 10_000

const { values: options } = parseArgs({
  options: {
    accounts: { type: "string", default: "100000" },
    redis: { type: "string" },
    only: { type: "string", default: "" },
    profile: { type: "boolean", default: false },
    rounds: { type: "string", default: "40" },
  },
})
const wanted = new RegExp(options.only, "i")

runProgram(async () => {
  const database = await startTemporaryDatabase()
  const seeded = await step("Seeding", async () => {
    const store = await BenchStore.start(database.url, { plugin: true })
    return seed(store).finally(() => store.stop())
  })
  const stores = await step("Filling the stores", () => startStores(database.url))
  const versions = `Node ${process.version}, PostgreSQL ${findPostgres().major}`
  console.log(`${cpus().length} x ${cpus()[0].model}, ${versions}\n`)
  console.log(
    "| Ours | Baseline | Ours, ms | Baseline, ms | Ratio | At most | SQL | Baseline SQL |"
  )

  if (wanted.test("Memory")) await reportMemory(stores)
  await reportCases(stores, seeded)
  if (wanted.test("Purchases per second")) await reportThroughput(stores.large, seeded)
  console.log(`\nLoad average: ${loadavg()[1].toFixed(1)}`)

  await Promise.all(Object.values(stores).map((store: BenchStore) => store.stop()))
  await database.stop()
})

async function startStores(seededUrl: string): Promise<Stores> {
  const largeUrl = await copyDatabase(seededUrl, "large")
  await fill(seededUrl, Number(options.accounts) / 10)
  const plainUrl = await copyDatabase(seededUrl, "plain")
  await fill(largeUrl, Number(options.accounts))
  return {
    small: await BenchStore.start(seededUrl, { plugin: true, redisUrl: options.redis }),
    large: await BenchStore.start(largeUrl, { plugin: true, redisUrl: options.redis }),
    plain: await BenchStore.start(plainUrl, { plugin: false, redisUrl: options.redis }),
  }
}

/** Resident memory differs from one start to the next, so each figure is the median of several. */
async function reportMemory({ small, plain }: Stores): Promise<void> {
  const atRest = async (store: BenchStore): Promise<Vitals> => {
    await store.restart()
    await store.vitals("?collect=1")
    await sleep(REST_MS)
    return store.vitals("?collect=1")
  }
  const starts: Vitals[][] = []
  while (starts.length < MEMORY_STARTS) starts.push(await Promise.all([small, plain].map(atRest)))
  for (const kind of ["rss", "heap"] as const) {
    const sizes = [0, 1].map((side) => median(starts.map((pair) => pair[side][kind] / 2 ** 20)))
    row(`Memory at rest, ${kind} in MB`, "without the plugin", sizes, 1.1, [])
  }
}

async function reportCases(stores: Stores, seeded: Seeded): Promise<void> {
  const cases = casesOf(stores, seeded).filter(({ name }) => wanted.test(name))
  let rival: BenchStore | undefined
  for (const { name, baseline, atMost, slow, sides, against, rules = [] } of cases) {
    // A server that has run more is faster, so two that are compared start afresh together.
    if (against && against !== rival) await Promise.all([stores.small.restart(), against.restart()])
    rival = against
    await stores.small
      .as(seeded.shop.admin)
      .post("/admin/loyalty/program", { product_rules: rules })
    const [pair, rounds] = [await sides(), Math.ceil(Number(options.rounds) / (slow ? 2 : 1))]
    const figures = await compare(pair, rounds)
    const times = figures.map(({ ms }) => ms)
    row(
      name,
      baseline,
      times,
      atMost,
      figures.map(({ statements }) => statements)
    )
    if (options.profile) console.log(tableOf(await profileSides(pair, rounds)))
  }
}

async function reportThroughput(store: BenchStore, { shop }: Seeded): Promise<void> {
  const admin = store.as(shop.admin)
  for (const { name, purchases, bare } of await throughput(
    admin,
    store.databaseUrl,
    Number(options.accounts)
  )) {
    const ratio = (purchases / bare).toFixed(3)
    console.log(`${name}: ${purchases.toFixed(0)} purchases/s, ${bare.toFixed(0)} bare/s, ${ratio}`)
  }
  if (options.profile) {
    const prepare = (round: number) => () =>
      recordPurchase(admin, fillerId(1 + round), randomUUID())
    console.log(tableOf(await profileSides([{ store, prepare }], Number(options.rounds))))
  }
}

function row(
  name: string,
  baseline: string,
  [a, b]: number[],
  atMost: number | null,
  sql: number[]
): void {
  const ratio = `${(a / b).toFixed(2)}${a / b > (atMost ?? Infinity) ? " MISSED" : ""}`
  console.log(
    `| ${[name, baseline, a.toFixed(1), b.toFixed(1), ratio, atMost, ...sql].join(" | ")} |`
  )
}
