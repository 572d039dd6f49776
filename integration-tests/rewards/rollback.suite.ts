import { points, shop, unique } from "../support"
import {
  createReward,
  gives,
  grant,
  listed,
  replaces,
  use,
  voucherStates,
} from "../support/rewards"
import { runAndFail } from "../support/workflows"

it("undoes an adjustment, a purchase, a refund and a new rate, and frees their keys", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const customer_id = shopper.id
  const purchase = await shop.recordPurchase(shopper, 50)
  const key = unique("key")

  await runAndFail("adjustPointsWorkflow", {
    customer_id,
    points: 7,
    reason: "A",
    idempotency_key: key,
  })
  await runAndFail("adjustPointsWorkflow", { customer_id, points: -7, reason: "B" })
  await runAndFail("recordPurchaseWorkflow", {
    customer_id,
    external_id: key,
    order: { currency_code: "usd", value: 30 },
  })
  await runAndFail("refundPurchaseWorkflow", {
    purchase_id: purchase.id,
    amount: 20,
    idempotency_key: key,
  })
  await runAndFail("updateProgramWorkflow", { program: { rates: [] } })
  await shopper.expectBalance(150)

  await shop.adjust(shopper, 1, { idempotency_key: key })
  await shop.recordPurchase(shopper, 10, { external_id: key })
  await shop.refundPurchase(purchase, 50, key)
  await shopper.expectBalance(111)
})

it("undoes what is done to rewards and vouchers", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const reward = await createReward({ name: "Tea" })
  const claim = { customer_id: shopper.id, reward_id: reward.id }
  const voucher = await grant(shopper, reward)

  await runAndFail("redeemRewardWorkflow", claim)
  await runAndFail("grantVoucherWorkflow", claim)
  await runAndFail("finalizeVoucherWorkflow", { id: voucher.id })
  await runAndFail("updateRewardWorkflow", { id: reward.id, reward: { name: "Coffee" } })
  await runAndFail("deleteRewardWorkflow", { id: reward.id })

  await shopper.expectBalance(100)
  expect(await voucherStates(shopper)).toEqual(["available", "canceled", "canceled"])
  expect(await listed(shopper, reward)).toMatchObject({ name: "Tea", fulfillment_count: 1 })
})

it("puts a cart back as it was, with its lines and its discounts", async () => {
  const [small, large, gift] = await Promise.all(
    [20, 35, 8].map((price) => shop.catalog.variant({ price }))
  )
  const shopper = await shop.shopper({ points: 1_000 })
  const [free, upgrade] = [
    await createReward({ benefit: gives(gift) }),
    await createReward({ benefit: replaces(small, large) }),
  ]
  const cart = await shopper.cart([{ price: 20 }, { price: 50 }], {
    redeem: [use(free), points(500)],
  })
  const owner = { cart_id: cart.id, customer_id: shopper.id }
  const summary = ({ items, total }) => [
    items.map(({ id, quantity }) => [id, quantity]).sort(),
    total,
  ]
  const before = summary(cart.data)

  await runAndFail("applyRedemptionWorkflow", { ...owner, redeem: [use(upgrade), points(900)] })
  expect(summary(await cart.read())).toEqual(before)
  await runAndFail("removeRedemptionWorkflow", owner)

  expect(summary(await cart.read())).toEqual(before)
  expect((await cart.checkout()).total).toBe(65)
})
