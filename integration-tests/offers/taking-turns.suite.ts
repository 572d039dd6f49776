import { setTimeout as sleep } from "node:timers/promises"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { shop, unique } from "../support"
import { changeOffer, createOffer, fulfilments, refer } from "../support/offers"
import { createReward } from "../support/rewards"

/** Purchases whose receipt starts with "slow" stop before their last write, until `finish`. */
async function slowTill() {
  await shop.sql(`
    create function slow_till() returns trigger language plpgsql as
      'begin perform pg_advisory_xact_lock_shared(4711); return new; end';
    create trigger slow_till before insert on loyalty_purchase for each row
      when (new.external_id like 'slow%') execute function slow_till()`)
  const gate = await shop.container.resolve(ContainerRegistrationKeys.PG_CONNECTION).transaction()
  await gate.raw("select pg_advisory_xact_lock(4711)")
  const finish = async () => gate.isCompleted() || gate.commit()
  shop.afterTest(async () => {
    await finish()
    await shop.sql("drop function slow_till cascade")
  })
  const buy = (shopper) => shop.recordPurchase(shopper, 100, { external_id: unique("slow") })
  return { buy, finish }
}

/** Ends once this many transactions wait for a lock. */
async function waiting(count: number) {
  const query = `select from pg_stat_activity
    where datname = current_database() and wait_event_type = 'Lock'`
  for (let tries = 0; (await shop.sql(query)).length < count; tries++) {
    if (tries === 1_000) throw new Error(`Fewer than ${count} transactions wait for a lock.`)
    await sleep(20)
  }
}

/** The purchase's request, which is answered only after `till.finish`. */
async function halfRecorded(till, shopper, waiters = 1) {
  const purchase = till.buy(shopper)
  await waiting(waiters)
  return { purchase }
}

const shoppers = (count: number) => Promise.all(Array.from({ length: count }, () => shop.shopper()))
const earned = (purchases) => purchases.map((it) => it.earned_points)

it("records a purchase while another with the same offer and reward is half written", async () => {
  const reward = await createReward({ limits: { per_customer: 1 } })
  const offer = await createOffer({ limits: { per_customer: 1 } })
  await createOffer({ award: { reward_id: reward.id } })
  const [[ann, bob], till] = [await shoppers(2), await slowTill()]
  const anns = await halfRecorded(till, ann)

  expect(await shop.recordPurchase(bob, 100)).toMatchObject({ earned_points: 150 })
  expect(await fulfilments(offer)).toBe(1)

  await till.finish()
  await shop.refundPurchase(await anns.purchase, 100)
  await shop.recordPurchase(ann, 100)
  const counted = await shop.admin.get(`/admin/loyalty/rewards/${reward.id}`)
  expect([await fulfilments(offer), counted.reward.total_fulfillments]).toEqual([2, 2])
})

it("gives the last place of a global limit to the purchase that came first", async () => {
  const offer = await createOffer({ limits: { global: 1 } })
  const [[ann, bob], till] = [await shoppers(2), await slowTill()]
  const [anns, bobs] = [await halfRecorded(till, ann), await halfRecorded(till, bob, 2)]

  await till.finish()

  expect(earned([await anns.purchase, await bobs.purchase])).toEqual([150, 100])
  expect(await fulfilments(offer)).toBe(1)
})

it("counts a half written purchase towards a global limit that is added meanwhile", async () => {
  const offer = await createOffer()
  const [[ann, ...others], till] = [await shoppers(4), await slowTill()]
  const anns = await halfRecorded(till, ann)
  const limiting = changeOffer(offer, { limits: { global: 2 } })
  await waiting(2)
  const later = others.map((shopper) => shop.recordPurchase(shopper, 100))
  await waiting(5)

  await till.finish()

  await Promise.all([limiting, anns.purchase])
  expect(earned(await Promise.all(later)).sort()).toEqual([100, 100, 150])
  expect(await fulfilments(offer)).toBe(2)
})

it("pays a customer's limit and a first order once, for two purchases at the same time", async () => {
  await createOffer({ limits: { per_customer: 1 } })
  await createOffer({ trigger: { type: "purchase", first_purchase: true }, award: { points: 7 } })
  const [ann, till] = [await shop.shopper(), await slowTill()]
  const [first, second] = [await halfRecorded(till, ann), await halfRecorded(till, ann, 2)]

  await till.finish()

  expect(earned([await first.purchase, await second.purchase])).toEqual([157, 100])
})

it("holds a referrer to their limit while two friends buy at the same time", async () => {
  await createOffer({ trigger: { type: "referral" }, limits: { per_customer: 1 } })
  const [[ann, bob, cat], till] = [await shoppers(3), await slowTill()]
  await refer(bob, ann)
  await refer(cat, ann)
  const [bobs, cats] = [await halfRecorded(till, bob), await halfRecorded(till, cat, 2)]

  await till.finish()

  await Promise.all([bobs.purchase, cats.purchase])
  await ann.expectBalance(50)
})
