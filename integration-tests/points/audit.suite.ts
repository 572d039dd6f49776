import { shop } from "../support"

it("is clean on books that balance", async () => {
  await shop.recordPurchase(await shop.shopper({ points: 10 }), 100)

  expect(await shop.audit()).toEqual({ ok: true, problems: [] })
})

it.each([
  { table: "loyalty_account", column: "balance" },
  { table: "loyalty_account", column: "held" },
  { table: "loyalty_account", column: "debt" },
  { table: "loyalty_lot", column: "remaining" },
  { table: "loyalty_purchase", column: "earned_points" },
  { table: "loyalty_purchase", column: "spent_points" },
])("finds a wrong $column in $table, and names the customer", async ({ table, column }) => {
  const shopper = await shop.shopper()
  await shop.recordPurchase(shopper, 100)
  await shop.adjust(shopper, -10)
  const shift = (by) =>
    shop.sql(`update ${table} set ${column} = ${column} + ? where customer_id = ?`, by, shopper.id)

  await shift(1)
  shop.afterTest(() => shift(-1))

  const { ok, problems } = await shop.audit()
  expect(ok).toBe(false)
  expect(problems[0]).toMatchObject({ code: expect.any(String), message: expect.any(String) })
  expect(JSON.stringify(problems)).toContain(shopper.id)
})

it.each([
  "update loyalty_entry set points = points + 1",
  "update loyalty_entry set deleted_at = now()",
  "delete from loyalty_entry",
])("the database refuses: %s", async (statement) => {
  const shopper = await shop.shopper({ points: 100 })

  await expect(shop.sql(statement)).rejects.toThrow(/append-only/)

  await shopper.expectHistory(["adjust", 100])
})
