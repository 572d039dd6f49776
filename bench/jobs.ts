// The rows about bulk jobs. A round of theirs takes seconds, so they take fewer than a request's.
import { compareCheckouts, importing, reassigning } from "./checkout-beside-job"
import type { Fleet } from "./fleet"
import { BASELINE_COMMIT, compareImports, compareSaves, SAVES } from "./job-speed"
import { FEWEST_ROUNDS, type Plan } from "./ratio"
import type { Seeded } from "./seed"
import { printRow } from "./table"

export interface JobOptions {
  wanted: RegExp
  /** The customers that are reassigned or imported beside checkouts, and the rows of the timed import. */
  accounts: number
  /** The customers that are reassigned after quick saves. */
  reassigned: number
  rounds: number
  maxRounds: number
  importRounds: number
  withProfile: boolean
}

export async function reportJobs(fleet: Fleet, seeded: Seeded, options: JobOptions): Promise<void> {
  const { wanted, accounts, reassigned, importRounds, withProfile } = options
  const { admin } = seeded.shop
  const planFor = (atMost: number, share: number): Plan => ({
    atMost,
    rounds: Math.max(Math.ceil(options.rounds / share), Math.min(options.rounds, FEWEST_ROUNDS)),
    maxRounds: Math.ceil(options.maxRounds / share),
  })

  const store = fleet.store(accounts, { plugin: true, worker: true })
  for (const [doing, jobOf] of Object.entries({ reassigned: reassigning, imported: importing })) {
    const name = `From checkout to points, while ${accounts} customers are ${doing}`
    const row = { name, baseline: "the same store idle", atMost: 5 }
    if (wanted.test(name)) {
      await fleet.run(store)
      const job = jobOf(store.as(admin), accounts)
      const { fromRequest, fromAnswer, slowest } = await compareCheckouts(
        store,
        seeded,
        job,
        planFor(row.atMost, 2)
      )
      printRow(row, fromRequest)
      printRow({ ...row, name: "The same, from the checkout's answer", atMost: null }, fromAnswer)
      console.log(
        `The slowest took ${slowest[0].toFixed(0)} ms, and idle ${slowest[1].toFixed(0)} ms.`
      )
    }
  }

  const saves = {
    name: `Reassigning ${reassigned} customers after ${SAVES} saves`,
    baseline: "after one",
    atMost: 2,
  }
  if (wanted.test(saves.name)) {
    printRow(saves, await compareSaves(fleet, admin, reassigned, planFor(saves.atMost, 8)))
  }

  const imports = {
    name: `Importing ${accounts} rows`,
    baseline: `commit ${BASELINE_COMMIT}`,
    atMost: 0.33,
  }
  if (wanted.test(imports.name)) {
    const plan = { atMost: imports.atMost, rounds: importRounds, maxRounds: importRounds }
    printRow(imports, await compareImports(fleet, admin, { rows: accounts, withProfile }, plan))
  }
}
