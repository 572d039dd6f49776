import { clock, expectRefusal, shop } from "../support"
import { createOffer, refer } from "../support/offers"
import { buyVouchers, createReward } from "../support/rewards"

const read = (shopper, path) => shop.admin.get(`/admin/loyalty/accounts/${shopper.id}/${path}`)

it("names the order, the offer, the reward and the staff member behind each entry", async () => {
  const shopper = await shop.shopper()
  const reward = await createReward({ name: "Coffee", point_cost: 30 })
  await shop.adjust(shopper, 100)
  await createOffer({ name: "Bonus" })
  const order = await shopper.buy([{ price: 20 }])
  await buyVouchers(shopper, reward)
  const { user } = await shop.admin.get("/admin/users/me")

  const { entries } = await read(shopper, "entries?order=points")

  expect(entries).toMatchObject([
    { points: -30, reward: { id: reward.id, name: "Coffee" }, actor_name: null },
    { points: 20, order_display_id: order.display_id, offer: null, actor_name: null },
    { points: 50, order_display_id: order.display_id, offer: { name: "Bonus" } },
    { points: 100, actor_name: user.email },
  ])
})

it("filters a history by whole days in the program's time zone", async () => {
  await shop.setProgram({ time_zone: "Asia/Tokyo" })
  const shopper = await shop.shopper()
  const day = clock.inDays(2).slice(0, 10)
  for (const [points, time] of [
    [1, "14:59"],
    [2, "15:00"],
  ]) {
    clock.moveTo(`${day}T${time}:00Z`)
    await shop.adjust(shopper, points)
  }

  expect(await read(shopper, `entries?from=${day}&to=${day}`)).toMatchObject({
    entries: [{ points: 1 }],
    count: 1,
  })
  expect((await read(shopper, `entries?from=${day}&type=adjust`)).count).toBe(2)
  await expectRefusal(read(shopper, `entries?from=${day}&to=2001-01-01`), "invalid_request")
})

it("lists what is left of a balance by when it ends", async () => {
  const shopper = await shop.shopper()
  const [soon, later] = [clock.inDays(5), clock.inDays(50)]
  await shop.adjust(shopper, 7, { expires_at: clock.inDays(1) })
  clock.advance({ days: 2 })
  for (const expires_at of [null, later, soon, later])
    await shop.adjust(shopper, 100, { expires_at })
  await shop.adjust(shopper, -30)

  expect((await read(shopper, "expiries")).expiries).toEqual([
    { points: 70, expires_at: soon, rolling: false },
    { points: 200, expires_at: later, rolling: false },
    { points: 100, expires_at: null, rolling: false },
  ])
})

it("lists a customer's friends, with what each has brought them", async () => {
  await createOffer({ trigger: { type: "referral", friend_award: { points: 20 } } })
  const [ann, bob, cat] = [await shop.shopper(), await shop.shopper(), await shop.shopper()]
  await refer(bob, ann)
  await refer(cat, ann)
  await shop.recordPurchase(bob, 10)

  expect((await read(ann, "referrals")).referrals).toMatchObject([
    { customer: { email: cat.email }, has_ordered: false, points: 0 },
    { customer: { email: bob.email }, has_ordered: true, points: 50, pending_points: 0 },
  ])
  expect((await read(bob, "referrals")).count).toBe(0)
})
