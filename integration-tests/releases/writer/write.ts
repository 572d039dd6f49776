// Run on a release's commit, to save a store that it wrote and its public surface. See docs/testing.md.
import { execFileSync } from "node:child_process"
import { migrate } from "../../../demo/medusa"
import { shop } from "../../support"
import { freshDatabase, storeEnv } from "../../support/database"
import { save } from "../files"
import { readSurface } from "../surface/read-surface"
import { recordAnswers } from "./answers"
import { addChangedOrders } from "./changed-orders"
import { addDeadCheckouts, addEverydayRecords, addIdleCustomer, setUpProgram } from "./records"
import { cast } from "./cast"

const release = process.env.RELEASE
let url: string

beforeAll(async () => {
  if (!release) throw new Error("Name the folder to write, as in RELEASE=format-2.")
  url = await freshDatabase()
  await migrate({ databaseUrl: url, env: storeEnv(url) })
  await shop.open({ url })
}, 600_000)
afterAll(() => shop.close())

it("saves a store with every kind of record", async () => {
  await setUpProgram()
  await addEverydayRecords()
  await addChangedOrders()
  await addIdleCustomer()
  const resume = await addDeadCheckouts(url)

  try {
    const answers = await recordAnswers()
    const store = { savedAt: new Date(), shop: shop.saved, cast, answers }
    expect((await shop.audit()).problems).toEqual([])
    expect(await emptyTables()).toEqual([])
    save(release, "database.sql", dump(url))
    save(release, "store.json", JSON.stringify(store))
  } finally {
    await resume()
  }
}, 1_200_000)

it("saves the public surface", async () => {
  save(release, "surface.txt", (await readSurface()).join("\n"))
}, 600_000)

/** These hold a row only while something is under way. */
const PASSING = [
  "loyalty_failure",
  "loyalty_import_chunk",
  "loyalty_outbox",
  "loyalty_bulk_outbox",
  "loyalty_runner",
  "loyalty_summary_queue",
]

async function emptyTables() {
  const empty = []
  for (const table of await shop.pluginTables()) {
    if ((await shop.sql(`select from ${table} limit 1`)).length === 0) empty.push(table)
  }
  return empty.filter((table) => !PASSING.includes(table))
}

/** Plain statements that any client can send. An older pg_dump writes what newer servers read. */
function dump(databaseUrl: string) {
  const flags = ["--no-owner", "--no-privileges", "--no-comments", "--rows-per-insert=1000"]
  // Medusa's log of workflow runs would be most of the file, and holds the writer's file paths.
  const leftOut = "--exclude-table-data=workflow_execution"
  return execFileSync("pg_dump", [...flags, leftOut, databaseUrl], { maxBuffer: 2 ** 28 })
    .toString()
    .replace(/^\\(un)?restrict .*\n/gm, "")
}
