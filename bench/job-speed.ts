// How long bulk jobs take.
import { setTimeout as sleep } from "node:timers/promises"
import type { Api } from "../demo/api"
import { withClient } from "../demo/sql-client"
import { quiet } from "./compare"
import type { Fleet } from "./fleet"
import { addCustomers, finishImport, plainFile, startImport } from "./import-files"
import { type Profile, profile, tableOf } from "./profile"
import { type Plan, type Ratio, takeRounds } from "./ratio"
import { releasedStore } from "./release"
import type { BenchStore } from "./stores"

export const BASELINE_COMMIT = "295cef0"
export const SAVES = 20

const WARM_UP_ROWS = 2_000
const POLL_MS = 50

/** From the first of many saves of the tier settings until everyone is reassigned, against one save. */
export async function compareSaves(
  fleet: Fleet,
  staff: Api,
  customers: number,
  plan: Plan
): Promise<Ratio> {
  const store = fleet.store(customers, { plugin: true })
  await fleet.run(store)
  const admin = store.as(staff)
  async function reassign(saves: number): Promise<number> {
    await quiet(store)
    const start = performance.now()
    for (let save = 0; save < saves; save++) await changeWindow(admin)
    while (await isReassigning(admin)) await sleep(POLL_MS)
    return performance.now() - start
  }
  await reassign(1)
  return takeRounds(plan, (round) => inTurn(round, (side) => reassign([SAVES, 1][side])))
}

let days = 3_650

/** Every member's tier then ends a day sooner. */
function changeWindow(admin: Api): Promise<unknown> {
  return admin.post("/admin/tier-settings", { window: "rolling", window_days: days-- })
}

export async function isReassigning(admin: Api): Promise<boolean> {
  const answer = await admin.get<{ tier_settings: { reassigning: boolean } }>(
    "/admin/tier-settings"
  )
  return answer.tier_settings.reassigning
}

/** From the upload of a file until its import is done, against an earlier release. */
export async function compareImports(
  fleet: Fleet,
  staff: Api,
  { rows, withProfile }: { rows: number; withProfile: boolean },
  plan: Plan
): Promise<Ratio> {
  const ours = fleet.store(0, { plugin: true })
  await fleet.run()
  await ours.prepare()
  const stores = [ours, await releasedStore(BASELINE_COMMIT, ours.databaseUrl)]
  await fleet.run(...stores)

  /** Each file is for new customers, so that every row opens an account. */
  async function prepare(
    store: BenchStore,
    name: string,
    count: number
  ): Promise<() => Promise<void>> {
    await addCustomers(store.databaseUrl, name, count)
    await withClient(store.databaseUrl, (db) => db.query("vacuum analyze"))
    const [admin, file] = [store.as(staff), plainFile((n) => `${name}-${n}@example.com`, count)]
    await Promise.all(stores.map(quiet))
    return async () => finishImport(admin, await startImport(admin, file), count)
  }
  for (const store of stores) await (await prepare(store, "warm-up", WARM_UP_ROWS))()

  const ratio = await takeRounds(plan, (round) =>
    inTurn(round, async (side) => {
      const importing = await prepare(stores[side], `round${round}`, rows)
      const start = performance.now()
      await importing()
      return performance.now() - start
    })
  )
  if (withProfile) {
    const profiles: Profile[][] = []
    for (const store of stores) {
      profiles.push([await profile(store, await prepare(store, "profiled", rows))])
    }
    console.log(tableOf(profiles))
  }
  return ratio
}

/** Measures both sides, each going first in every other round. */
export async function inTurn<Result = number>(
  round: number,
  measure: (side: number) => Promise<Result>
): Promise<[Result, Result]> {
  const first = round % 2
  const [a, b] = [await measure(first), await measure(1 - first)]
  return first === 0 ? [a, b] : [b, a]
}
