import { CAPTURED, expectRefusal, shop } from "../support"
import { createOffer, refer } from "../support/offers"
import { createReward, gives, use } from "../support/rewards"

/** A first order pays its buyer 300 points, and whoever referred them 500. */
async function referredFriend({ points = 0 } = {}) {
  await createOffer({ trigger: { type: "purchase", first_purchase: true }, award: { points: 300 } })
  await createOffer({ trigger: { type: "referral" }, award: { points: 500 } })
  const [referrer, friend] = [await shop.shopper(), await shop.shopper({ points })]
  await refer(friend, referrer)
  return { referrer, friend }
}

it("pays once for a first order that is returned, but for its shipping, and bought again", async () => {
  const { referrer, friend } = await referredFriend()
  await shop.receiveReturn(await friend.buy([{ price: 50 }], { shipping: 5, ...CAPTURED }))
  await friend.expectBalance(0)
  await referrer.expectBalance(0)

  await friend.buy([{ price: 50 }], { shipping: 5, ...CAPTURED })
  await friend.buy([{ price: 20 }], CAPTURED)

  await friend.expectBalance(370)
  await referrer.expectBalance(500)
})

it("passes the awards of a first order that goes to the next", async () => {
  const { referrer, friend } = await referredFriend()
  const first = await friend.buy([{ price: 50 }], CAPTURED)
  const second = await friend.buy([{ price: 20 }], CAPTURED)

  await shop.receiveReturn(first)
  await friend.expectBalance(320)
  await referrer.expectBalance(500)

  await shop.refund(second, 20)
  await friend.expectBalance(0)
  await referrer.expectBalance(0)
})

it("counts a gift card as neither spend nor a first order", async () => {
  const { referrer, friend } = await referredFriend()
  const order = await friend.buy([{ price: 500, giftCard: true }], CAPTURED)
  expect(await shop.purchase(order)).toMatchObject({ spend: 0, earned_points: 0 })

  await friend.buy([{ price: 20 }], CAPTURED)

  await friend.expectBalance(320)
  await referrer.expectBalance(500)
})

it("counts a free product as no first order, and as meeting no offer's condition", async () => {
  const { referrer, friend } = await referredFriend({ points: 100 })
  const gift = await shop.catalog.variant({ price: 12 })
  await createOffer({ trigger: { type: "purchase", product_ids: [gift.product_id] } })
  const redeem = [use(await createReward({ benefit: gives(gift) }))]
  const order = await friend.buy([{ price: 20 }], { redeem, shipping: 5, ...CAPTURED })
  await friend.expectBalance(320)

  await shop.receiveReturn(order, { price: 20 })
  await referrer.expectBalance(0)

  await friend.buy([{ price: 30 }], CAPTURED)
  await friend.expectBalance(330)
})

it.each(["recorded", "not recorded"])(
  "takes a referral code until bought goods are kept, from orders that are %s",
  async (kind) => {
    const [referrer, friend, regular] = await Promise.all([1, 2, 3].map(() => shop.shopper()))
    const shopping = async () => {
      await friend.buy([{ price: 500, giftCard: true }], CAPTURED)
      await shop.receiveReturn(await friend.buy([{ price: 50 }], CAPTURED))
      await shop.receiveReturn(await regular.buy([{ price: 50, quantity: 2 }], CAPTURED), {
        quantity: 1,
      })
    }
    await (kind === "recorded" ? shopping() : shop.events.drop(shopping))

    expect(await refer(friend, referrer)).toMatchObject({ referred: true })
    await expectRefusal(refer(regular, referrer), "referral_too_late")
  }
)
