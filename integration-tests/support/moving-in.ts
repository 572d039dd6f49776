import { setTimeout as sleep } from "node:timers/promises"
import { shop, unique } from "."
import type { Shopper } from "./shopper"

/** Sends a file, and answers with its import as it stands. */
export async function sendFile(file: string | Buffer, settings = {}) {
  const path = `/admin/loyalty/imports?${new URLSearchParams(settings)}`
  return (await shop.admin.with({ "content-type": "text/csv" }).post(path, file)).import
}

/** Waits for an import or a backfill to stop running. */
export async function finished(job) {
  const kind = "award_points" in job ? "backfill" : "import"
  while (job.status === "running" && !job.error) {
    await sleep(50)
    job = { ...job, ...(await shop.admin.get(`/admin/loyalty/${kind}s/${job.id}`))[kind] }
  }
  await shop.events.settle()
  return job
}

export async function importFile(file: string | Buffer, settings = {}) {
  return finished(await sendFile(file, settings))
}

export function dryRun(file: string | Buffer, settings = {}) {
  return sendFile(file, { ...settings, dry_run: true })
}

export async function undo({ id }) {
  return finished((await shop.admin.post(`/admin/loyalty/imports/${id}/undo`)).import)
}

export async function backfill(body: object) {
  return finished((await shop.admin.post("/admin/loyalty/backfills", body)).backfill)
}

/** A paid order from before the plugin was installed. */
export async function pastOrder(
  { id: customer_id, email }: Pick<Shopper, "id" | "email">,
  price: number,
  { daysBefore = 30, refunded = 0, canceled = false, draft = false } = {}
) {
  const orders = shop.container.resolve("order")
  const order = await orders.createOrders({
    customer_id,
    email,
    currency_code: "usd",
    is_draft_order: draft,
    items: [{ title: "Goods", quantity: 1, unit_price: price }],
    transactions: [price, -refunded]
      .filter(Boolean)
      .map((amount) => ({ amount, currency_code: "usd" })),
  })
  await shop.sql(
    `with placed as (select min(effective_at) - ? * interval '1 day' as at from loyalty_program),
      paid as (update order_transaction set created_at = at from placed where order_id = ?)
    update "order" set created_at = at, updated_at = at, canceled_at = case when ? then at end
    from placed where id = ?`,
    daysBefore,
    order.id,
    canceled,
    order.id
  )
  return order
}

/** Gives the store the table of Medusa's loyalty tutorial for this test, with points by customer. */
export async function withTutorialBalances(balances: Record<string, number>) {
  shop.afterTest(() => shop.sql("drop table if exists loyalty_point"))
  await shop.sql(`
    drop table if exists loyalty_point;
    create table loyalty_point (id text, customer_id text, points integer, deleted_at timestamptz)`)
  for (const [customerId, points] of Object.entries(balances)) {
    await shop.sql("insert into loyalty_point values (?, ?, ?)", unique("lp"), customerId, points)
  }
}

/** Makes the database refuse new rows of a table for a customer, until `mend` is called. */
export async function breakWrites(table: string, customerId: string) {
  const mend = () => shop.sql(`alter table ${table} drop constraint if exists broken`)
  shop.afterTest(mend)
  await shop.sql(
    `alter table ${table} add constraint broken check (customer_id <> '${customerId}') not valid`
  )
  return mend
}

/** A file written on one line: ` / ` is a line break, and a cell `a` or `b` a shopper's address. */
export function fileFor(text: string, a: { email: string }, b = a) {
  return text
    .replaceAll(" / ", "\n")
    .replace(/(?<=^|,)[ab](?=,|$)/gm, (name) => ({ a, b })[name].email)
}
