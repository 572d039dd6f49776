import { Migration20261221190000LoyaltyFormerOwners } from "../../src/modules/loyalty/migrations/Migration20261221190000LoyaltyFormerOwners"
import { shop } from "../support"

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
