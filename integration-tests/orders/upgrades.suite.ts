import addSweepIndexes from "../../src/migration-scripts/loyalty-sweep-indexes"
import { Migration20261221190000LoyaltyFormerOwners } from "../../src/modules/loyalty/migrations/Migration20261221190000LoyaltyFormerOwners"
import { shop } from "../support"
import { createOffer } from "../support/offers"

async function migrate(Migration, direction: "up" | "down") {
  const migration = new Migration()
  await migration[direction]()
  for (const statement of migration.getQueries()) await shop.sql(statement)
}

it("keeps a purchase from before former owners were noted, and can transfer it", async () => {
  const [ann, bob] = [await shop.shopper(), await shop.shopper()]
  const order = await ann.buy([{ price: 120 }])

  await migrate(Migration20261221190000LoyaltyFormerOwners, "down")
  await migrate(Migration20261221190000LoyaltyFormerOwners, "up")
  await ann.expectBalance(120)
  await shop.transfer(order, bob)

  await ann.expectBalance(0)
  await bob.expectBalance(120)
})

it("gives each of the sweep's scans of Medusa's tables an index, even after a broken build", async () => {
  const knex = shop.container.resolve("__pg_connection__")
  await createOffer({ trigger: { type: "signup" } })
  await addSweepIndexes({ container: shop.container })
  await shop.sql(`
    update pg_index set indisvalid = false
    where indexrelid = 'loyalty_sweep_order_updated_at'::regclass`)
  await addSweepIndexes({ container: shop.container })

  const scans = []
  const note = ({ sql }) => /from "(order\w*|customer)".*_at" >= /.test(sql) && scans.push(sql)
  knex.on("query", note)
  await shop.sweep()
  knex.off("query", note)
  // Tables this small are read in any way at all, so every other way is closed.
  const db = await knex.transaction()
  await db.raw(`
    set local enable_seqscan = off;
    update pg_index set indisvalid = false where indexrelid::regclass::text !~ '^(pg|loyalty_sweep)_'`)
  const used = []
  for (const scan of scans) {
    const plan = JSON.stringify((await db.raw(`explain ${scan}`)).rows)
    used.push(/loyalty_sweep_(\w+).*Index Cond: \W*\w+_at >=/.exec(plan)?.[1])
  }
  await db.rollback()

  expect(new Set(used)).toEqual(
    new Set([
      "order_updated_at",
      "order_transaction_created_at",
      "customer_created_at",
      "customer_deleted_at",
    ])
  )
})
