import { isHeldOut } from "../../src/core/offers/holdout"
import { heldOutSql } from "../../src/medusa/internals/holdout-groups"
import { sql } from "../../src/utils/sql"
import { expectRefusal, shop, unique } from "../support"
import { merge } from "../support/guests"
import { addGroup, excludedGroup, join, setExcluded } from "../support/members"
import { changeOffer, createOffer, offerFor, OFFERS, refer, setProfile } from "../support/offers"
import { createProduct, quoteOf } from "../support/product-rules"
import { ME } from "../support/rewards"
import { addTier, giveTier } from "../support/tiers"

/** A new customer on the wanted side of an offer's holdout. */
function shopperOf(offer, side: "offered" | "held_out") {
  let id
  do id = unique("cus")
  while (isHeldOut(offer, id) !== (side === "held_out"))
  return shop.shopper({ id })
}

it("neither shows nor gives an offer to a customer who is held out, or to a guest", async () => {
  const offer = await createOffer({ holdout_share: 0.5 })
  const [ann, bob] = [await shopperOf(offer, "offered"), await shopperOf(offer, "held_out")]
  const cup = await createProduct(10)
  const order = { currency_code: "usd", value: 10 }
  const seenBy = async (shopper) => [
    (await shopper.api.get(`${ME}/offers`)).count,
    (await quoteOf(shopper.api, [cup]))[0].bonus_points,
    (await shopper.api.put("/store/redeem/preview", { order })).points.earned,
    (await shop.recordPurchase(shopper, 10)).earned_points,
  ]

  expect(await seenBy(ann)).toEqual([1, 50, 60, 60])
  expect(await seenBy(bob)).toEqual([0, 0, 10, 10])
  expect(await offerFor(bob, offer)).toMatchObject({ visible_status: "held_out", eligible: false })
  await expectRefusal(bob.api.post(`${ME}/offers/${offer.id}/activate`), "reward_unavailable")
  expect((await shop.visitor.get("/store/loyalty/program")).program.offers).toEqual([])
  expect((await quoteOf(shop.visitor, [cup]))[0].bonus_points).toBe(0)

  await changeOffer(offer, { holdout_share: 0 })
  expect(await seenBy(bob)).toEqual([1, 50, 60, 60])
})

it("takes the award off an order that is transferred to someone who is held out", async () => {
  const offer = await createOffer({ holdout_share: 0.5 })
  const [ann, bob] = [await shopperOf(offer, "offered"), await shopperOf(offer, "held_out")]
  const order = await ann.buy([{ price: 10 }])
  await ann.expectBalance(60)

  await shop.transfer(order, bob)
  await shop.sweep()

  await bob.expectBalance(10)
})

it("gives no award without a purchase to a customer who is held out", async () => {
  const offer = await createOffer({ holdout_share: 0.5, trigger: { type: "signup" } })
  const [ann, bob] = [await shopperOf(offer, "offered"), await shopperOf(offer, "held_out")]
  await shop.sweep()
  await changeOffer(offer, { trigger: { type: "action", key: "review" } })

  for (const { id } of [ann, bob]) {
    const action = { customer_id: id, key: "review", idempotency_key: unique("review") }
    await shop.admin.post("/admin/loyalty/actions", action)
  }

  await ann.expectBalance(100)
  await bob.expectBalance(0)
})

it.each([
  { referrer: "offered", friend: "held_out", points: [50, 10] },
  { referrer: "held_out", friend: "offered", points: [0, 10] },
])("pays a referrer who is $referrer and a friend who is $friend $points", async (sides) => {
  const trigger = { type: "referral", friend_award: { points: 20 } }
  const offer = await createOffer({ holdout_share: 0.5, trigger })
  const [ann, bob] = [await shopperOf(offer, sides.referrer), await shopperOf(offer, sides.friend)]
  await refer(bob, ann)

  await shop.recordPurchase(bob, 10)

  await ann.expectBalance(sides.points[0])
  await bob.expectBalance(sides.points[1])
})

it.each([-0.1, 0.51, "0.1", null])("refuses a share of %j", async (holdout_share) => {
  const offer = { name: "Bonus", trigger: { type: "signup" }, award: { points: 1 }, holdout_share }
  await expectRefusal(shop.admin.post(OFFERS, offer), "invalid_request", /holdout_share/)
})

