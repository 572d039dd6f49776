import { CAPTURED, clock, shop } from "../support"
import { createOffer, refer } from "../support/offers"
import { createReward } from "../support/rewards"
import { addTier } from "../support/tiers"

async function tierThatAwards(points: number, from: number) {
  const { id: tier_id } = await addTier("Gold", from)
  await createOffer({ trigger: { type: "tier_reached", tier_id }, award: { points } })
}

describe("with points released when paid", () => {
  beforeEach(() => shop.setProgram({ release_on: "paid" }))

  it("releases them when Medusa shows the last cent as nothing due", async () => {
    const shopper = await shop.shopper()
    const order = await shopper.buy([{ price: 50 }])

    await shop.capture(order, 49.99)

    expect(await shop.due(order)).toBe(0)
    await shopper.expectBalance(50)
  })

  it("keeps goods that an edit adds pending until they are paid", async () => {
    const shopper = await shop.shopper()
    const order = await shopper.buy([{ price: 10 }], CAPTURED)

    await shop.edit(order, { quantity: 100 })
    await shop.sweep()
    await shopper.expectBalance(10, { pending: 990 })

    await shop.payRest(order)
    await shopper.expectBalance(1_000)
  })

  it("counts the waiting days of added goods from their own payment", async () => {
    await shop.setProgram({ pending_days: 14 })
    const shopper = await shop.shopper()
    const order = await shopper.buy([{ price: 10 }], CAPTURED)
    await shop.edit(order, { quantity: 100 })
    clock.advance({ days: 10 })
    await shop.payRest(order)

    clock.advance({ days: 5 })
    await shop.sweep()
    await shopper.expectBalance(10, { pending: 990 })

    clock.advance({ days: 10 })
    await shop.sweep()
    await shopper.expectBalance(1_000)
  })

  it("takes a credit line that settles the rest as payment, and as a refund", async () => {
    const shopper = await shop.shopper()
    const order = await shopper.buy([{ price: 100 }])
    await shop.capture(order, 80)

    await shop.credit(order, 20)

    await shopper.expectBalance(80)
    expect(await shop.purchase(order)).toMatchObject({ spend: 80, refunded: 20 })
  })

  it("keeps a tier's award pending until the order that reached it is paid", async () => {
    await tierThatAwards(2_000, 500)
    const shopper = await shop.shopper()
    const cart = await shopper.cart([{ price: 1_000 }])
    expect((await cart.preview([])).points).toMatchObject({ earned: 3_000, balance_after: 0 })

    const order = await cart.checkout()
    await shop.sweep()
    await shopper.expectBalance(0, { pending: 3_000 })

    await shop.capture(order)
    await shopper.expectBalance(3_000)
  })

  it("keeps it pending when a small paid order tips an unpaid one over, and drops it with that", async () => {
    await tierThatAwards(2_000, 500)
    const shopper = await shop.shopper()
    const unpaid = await shopper.buy([{ price: 495 }])

    await shopper.buy([{ price: 10 }], CAPTURED)
    await shopper.expectBalance(10, { pending: 2_495 })

    await shop.cancel(unpaid)
    await shopper.expectBalance(10)
  })

  it("does not make it wait for an unpaid order that it does not need", async () => {
    await tierThatAwards(2_000, 500)
    const shopper = await shop.shopper()
    await shopper.buy([{ price: 10 }])

    await shopper.buy([{ price: 500 }], CAPTURED)

    await shopper.expectBalance(2_500, { pending: 10 })
  })

  it("keeps a stamp card's award pending until all of its orders are paid", async () => {
    await createOffer({ trigger: { type: "visits", threshold: 2 }, award: { points: 500 } })
    const shopper = await shop.shopper()
    const unpaid = await shopper.buy([{ price: 10 }])

    await shopper.buy([{ price: 20 }], CAPTURED)
    await shopper.expectBalance(20, { pending: 510 })

    await shop.capture(unpaid)
    await shopper.expectBalance(530)
  })

  it("keeps the referrer's award pending until the friend has paid", async () => {
    await createOffer({ trigger: { type: "referral" }, award: { points: 500 } })
    const [referrer, friend] = [await shop.shopper(), await shop.shopper()]
    await refer(friend, referrer)

    const order = await friend.buy([{ price: 10 }])
    await referrer.expectBalance(0, { pending: 500 })

    await shop.capture(order)
    await referrer.expectBalance(500)
  })
})

