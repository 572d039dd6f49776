import { expectRefusal, shop, unique } from "../support"
import { deleteCustomer, newAddress, register } from "../support/guests"
import { createOffer, refer } from "../support/offers"

const referral = () => createOffer({ trigger: { type: "referral", friend_award: { points: 20 } } })

it("pays no second welcome bonus to an account that is deleted and made again", async () => {
  await createOffer({ trigger: { type: "signup" } })
  const first = await register()
  await first.expectBalance(50)

  await deleteCustomer(first)
  // Nothing in Medusa is left to compare with.
  await shop.sql("delete from customer where id = ?", first.id)
  const again = await register(first.email.toUpperCase())
  await shop.sweep()

  await again.expectBalance(0)
  await (await register()).expectBalance(50)
  expect(await shop.tablesMentioning(first.email)).toEqual([])
})

it("knows a welcome bonus that was paid before addresses were noted", async () => {
  await createOffer({ trigger: { type: "signup" } })
  const first = await register()
  await deleteCustomer(first)
  await shop.sql("delete from loyalty_address where customer_id = ?", first.id)

  await (await register(first.email)).expectBalance(0)
})

it("pays a referral once for an address, and keeps no hash of one that was never paid", async () => {
  await referral()
  const [referrer, unpaid] = [await shop.shopper(), await register()]
  await refer(unpaid, referrer)
  await deleteCustomer(unpaid)
  expect(await shop.tablesMentioning(unpaid.id)).not.toContain("loyalty_address")
  const paid = await register(unpaid.email)
  await refer(paid, referrer)
  await shop.recordPurchase(paid, 10)
  await deleteCustomer(paid)

  const again = await register(paid.email)

  await expectRefusal(refer(again, referrer), "referral_already_claimed")
  await referrer.expectBalance(50)
})

it("pays one referral when two accounts of an address have both entered a code", async () => {
  await referral()
  const [referrer, email] = [await shop.shopper(), newAddress()]
  const friends = [
    await shop.shopper({ email }),
    await shop.shopper({ email: email.toUpperCase() }),
  ]
  for (const friend of friends) await refer(friend, referrer)

  for (const friend of friends) await shop.recordPurchase(friend, 10)

  await referrer.expectBalance(50)
})

it.each([
  ["ann@example.com", "ANN@Example.com"],
  ["ann+shop@example.com", "ann+2@example.com"],
  ["a.nn@gmail.com", "ann@googlemail.com"],
])("refuses a referral between %s and %s", async (...spellings) => {
  const prefix = unique("x")
  const [ann, twin] = await Promise.all(spellings.map((it) => shop.shopper({ email: prefix + it })))

  await expectRefusal(refer(twin, ann), "referral_own_code")
})
