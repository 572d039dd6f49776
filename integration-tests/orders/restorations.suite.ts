import { expectRefusal, expectStatus, shop } from "../support"
import { runAndFail } from "../support/workflows"

async function paidInPoints() {
  const shopper = await shop.shopper({ points: 10_000 })
  const order = await shopper.buy([{ price: 50, quantity: 2 }], { points: 10_000 })
  const { id } = await shop.purchase(order)
  const giveBack = (points, fields = {}) =>
    shop.admin.post(`/admin/loyalty/purchases/${id}/restorations`, {
      points,
      reason: "Late",
      ...fields,
    })
  return { shopper, order, id, giveBack }
}

it("counts what staff gave back as back when the goods are returned", async () => {
  const { shopper, order, giveBack } = await paidInPoints()

  const { purchase } = await giveBack(3_000)
  await shop.sweep()
  expect(purchase).toMatchObject({ spent_points: 7_000, restored_points: 3_000 })
  await shopper.expectBalance(3_000)

  await shop.receiveReturn(order, { quantity: 1 })
  await shopper.expectBalance(5_000)
  await shop.receiveReturn(order, { quantity: 1 })
  await shopper.expectBalance(10_000)
})

it("records who gave points back, and why", async () => {
  const { shopper, giveBack } = await paidInPoints()

  await giveBack(10)

  const { entries } = await shop.admin.get(`/admin/loyalty/accounts/${shopper.id}/entries`)
  expect(entries[0]).toMatchObject({
    type: "restore",
    points: 10,
    reason: "Late",
    actor_id: shop.adminId,
  })
})

it("gives back no more than is still spent, even to requests at once", async () => {
  const { shopper, giveBack } = await paidInPoints()

  const results = await Promise.allSettled([giveBack(6_000), giveBack(6_000)])

  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"])
  await expectRefusal(giveBack(4_001), "restoration_exceeds_purchase", /only 4000/)
  await shopper.expectBalance(6_000)
})

it("gives back once for a key, and nothing for a purchase that is unknown", async () => {
  const { shopper, giveBack } = await paidInPoints()

  await giveBack(100, { idempotency_key: shopper.id })
  await giveBack(100, { idempotency_key: shopper.id })

  await shopper.expectBalance(100)
  const unknown = "/admin/loyalty/purchases/lpur_none/restorations"
  await expectStatus(shop.admin.post(unknown, { points: 1, reason: "Late" }), 404)
})

it("takes the points again when a store's workflow fails later", async () => {
  const { shopper, order, id } = await paidInPoints()

  await runAndFail("restorePointsWorkflow", { purchase_id: id, points: 100, reason: "Late" })
  await shopper.expectBalance(0)

  await shop.receiveReturn(order)
  await shopper.expectBalance(10_000)
})
