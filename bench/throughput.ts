import { randomUUID } from "node:crypto"
import { Pool } from "pg"
import type { Shop } from "../demo/shop"
import { fillerId } from "./fill"
import { median } from "./ratio"
import { recordPurchase } from "./seed"

const CLIENTS = 8
const BURST = 160
const ROUNDS = 5

export interface Throughput {
  name: string
  purchases: number
  bare: number
}

/** Purchases per second over HTTP, beside bare transactions that lock one row and insert two. */
export async function throughput(
  shop: Shop,
  databaseUrl: string,
  fillers: number
): Promise<Throughput[]> {
  const pool = new Pool({ connectionString: databaseUrl, max: CLIENTS })
  await pool.query("create table bench_row (id text primary key, customer_id text)")

  async function bare(customerId: string): Promise<void> {
    const db = await pool.connect()
    await db.query("begin")
    await db.query("select from loyalty_account where customer_id = $1 for update", [customerId])
    for (let row = 0; row < 2; row++) {
      await db.query("insert into bench_row values ($1, $2)", [randomUUID(), customerId])
    }
    await db.query("commit")
    db.release()
  }

  const results: Throughput[] = []
  for (const [name, accounts] of Object.entries({ "Many accounts": fillers, "One account": 1 })) {
    let serial = 0
    const customer = (): string => fillerId(1 + (serial++ % accounts))
    const [ours, theirs]: number[][] = [[], []]
    for (let round = 0; round < ROUNDS; round++) {
      ours.push(await perSecond(() => recordPurchase(shop, customer(), randomUUID())))
      theirs.push(await perSecond(() => bare(customer())))
    }
    results.push({ name, purchases: median(ours), bare: median(theirs) })
  }
  await pool.end()
  return results
}

async function perSecond(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now()
  let left = BURST
  const client = async (): Promise<void> => {
    while (left-- > 0) await work()
  }
  await Promise.all(Array.from({ length: CLIENTS }, client))
  return BURST / ((performance.now() - start) / 1000)
}
