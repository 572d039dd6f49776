// Each of Medusa's order workflows that the plugin joins fails after the join, and is tried again.
import {
  acceptOrderTransferWorkflow,
  confirmClaimRequestWorkflow,
  confirmExchangeRequestWorkflow,
  confirmOrderEditRequestWorkflow,
  createOrderCreditLinesWorkflow,
} from "@medusajs/medusa/core-flows"
import { CAPTURED, expectStatus, shop } from "../support"
import { createReward, off, stock, use } from "../support/rewards"
import { runAndFail } from "../support/workflows"

async function paidWithPoints() {
  const shopper = await shop.shopper({ points: 1_000 })
  const order = await shopper.buy([{ price: 50 }], { points: 1_000, ...CAPTURED })
  return { shopper, order }
}

it("confirms a claim that had failed for stock, once there is some", async () => {
  const { shopper, order } = await paidWithPoints()
  const out = { price: 50, name: "Scarce" }
  const setStock = await stock(await shop.catalog.variant(out), 1)

  const beforeConfirm = async () => {
    const path = `/admin/claims/${(await shop.changePreview(order)).order_change.claim_id}`
    const shipping_option_id = await shop.catalog.shippingOption(7)
    // A claim's shipping is priced by currency alone.
    const prices = [{ currency_code: "usd", amount: 0 }]
    await shop.admin.post(`/admin/shipping-options/${shipping_option_id}`, { prices })
    await shop.admin.post(`${path}/outbound/shipping-method`, { shipping_option_id })
    await setStock(0)
    await expectStatus(shop.admin.post(`${path}/request`), 400)
    await setStock(1)
  }
  await shop.claim(order, { back: {}, out: [out], beforeConfirm })

  expect(await shop.due(order)).toBe(0)
  await shopper.expectBalance(40)
})

it.each([
  { kind: "claim", workflow: confirmClaimRequestWorkflow, due: 0, balance: 40 },
  { kind: "exchange", workflow: confirmExchangeRequestWorkflow, due: 10, balance: 1_050 },
])("confirms a $kind that was rolled back", async ({ kind, workflow, due, balance }) => {
  const { shopper, order } = await paidWithPoints()
  const swap = { back: {}, out: [{ price: 50, name: "Other" }], carryOverPromotions: true }

  const beforeConfirm = async () => {
    const { order_change } = await shop.changePreview(order)
    await runAndFail(workflow, { [`${kind}_id`]: order_change[`${kind}_id`] })
    await shop.sweep()
    expect((await shop.order(order)).total).toBe(40)
    await shopper.expectBalance(40)
  }
  await shop[kind](order, { ...swap, beforeConfirm })

  expect(await shop.due(order)).toBe(due)
  await shopper.expectBalance(balance)
})

it("confirms an edit that was rolled back", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const redeem = [use(await createReward({ benefit: off("25%") }))]
  const order = await shopper.buy([{ price: 30, quantity: 4 }], { redeem, ...CAPTURED })

  const beforeConfirm = async () => {
    await runAndFail(confirmOrderEditRequestWorkflow, { order_id: order.id })
    await shop.sweep()
    expect((await shop.order(order)).total).toBe(90)
    await shopper.expectBalance(90)
  }
  await shop.edit(order, { quantity: 1, carryOverPromotions: true, beforeConfirm })

  expect((await shop.order(order)).total).toBe(22.5)
  await shopper.expectBalance(97)
})

it("accepts a transfer that was rolled back", async () => {
  const [{ shopper, order }, heir] = [await paidWithPoints(), await shop.shopper()]
  const token = await shop.requestTransfer(order, heir)

  await runAndFail(acceptOrderTransferWorkflow, { order_id: order.id, token })
  await shopper.expectBalance(40)

  await heir.api.post(`/store/orders/${order.id}/transfer/accept`, { token })
  await shopper.expectBalance(0)
  await heir.expectBalance(40)
})

it("adds a credit line that was rolled back", async () => {
  const shopper = await shop.shopper()
  const order = await shopper.buy([{ price: 100 }])
  const credit_lines = [{ amount: 20, reference: "goodwill", reference_id: order.id }]

  await runAndFail(createOrderCreditLinesWorkflow, { id: order.id, credit_lines })
  await shopper.expectBalance(100)

  await shop.credit(order, 20)
  await shopper.expectBalance(80)
})
