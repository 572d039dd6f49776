import { CAPTURED, expectRefusal, expectStatus, shop } from "../support"
import { createOffer } from "../support/offers"
import { createReward, grant, ME, off, use } from "../support/rewards"
import { addTier } from "../support/tiers"

async function previewOf(order, body) {
  const { id } = await shop.purchase(order)
  return (await shop.admin.post(`/admin/loyalty/purchases/${id}/preview`, body)).preview
}

async function units(order, quantity: number) {
  return [{ id: (await shop.order(order)).items[0].id, quantity }]
}

describe("the preview of a return or a refund", () => {
  it("tells staff and the shopper what a return then does, and changes nothing", async () => {
    const shopper = await shop.shopper({ points: 1_000 })
    const order = await shopper.buy([{ price: 50, quantity: 2 }], { points: 1_000, ...CAPTURED })
    const [items, { id }] = [await units(order, 1), await shop.purchase(order)]
    const preview = {
      points_restored: 500,
      points_reversed: 45,
      vouchers_restored: 0,
      balance_after: 545,
    }
    shop.events.log = []

    expect(await previewOf(order, { items })).toEqual(preview)
    expect(await previewOf(order, { items, refund: 45 })).toEqual(preview)
    expect(await shopper.api.post(`${ME}/loyalty-purchases/${id}/preview`, { items })).toEqual({
      preview,
    })
    await shopper.expectBalance(90)
    expect(shop.events.log).toEqual([])

    await shop.receiveReturn(order, { quantity: 1 })
    await shopper.expectBalance(545)
  })

  it("is of a unit that stays, while an exchange waits for another of its line", async () => {
    const shopper = await shop.shopper()
    const order = await shopper.buy([{ price: 50, quantity: 2 }], CAPTURED)
    const items = await units(order, 1)
    await shop.exchange(order, { back: { quantity: 1 }, out: [{ price: 20 }], receive: false })

    expect(await previewOf(order, { items })).toMatchObject({
      points_reversed: 50,
      balance_after: 20,
    })

    await shop.receiveReturn(order, items[0])
    await shopper.expectBalance(20)
  })

  it("counts vouchers, and the awards of offers and of a tier that would go", async () => {
    const { id: tier_id } = await addTier("Gold", 50)
    await createOffer({ trigger: { type: "tier_reached", tier_id }, award: { points: 2_000 } })
    await createOffer({ award: { points: 50 } })
    const [shopper, reward] = [
      await shop.shopper({ points: 7 }),
      await createReward({ benefit: off(10) }),
    ]
    await grant(shopper, reward)
    const order = await shopper.buy([{ price: 100 }], { redeem: [use(reward)], ...CAPTURED })

    expect(await previewOf(order, { refund: 90 })).toEqual({
      points_restored: 0,
      points_reversed: 2_140,
      vouchers_restored: 1,
      balance_after: 7,
    })

    await shop.refund(order, 90)
    await shopper.expectBalance(7)
  })

  it("refuses what could not be done, and another customer's purchase", async () => {
    const [shopper, stranger] = [await shop.shopper(), await shop.shopper()]
    const order = await shopper.buy([{ price: 50, quantity: 2 }], CAPTURED)
    const [{ id }, items] = [await shop.purchase(order), await units(order, 2)]
    const receipt = await shop.recordPurchase(shopper, 10)

    await expectRefusal(
      previewOf(order, { items: [...items, ...items] }),
      "invalid_request",
      /only 2/
    )
    await expectRefusal(
      previewOf(order, { items: [{ id: "x", quantity: 1 }] }),
      "product_not_in_order"
    )
    await expectRefusal(previewOf(order, { refund: 100.01 }), "refund_exceeds_purchase")
    await expectRefusal(
      shop.admin.post(`/admin/loyalty/purchases/${receipt.id}/preview`, { items }),
      "invalid_request",
      /only refunds/
    )
    await expectStatus(stranger.api.post(`${ME}/loyalty-purchases/${id}/preview`, { items }), 404)
  })
})

describe("Medusa's own preview", () => {
  const moneyOf = ({ total, summary }) => ({ total, due: summary.pending_difference })

  /** Answers the preview that was shown just before the change was confirmed. */
  async function shownBefore(kind: "edit" | "claim" | "exchange", order, change) {
    let preview
    await shop[kind](order, {
      ...change,
      beforeConfirm: async () => (preview = await shop.changePreview(order)),
    })
    return preview
  }

  it("of an edit shows the money that confirming gives", async () => {
    const shopper = await shop.shopper({ points: 8_000 })
    const order = await shopper.buy([{ price: 50, quantity: 2 }], { points: 8_000, ...CAPTURED })

    const preview = await shownBefore("edit", order, { quantity: 1 })

    expect(moneyOf(preview)).toEqual({ total: 0, due: -20 })
    expect(preview.items).toMatchObject([{ total: 0, discount_total: 50 }])
    expect(moneyOf(await shop.order(order))).toEqual({ total: 0, due: -20 })
  })

  it("of an edit shows a reward on the units that are left, with tax", async () => {
    const shopper = await shop.shopper({ points: 100 })
    const redeem = [use(await createReward({ benefit: off("25%") }))]
    const order = await shopper.buy([{ price: 30, quantity: 4 }], { redeem, tax: 20, ...CAPTURED })

    const preview = await shownBefore("edit", order, { quantity: 1 })

    expect(moneyOf(preview)).toEqual({ total: 27, due: -81 })
    expect(moneyOf(await shop.order(order))).toEqual({ total: 27, due: -81 })
  })

  it.each([
    { kind: "claim", carryOverPromotions: false, total: 80 },
    { kind: "claim", carryOverPromotions: true, total: 80 },
    { kind: "exchange", carryOverPromotions: false, total: 90 },
    { kind: "exchange", carryOverPromotions: true, total: 90 },
  ])(
    "of a $kind shows $total, with promotions carried over: $carryOverPromotions",
    async ({ kind, total, ...options }) => {
      const shopper = await shop.shopper({ points: 1_000 })
      const order = await shopper.buy([{ price: 50 }], { points: 1_000, ...CAPTURED })
      const swap = { back: {}, out: [{ price: 50, name: "Other" }], receive: false, ...options }

      const preview = await shownBefore(kind, order, swap)

      expect([preview.total, (await shop.order(order)).total]).toEqual([total, total])
    }
  )
})