it.each([0.001, 0.1, 1 / 3, 0.5])("holds out the same %d in SQL as in code", async (share) => {
  const ids = Array.from({ length: 2_000 }, (_, n) => `cus_${"é'?".repeat(n % 2)}${n}`)
  const { text, values } = sql`
    select id from unnest(${ids}::text[]) id where ${heldOutSql("loff_1", share, sql`id`)}`

  const rows = await shop.sql(text, ...values)

  const offer = { id: "loff_1", holdout_share: share }
  expect(rows.map(({ id }) => id)).toEqual(ids.filter((id) => isHeldOut(offer, id)))
})

describe("its results", () => {
  async function resultOf({ id }, query = `offer_id=${id}`) {
    const { insights } = await shop.admin.get(`/admin/loyalty/insights?currency_code=usd&${query}`)
    return insights.offers.find((row) => row.id === id)
  }

  it("compares all of the audience, as assigned, over the time that the share ran", async () => {
    const group = await addGroup()
    const audience = { customer_group_ids: [group] }
    const offer = await createOffer({ name: "=Bonus", audience, holdout_share: 0.5 })
    const twelve = (side) => Promise.all(Array.from({ length: 12 }, () => shopperOf(offer, side)))
    const [offered, heldOut] = [await twelve("offered"), await twelve("held_out")]
    const add = [...offered, ...heldOut].map(({ id }) => id)
    await shop.admin.post(`/admin/customer-groups/${group}/customers`, { add })
    for (const shopper of offered) await shop.recordPurchase(shopper, 30)
    expect(await resultOf(offer)).toMatchObject({
      lift: null,
      holdout: { offered: { customers: 12, buyers: 12 }, held_out: { customers: 12, buyers: 0 } },
    })

    await changeOffer(offer, { discontinued: true })
    await shop.recordPurchase(heldOut[11], 500)
    await changeOffer(offer, { discontinued: false })
    for (const shopper of heldOut.slice(0, 8)) await shop.recordPurchase(shopper, 15)
    await merge(offered[0], heldOut[0])

    // 30.00 against 8 x 15.00 / 12, with a standard error of 2.132 and a t of 2.074.
    expect(await resultOf(offer)).toMatchObject({
      lift: { per_customer: 20, low: expect.closeTo(15.58, 2), high: expect.closeTo(24.42, 2) },
      holdout: { share: 0.5, held_out: { customers: 12, buyers: 8, spend_per_customer: 10 } },
    })
    expect(await resultOf(offer, "lift=false")).toMatchObject({ lift: null, holdout: null })
    const file = await shop.admin.get(`/admin/loyalty/exports/insights?currency_code=usd`)
    expect(file).toMatch(new RegExp(`offer,${offer.id},'=Bonus,.*,0.5,20,15.57\\d*,24.42\\d*\r\n`))

    await changeOffer(offer, { holdout_share: 0 })
    await shop.recordPurchase(heldOut[1], 500)
    expect((await resultOf(offer)).lift.per_customer).toBe(20)
    await changeOffer(offer, { holdout_share: 0.4 })
    expect(await resultOf(offer)).toMatchObject({
      lift: null,
      holdout: { share: 0.4, offered: { buyers: 0 }, held_out: { buyers: 0 } },
    })
  })

  it("leaves out those who could not have had the offer", async () => {
    const [gold, barred] = [await addTier("Gold", 9_999), await excludedGroup()]
    const [ann, bob, cat, dan] = await Promise.all(Array.from({ length: 4 }, () => shop.shopper()))
    for (const shopper of [ann, bob, cat, dan]) await giveTier(shopper, gold)
    await setProfile(ann, { birthday: "1900-06-01" })
    await shop.recordPurchase(bob, 1)
    await setExcluded(cat, true)
    await join(dan, barred)
    const offerOf = (fields) => createOffer({ holdout_share: 0.5, ...fields })
    const audience = { tier_ids: [gold.id] }
    const offers = [
      await offerOf({ audience }),
      await offerOf({ audience, trigger: { type: "purchase", first_purchase: true } }),
      await offerOf({ audience: { ...audience, min_age: 100 } }),
      await offerOf({ trigger: { type: "signup" } }),
    ]

    await giveTier(await shop.shopper(), gold)
    await shop.admin.send("DELETE", `/admin/customers/${bob.id}/tier`)

    const compared = []
    for (const offer of offers) {
      const { offered, held_out } = (await resultOf(offer)).holdout
      compared.push(offered.customers + held_out.customers)
    }
    expect(compared).toEqual([3, 2, 1, 1])
  })
})
