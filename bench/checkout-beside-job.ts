// How long a checkout's points take while a bulk job runs, on Redis with one worker.
import { setTimeout as sleep } from "node:timers/promises"
import type { Api } from "../demo/api"
import type { Shopper } from "../demo/shopper"
import { withClient } from "../demo/sql-client"
import { quiet } from "./compare"
import { fillerId } from "./fill"
import { plainFile, readImport, startImport } from "./import-files"
import { inTurn, isReassigning } from "./job-speed"
import { type Pair, type Plan, type Ratio, ratioOf, seededRandom, takeRounds } from "./ratio"
import type { Seeded } from "./seed"
import type { BenchStore } from "./stores"

/** The sides take turns in runs of this many checkouts, since a job takes a while to stop and go on. */
const RUN = 4

/** Longer than a batch, so that a checkout may end at any point of one. */
const MAX_PAUSE_MS = 400

export interface Job {
  /** Starts the job, or goes on with it. */
  start(): Promise<unknown>
  isRunning(): Promise<boolean>
}

/** Half the customers have spent 40, and gain or lose the lowest tier as its threshold moves. */
export function reassigning(admin: Api): Job {
  const isRunning = (): Promise<boolean> => isReassigning(admin)
  let min_purchase_value = 500
  return {
    isRunning,
    async start() {
      if (await isRunning()) return admin.post("/admin/tier-settings")
      const { tiers } = await admin.get<{ tiers: { id: string; name: string }[] }>("/admin/tiers")
      min_purchase_value = min_purchase_value === 500 ? 30 : 500
      return admin.post(`/admin/tiers/${tiers.find(({ name }) => name === "Silver")?.id}`, {
        tier_rules: [{ currency_code: "usd", min_purchase_value }],
      })
    },
  }
}

export function importing(admin: Api, rows: number): Job {
  const file = plainFile((n) => `${fillerId(n)}@example.com`, rows)
  let id = ""
  const isRunning = async (): Promise<boolean> =>
    id !== "" && (await readImport(admin, id)).status === "running"
  return {
    isRunning,
    async start() {
      if (await isRunning()) await admin.post(`/admin/loyalty/imports/${id}/resume`)
      else ({ id } = await startImport(admin, file, `batch=after-${id}`))
    },
  }
}

/** Milliseconds until an order's points are written. */
interface Wait {
  fromRequest: number
  fromAnswer: number
}

/** The job is suspended for the idle side's checkouts, and at the end. */
export async function compareCheckouts(
  store: BenchStore,
  seeded: Seeded,
  job: Job,
  plan: Plan
): Promise<Record<keyof Wait, Ratio> & { slowest: Pair }> {
  const random = seededRandom(1)
  const query = (text: string): Promise<unknown> =>
    withClient(store.databaseUrl, (db) => db.query(text))

  async function takeRun(isBusy: boolean): Promise<Wait[]> {
    const carts: string[] = []
    while (carts.length < RUN) carts.push(await readyCart(store, seeded))
    await quiet(store)
    if (isBusy) {
      await query("delete from loyalty_runner")
      await job.start()
    }
    const waits: Wait[] = []
    for (const cart of carts) {
      await sleep(random() * MAX_PAUSE_MS)
      const wait = await checkOut(store, seeded.shopper, cart)
      // A checkout that outlasted the job does not count.
      if (isBusy && !(await job.isRunning())) break
      waits.push(wait)
    }
    await query("update loyalty_runner set turn = turn + 1, leased_until = 'infinity'")
    return waits
  }

  await takeRun(false)
  const pairs: [Wait, Wait][] = []
  const pairOf = ([busy, idle]: [Wait, Wait], from: keyof Wait): Pair => [busy[from], idle[from]]
  let runs = 0
  const fromRequest = await takeRounds(plan, async (round) => {
    while (pairs.length <= round) {
      if (runs > 2 + pairs.length) throw new Error("The job ends too soon. Raise --accounts.")
      const [busy, idle] = await inTurn(runs++, (side) => takeRun(side === 0))
      pairs.push(...busy.map((wait, index): [Wait, Wait] => [wait, idle[index]]))
    }
    return pairOf(pairs[round], "fromRequest")
  })
  const longest = (side: number): number => Math.max(...pairs.map((it) => it[side].fromRequest))
  return {
    fromRequest,
    fromAnswer: ratioOf(pairs.map((pair) => pairOf(pair, "fromAnswer"))),
    slowest: [longest(0), longest(1)],
  }
}

/** A cart of one line, whose checkout is short beside any wait, and which only needs completing. */
async function readyCart(store: BenchStore, { shop, shopper, items }: Seeded): Promise<string> {
  const api = store.as(shopper.api)
  const { cart } = await api.post<{ cart: { id: string } }>("/store/carts?fields=id", {
    region_id: shop.regionId,
    shipping_address: { address_1: "1 Market Street", country_code: shop.country },
    items: items.slice(0, 1),
  })
  await api.post(`/store/carts/${cart.id}/shipping-methods?fields=id`, {
    option_id: shop.shippingOptionId,
  })
  const { payment_collection } = await api.post<{ payment_collection: { id: string } }>(
    "/store/payment-collections",
    { cart_id: cart.id }
  )
  await api.post(`/store/payment-collections/${payment_collection.id}/payment-sessions`, {
    provider_id: "pp_system_default",
  })
  return cart.id
}

function checkOut(store: BenchStore, shopper: Shopper, cartId: string): Promise<Wait> {
  return withClient(store.databaseUrl, async (db) => {
    const start = performance.now()
    const { order } = await store
      .as(shopper.api)
      .post<{ order: { id: string } }>(`/store/carts/${cartId}/complete?fields=id`)
    const answered = performance.now()
    const earned = "select from loyalty_purchase where order_id = $1 and earned_points > 0"
    while ((await db.query(earned, [order.id])).rowCount === 0) {
      if (performance.now() - start > 120_000) throw new Error(`${order.id} has not earned.`)
      await sleep(5)
    }
    return { fromRequest: performance.now() - start, fromAnswer: performance.now() - answered }
  })
}
