import { expectRefusal, shop } from "../support"
import { createOffer, fulfilments, profileOf, refer, setProfile } from "../support/offers"
import { ME } from "../support/rewards"

const referral = (fields = {}) =>
  createOffer({ trigger: { type: "referral", friend_award: { points: 20 } }, ...fields })

const shoppers = (length: number) => Promise.all(Array.from({ length }, () => shop.shopper()))

it("pays both on the friend's first order, and undoes both once no order is left", async () => {
  const offer = await referral()
  const [ann, bob] = await shoppers(2)
  expect(await refer(bob, ann)).toMatchObject({ referred: true })
  await ann.expectBalance(0)
  const order = { currency_code: "usd", value: 10 }
  expect((await bob.api.put("/store/redeem/preview", { order })).points.earned).toBe(30)

  const first = await shop.recordPurchase(bob, 10)
  const second = await shop.recordPurchase(bob, 10)
  await bob.expectBalance(40)
  expect(await ann.history()).toMatchObject([
    { points: 50, purchase_id: null, offer: { id: offer.id } },
  ])
  expect(await fulfilments(offer)).toBe(1)

  await shop.refundPurchase(first, 10)
  await ann.expectBalance(50)
  await bob.expectBalance(30)
  expect(await fulfilments(offer)).toBe(1)

  await shop.refundPurchase(second, 10)
  await ann.expectBalance(0)
  await bob.expectBalance(0)
  expect(await fulfilments(offer)).toBe(0)
})

it("counts the limit for the referrer, when friends order at once", async () => {
  await referral({ limits: { per_customer: 2 } })
  const [ann, ...friends] = await shoppers(5)
  for (const friend of friends) await refer(friend, ann)

  await Promise.all([ann, ...friends, ...friends].map((it) => shop.recordPurchase(it, 1)))

  await ann.expectBalance(101)
  expect(await profileOf(ann)).toMatchObject({ referral_count: 4, referred: false })
})

it("refuses a code that is unknown, one's own, circular, a second one or too late", async () => {
  const [ann, bob, cyd, dee] = await shoppers(4)
  await refer(bob, ann)
  await refer(bob, ann)
  await refer(cyd, bob)
  await shop.recordPurchase(dee, 10)

  await expectRefusal(ann.api.post(`${ME}/referral`, { code: "NONE" }), "referral_not_found")
  await expectRefusal(refer(ann, ann), "referral_own_code")
  await expectRefusal(refer(ann, cyd), "referral_circular")
  await expectRefusal(refer(bob, dee), "referral_already_claimed")
  await expectRefusal(refer(dee, ann), "referral_too_late")
})

it("lets only one of two customers refer the other at the same moment", async () => {
  const [ann, bob] = await shoppers(2)
  const results = await Promise.allSettled([refer(ann, bob), refer(bob, ann)])
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"])
})

it("forgets a deleted customer's birthday, code and friends", async () => {
  const offer = await referral()
  const [ann, bob] = await shoppers(2)
  const { referral_code } = await setProfile(ann, { birthday: "1971-07-17" })
  await refer(bob, ann)

  await shop.container.resolve("customer").softDeleteCustomers(ann.id)
  await shop.sweep()

  expect(await shop.tablesMentioning(referral_code)).toEqual([])
  expect(await shop.tablesMentioning("1971-07-17")).toEqual([])
  await shop.recordPurchase(bob, 10)
  expect(await fulfilments(offer)).toBe(0)
})
