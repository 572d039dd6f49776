import { points, shop } from "../../support"
import { createOffer, refer } from "../../support/offers"
import { createReward, gives, off, use } from "../../support/rewards"
import { customer, only, withProgram } from "./cast"

const PAID = { card: { status: "captured" as const } }

/** Orders whose result depends most on the rules for taking back, which a release may correct. */
export async function addChangedOrders() {
  await addRefunds()
  await addRewardOrders()
  await withProgram({ release_on: "paid" }, addOrdersReleasedWhenPaid)
  await addOthers()
}

async function addRefunds() {
  const postage = await customer("postage-refunded", 10_000)
  const inPoints = await postage.buy([{ price: 100 }], { shipping: 5, points: 10_000 })
  await shop.refund(postage.note("order", inPoints), 5)

  const partly = await customer("partly-refunded", 9_500)
  await shop.refund(partly.note("order", await partly.buy([{ price: 100 }], { points: 9_500 })), 2)

  const bonus = await customer("bonus-refunded")
  const offer = { min_order_values: { usd: 100 }, award: { points: 500 } }
  await createOffer({ ...offer, audience: await only(bonus) })
  await shop.refund(bonus.note("order", await bonus.buy([{ price: 100 }], { shipping: 5 })), 5)

  const till = await customer("till-refunded", 5_000)
  const products = [{ sku: "A", amount: 1, value: 100 }]
  const { order } = await shop.admin.put("/admin/loyalty/redeem/preview", {
    customer_id: till.id,
    order: { products, shipping: { value: 5 }, value: 105, redeem: [points(5_000)] },
  })
  await shop.refundPurchase(
    till.note("purchase", await shop.recordPurchase(till, 0, { order })),
    11
  )
}

async function addRewardOrders() {
  const edited = await customer("reward-edited", 100)
  const quarter = [use(await createReward({ benefit: off("25%") }))]
  const four = await edited.buy([{ price: 30, quantity: 4 }], { redeem: quarter })
  await shop.edit(edited.note("order", four), { quantity: 1 })

  const below = await customer("below-minimum", 100)
  const fromHundred = await createReward({ benefit: off(20), min_order_values: { usd: 100 } })
  const five = await below.buy([{ price: 20, quantity: 5 }], { redeem: [use(fromHundred)] })
  await shop.edit(below.note("order", five), { quantity: 1 })

  const returned = await customer("reward-returned", 1_000)
  const ten = [use(await createReward({ point_cost: 1_000, benefit: off(10) }))]
  const two = await returned.buy([{ price: 50, quantity: 2 }], { redeem: ten, ...PAID })
  await shop.receiveReturn(returned.note("order", two), { quantity: 1 })

  const exchanged = await customer("reward-exchanged", 1_000)
  const small = await exchanged.buy([{ price: 50 }], { redeem: ten, ...PAID })
  const out = [{ price: 50, name: "Larger" }]
  await shop.exchange(exchanged.note("order", small), { back: {}, out })

  const removed = await customer("product-removed", 800)
  const mug = await shop.catalog.variant({ price: 20, name: "Mug" })
  const freeMug = [use(await createReward({ point_cost: 800, benefit: gives(mug) }))]
  const withMug = await removed.buy([{ price: 30 }], { redeem: freeMug })
  await shop.edit(removed.note("order", withMug), { price: 20, quantity: 0 })

  const fromFifty = await createReward({ benefit: off(10), min_order_values: { usd: 50 } })
  const redeem = Array(3).fill(use(fromFifty))
  const ordered = await customer("repeated-order", 300)
  ordered.note("order", await ordered.buy([{ price: 50 }], { redeem }))
  const shopping = await customer("repeated-cart", 300)
  shopping.note("cart", await shopping.cart([{ price: 50 }], { redeem }))
  shopping.note("reward", fromFifty)
}

async function addOrdersReleasedWhenPaid() {
  const raised = await customer("edited-up")
  const small = await raised.buy([{ price: 10 }], PAID)
  await shop.edit(raised.note("order", small), { quantity: 40 })

  const credited = await customer("credited")
  const order = credited.note("order", await credited.buy([{ price: 100 }]))
  await shop.capture(order, 80)
  await shop.admin.post(`/admin/orders/${order.id}/credit-lines`, {
    amount: 20,
    reference: "goodwill",
    reference_id: "1",
  })

  const [referrer, friend] = [await customer("referrer"), await customer("unpaid-friend")]
  await createOffer({
    audience: await only(referrer),
    trigger: { type: "referral", friend_award: { points: 250 } },
    award: { points: 500 },
  })
  await refer(friend, referrer)
  friend.note("order", await friend.buy([{ price: 1_000 }]))
}

async function addOthers() {
  const exchanging = await customer("exchanging")
  const order = exchanging.note("order", await exchanging.buy([{ price: 300 }], PAID))
  const out = [{ price: 300, name: "Larger" }]
  const { inbound } = await shop.exchange(order, { back: {}, out, receive: false })
  exchanging.note("return", inbound)
  exchanging.note("line", inbound.items[0])

  const claimed = await customer("claimed", 1_000)
  const broken = await claimed.buy([{ price: 50 }], { points: 1_000, ...PAID })
  await shop.claim(claimed.note("order", broken), { back: {}, out: [{ price: 50 }] })

  const first = await customer("first-returned")
  const trigger = { type: "purchase", first_purchase: true }
  await createOffer({ audience: await only(first), trigger, award: { points: 200 } })
  await shop.receiveReturn(await first.buy([{ price: 40 }], { shipping: 5, ...PAID }))
  first.note("order", await first.buy([{ price: 40 }]))

  const giftCard = await customer("gift-card")
  giftCard.note("order", await giftCard.buy([{ price: 500, giftCard: true }], PAID))
}
