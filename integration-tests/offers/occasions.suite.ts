import { clock, expectRefusal, shop, unique } from "../support"
import { excludedGroup, join } from "../support/members"
import { createOffer, fulfilments, setProfile } from "../support/offers"
import { ME } from "../support/rewards"
import { addTier, setWindow } from "../support/tiers"

const report = ({ id }, key, idempotency_key = unique("key")) =>
  shop.admin.post("/admin/loyalty/actions", { customer_id: id, key, idempotency_key })

async function register() {
  const email = `${unique("new")}@example.com`
  const { token } = await shop.visitor.post("/auth/customer/emailpass/register", {
    email,
    password: "secret",
  })
  const api = shop.visitor.with({ authorization: `Bearer ${token}` })
  return (await api.post("/store/customers", { email })).customer
}

it("welcomes a new customer once, even if the event is doubled or lost, and nobody else", async () => {
  const regular = await shop.shopper()
  const offer = await createOffer({ trigger: { type: "signup" } })
  const { id } = await shop.events.double(register)
  expect((await shop.admin.get(`/admin/loyalty/accounts/${id}`)).account.points).toBe(50)

  const unannounced = await shop.shopper()
  await shop.shopper({ has_account: false })
  expect(await shop.sweep()).toMatchObject({ signup_awards: 1 })
  await unannounced.expectBalance(50)
  await regular.expectBalance(0)
  expect(await fulfilments(offer)).toBe(2)
})

it("gives no welcome bonus to someone who is excluded before it is paid", async () => {
  await createOffer({ trigger: { type: "signup" } })
  const [member, trader] = [await shop.shopper(), await shop.shopper()]
  await join(trader, await excludedGroup())

  await shop.sweep()

  await member.expectBalance(50)
  await trader.expectBalance(0)
})

it("pays a birthday once a year, also on 29 February, and only staff can change it", async () => {
  await createOffer({ trigger: { type: "birthday" } })
  const ann = await shop.shopper()
  await setProfile(ann, { birthday: "2000-02-29" })
  await expectRefusal(setProfile(ann, { birthday: "2000-03-05" }), "birthday_locked")
  await expectRefusal(setProfile(ann, { birthday: null }), "birthday_locked")
  const leap = Math.ceil((clock.nextYear() + 1) / 4) * 4
  const balanceOn = async (day) => {
    clock.moveTo(`${day}T12:00:00Z`)
    await shop.sweep()
    return (await ann.account()).points
  }

  expect(await balanceOn(`${leap - 1}-02-27`)).toBe(0)
  expect(await balanceOn(`${leap - 1}-02-28`)).toBe(50)
  await shop.admin.post(`/admin/loyalty/accounts/${ann.id}/profile`, { birthday: "2000-03-01" })
  expect(await balanceOn(`${leap - 1}-03-01`)).toBe(50)
  await shop.admin.post(`/admin/loyalty/accounts/${ann.id}/profile`, { birthday: "2000-02-29" })
  expect(await balanceOn(`${leap}-02-28`)).toBe(50)
  expect(await balanceOn(`${leap}-02-29`)).toBe(100)
  expect(await balanceOn(`${leap + 1}-03-03`)).toBe(150)
})

it("pays a birthday that is entered on the day, but not one entered after it", async () => {
  await createOffer({ trigger: { type: "birthday" } })
  const [ann, bob] = [await shop.shopper(), await shop.shopper()]
  clock.moveTo(`${clock.nextYear()}-06-10T12:00:00Z`)

  await setProfile(ann, { birthday: "1990-06-10" })
  await setProfile(bob, { birthday: "1990-06-09" })
  await ann.expectBalance(50)
  expect(await shop.sweep()).toMatchObject({ birthday_awards: 0 })
})

it("pays for each tier that an order passes, as previewed, and not again after a lapse", async () => {
  await setWindow({ window: "rolling", window_days: 30 })
  for (const tier of [await addTier("Silver", 100), await addTier("Gold", 200)]) {
    await createOffer({ trigger: { type: "tier_reached", tier_id: tier.id } })
  }
  const ann = await shop.shopper()
  const { points } = await ann.api.put("/store/redeem/preview", {
    order: { currency_code: "usd", value: 200 },
  })

  await shop.events.double(() => shop.recordPurchase(ann, 200))
  expect(points.earned).toBe(300)
  await ann.expectBalance(300)

  clock.advance({ days: 31 })
  await shop.sweep()
  const again = await shop.recordPurchase(ann, 200)
  await ann.expectBalance(500)
  await shop.refundPurchase(again, 200)
  await ann.expectBalance(300)
})

it("takes a tier's award back with the order that reached it, and the sweep makes up for lost events", async () => {
  await createOffer({
    trigger: { type: "tier_reached", tier_id: (await addTier("Silver", 100)).id },
  })
  const ann = await shop.shopper()

  const receipt = await shop.events.drop(() => shop.recordPurchase(ann, 100))
  expect(await shop.sweep()).toMatchObject({ tier_awards: 1 })
  await shop.refundPurchase(receipt, 100)
  await ann.expectBalance(0)
  await shop.recordPurchase(ann, 100)
  await ann.expectBalance(150)
})

it("pays for an action once for each key, up to the customer's limit", async () => {
  const offer = await createOffer({
    trigger: { type: "action", key: "review" },
    limits: { per_customer: 2 },
  })
  const ann = await shop.shopper()

  const [first, copy] = await Promise.all([
    report(ann, "review", "r1"),
    report(ann, "review", "r1"),
  ])
  expect(first.awards).toMatchObject([{ offer_id: offer.id, points: 50 }])
  expect(copy).toEqual(first)
  await expectRefusal(report(ann, "survey", "r1"), "idempotency_conflict")
  expect((await report(ann, "survey")).awards).toEqual([])
  await Promise.all([report(ann, "review"), report(ann, "review")])
  await ann.expectBalance(100)
})

it("keeps a multiplier that was won without an order for the next one", async () => {
  await createOffer({ trigger: { type: "action", key: "survey" }, award: { multiplier: 3 } })
  const ann = await shop.shopper()
  await report(ann, "survey")
  const order = { currency_code: "usd", value: 10 }

  await shop.refundPurchase(await shop.recordPurchase(ann, 10), 10)
  expect((await ann.api.put("/store/redeem/preview", { order })).points.earned).toBe(30)
  const receipt = await shop.recordPurchase(ann, 10)
  expect((await shop.refundPurchase(receipt, 5)).earned_points).toBe(15)
  expect((await shop.recordPurchase(ann, 10)).earned_points).toBe(10)
})

it("pays a welcome bonus when it is activated", async () => {
  const offer = await createOffer({ trigger: { type: "signup" }, requires_activation: true })
  const ann = await shop.shopper()
  await shop.sweep()
  await ann.expectBalance(0)

  await ann.api.post(`${ME}/offers/${offer.id}/activate`)
  await ann.expectBalance(50)
})