it("keeps a tier's award pending for the waiting days", async () => {
  await shop.setProgram({ pending_days: 14 })
  await tierThatAwards(2_000, 500)
  const shopper = await shop.shopper()

  await shop.recordPurchase(shopper, 1_000)
  await shopper.expectBalance(0, { pending: 3_000 })

  clock.advance({ days: 14 })
  await shop.sweep()
  await shopper.expectBalance(3_000)
})

describe("a gift card", () => {
  const giftCard = () =>
    createReward({ benefit: { type: "gift_card", amounts: { usd: 5 } }, point_cost: 500 })
  // The route refuses every gift card in a store without Medusa's gift-card plugin, so this calls
  // the module, which holds the rule.
  const buy = ({ id: customer_id }, { id: reward_id }) => {
    const member = { tier_id: null, customer_group_ids: [], age: null }
    const { redemptions } = shop.container.resolve("loyalty_program")
    return redemptions.buy(
      { customer_id, reward_id },
      { member, currency: { code: "usd" } },
      new Date()
    )
  }
  // Nor can the sweep issue the cards, and it would report each.
  afterEach(() =>
    shop.sql(
      `update loyalty_voucher set gift_card = gift_card || '{"id": "none"}' where gift_card is not null`
    )
  )
  const expectOnly = (paid: number, call) =>
    expect(call).rejects.toMatchObject({
      code: "insufficient_points",
      message: `A gift card needs 500 points from paid orders, but only ${paid} are.`,
    })

  it("is not bought with the award for a friend's unpaid order", async () => {
    await createOffer({ trigger: { type: "referral" }, award: { points: 500 } })
    const [referrer, friend, reward] = [
      await shop.shopper(),
      await shop.shopper(),
      await giftCard(),
    ]
    await refer(friend, referrer)
    const order = await friend.buy([{ price: 10 }])
    await referrer.expectBalance(500)

    await expectOnly(0, buy(referrer, reward))

    await shop.capture(order)
    await buy(referrer, reward)
    await referrer.expectBalance(0)
  })

  it("is not bought with the award for a tier that an unpaid order reached", async () => {
    await tierThatAwards(2_000, 100)
    const [shopper, reward] = [await shop.shopper(), await giftCard()]
    const order = await shopper.buy([{ price: 100 }])

    await expectOnly(0, buy(shopper, reward))

    await shop.capture(order)
    await buy(shopper, reward)
    await shopper.expectBalance(1_600)
  })

  it("is not bought with the points of unpaid goods that an edit added", async () => {
    const [shopper, reward] = [await shop.shopper(), await giftCard()]
    const order = await shopper.buy([{ price: 10 }], CAPTURED)
    await shop.edit(order, { quantity: 100 })

    await expectOnly(10, buy(shopper, reward))
  })
})

it("gives a purchase the same points in the API and in a query, awards included", async () => {
  await shop.setProgram({ release_on: "paid" })
  await createOffer({ award: { points: 50 } })
  const order = await (await shop.shopper()).buy([{ price: 100 }])
  const both = async () => {
    const request = { entity: "order", fields: ["loyalty_purchase.*"], filters: { id: order.id } }
    const { data } = await shop.container.resolve("query").graph(request)
    return [data[0].loyalty_purchase, await shop.purchase(order)]
  }

  expect(await both()).toMatchObject(Array(2).fill({ earned_points: 0, pending_points: 150 }))
  await shop.capture(order)
  expect(await both()).toMatchObject(Array(2).fill({ earned_points: 150, pending_points: 0 }))
})
