import { shop } from "../support"
import { giveToAddress, merge, newAddress } from "../support/guests"
import { createOffer, refer } from "../support/offers"
import { ME } from "../support/rewards"
import { addTier } from "../support/tiers"

const ownData = async (shopper) => (await shopper.api.get(`${ME}/loyalty-data`)).data.records

const staffData = async ({ id }) =>
  (await shop.admin.get(`/admin/loyalty/accounts/${id}/data`)).data.records

it("reads every table that has a customer's id", async () => {
  const shopper = await shop.shopper()
  const tables = await shop.sql(`
    select distinct table_name as name from information_schema.columns
    where table_name ~ '^(loyalty|tier)' and table_name !~ '_customer_customer' and column_name ~ 'customer_id'`)
  expect(tables.length).toBeGreaterThan(15)
  const { Client } = jest.requireActual("pg")
  const statements = jest.spyOn(Client.prototype, "query")
  shop.afterTest(() => statements.mockRestore())

  for (const download of [ownData, staffData]) {
    statements.mockClear()
    await download(shopper)

    const sent = JSON.stringify(statements.mock.calls.map(([query]) => query.text ?? query))
    const unread = tables.filter(
      ({ name }) => !new RegExp(`to_jsonb[^;]{0,40}from \\W*${name}\\b`).test(sent)
    )
    expect(unread).toEqual([])
  }
})

it("gives staff everything, and the customer all but staff's notes and other people", async () => {
  await addTier("Silver", 10)
  await createOffer({ trigger: { type: "referral", friend_award: { points: 20 } } })
  const [ann, referrer, earlier] = [
    await shop.shopper({ points: 5 }),
    await shop.shopper(),
    newAddress(),
  ]
  await refer(ann, referrer)
  const purchase = await shop.recordPurchase(ann, 10)
  await giveToAddress(earlier, 3)
  await merge(ann, earlier)
  await giveToAddress(ann.email, 70)

  const [own, staff] = [await ownData(ann), await staffData(ann)]

  const points = ({ entries }) => entries.map((entry) => entry.points).sort((a, b) => a - b)
  expect(points(own)).toEqual([-3, 3, 3, 5, 10, 20])
  expect(points(staff)).toEqual([-3, 3, 3, 5, 10, 20, 70])
  expect(own).toMatchObject({
    accounts: [{ customer_id: ann.id, balance: 38 }],
    purchases: [{ id: purchase.id }],
    tier_changes: [{ reason: "spend" }],
    waiting_addresses: [],
  })
  for (const text of [referrer.id, shop.adminId, "Goodwill"]) {
    expect(JSON.stringify(staff)).toContain(text)
    expect(JSON.stringify(own)).not.toContain(text)
  }
})

it("lets a deleted customer's token spend no points at Medusa's own checkout", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const cart = await shopper.cart([{ price: 100 }], { points: 1_000 })
  await cart.startPayment()

  await shop.container.resolve("customer").softDeleteCustomers([shopper.id])

  await expect(cart.complete()).rejects.toMatchObject({ status: 400 })
  expect((await staffData(shopper)).accounts).toMatchObject([{ balance: 1_000, held: 0 }])
})
